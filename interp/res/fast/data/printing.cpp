#include "interp/res/fast/data/printing.hpp"

#include <vector>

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

void print_unquoted(Output& output, Value value) {
  if (value.is_character()) return output.write_char(value.code());
  print(output, value);
}

}  // namespace

void print(Output& output, Value value) {
  // What is left to print of each list that is open.
  std::vector<Values> open;
  while (true) {
    const bool is_list = value.is_list();
    if (is_list) {
      output.write_char(U'[');
      open.push_back(value.list()->values());
    } else {
      print_atom(output, value);
    }
    const bool needs_space = !is_list || open.back().empty();
    for (; !open.empty() && open.back().empty(); open.pop_back()) output.write_char(U']');
    if (open.empty()) return;
    if (needs_space) output.write_char(U' ');
    value = open.back().front();
    open.back() = open.back().subspan(1);
  }
}

void pretty_print(Output& output, Value value) {
  if (!value.is_list()) return print_unquoted(output, value);
  for (const Value item : value.list()->values()) print_unquoted(output, item);
}

void print_parts(Output& output, Values front, Values back) {
  std::string_view separator;
  output.write_char(U'[');
  for (const Values part : {front, back}) {
    for (const Value item : part) {
      output.write(std::exchange(separator, " "));
      print(output, item);
    }
  }
  output.write_char(U']');
}

}  // namespace rescheck::res::fast
