#include "interp/res/fast/data/printing.hpp"

#include <array>
#include <vector>

#include "interp/res/fast/data/patches.hpp"
#include "interp/res/number_format.hpp"

namespace rescheck::res::fast {
namespace {

void print_atom(Output& output, Value atom) {
  if (atom.is_number()) return output.write(format_number(atom.number()));
  if (atom.is_bookend()) return output.write("(BOOKEND)");
  output.write_char(U'\'');
  output.write_char(atom.code());
  output.write_char(U'\'');
}

void print_unquoted(Output& output, Value item) {
  item.is_character() ? output.write_char(item.code()) : print(output, item);
}

/// Nearly all text is ASCII, which goes out a buffer at a time. Gives how many items it printed.
std::uint32_t print_ascii(Output& output, Values items) {
  std::array<char, 256> bytes;
  std::uint32_t count = 0;
  for (const std::size_t most = std::min(items.size(), bytes.size()); count < most && items[count].is_ascii(); ++count)
    bytes[count] = static_cast<char>(items[count].code());
  if (count > 0) output.write({bytes.data(), count});
  return count;
}

}  // namespace

void print(Output& output, Value value) {
  struct OpenList {
    List* list;
    std::uint32_t next;
  };
  // Nesting can be deeper than the native stack allows.
  std::vector<OpenList> open;
  while (true) {
    if (value.is_list()) {
      output.write_char(U'[');
      open.push_back({value.list(), 0});
    } else {
      print_atom(output, value);
    }
    for (; !open.empty() && open.back().next == open.back().list->size; open.pop_back()) output.write_char(U']');
    if (open.empty()) return;
    if (open.back().next > 0) output.write_char(U' ');
    value = patched_item(open.back().list, open.back().next++);
  }
}

void pretty_print(Output& output, Value value) {
  if (!value.is_list()) return print_unquoted(output, value);
  List* list = value.list();
  for (std::uint32_t next = 0; next < list->size;) {
    if (list->is_flat()) next += print_ascii(output, list->values().subspan(next));
    if (next < list->size) print_unquoted(output, patched_item(list, next++));
  }
}

void print_items(Output& output, Values items, List* folded) {
  std::string_view separator;
  const auto print_item = [&](Value item) {
    output.write(std::exchange(separator, " "));
    print(output, item);
  };
  output.write_char(U'[');
  for (std::uint32_t index = 0; folded != nullptr && index < folded->size; ++index)
    print_item(patched_item(folded, index));
  for (const Value item : items) print_item(item);
  output.write_char(U']');
}

}  // namespace rescheck::res::fast
