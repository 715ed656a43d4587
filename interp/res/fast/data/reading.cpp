#include "interp/res/fast/data/reading.hpp"

#include "interp/res/fast/data/lists.hpp"

namespace rescheck::res::fast {
namespace {

/// The usual case: a whole line of ASCII has arrived, and needs no decoding. Null otherwise.
List* read_ascii_line(Heap& heap, Input& input) {
  const std::size_t end = input.buffered().find('\n');
  if (end == std::string_view::npos) return nullptr;
  std::string_view bytes = input.buffered().substr(0, end);
  if (bytes.ends_with('\r')) bytes.remove_suffix(1);
  ListRef line(heap, heap.allocate(bytes.size()));
  Value* next = line->items;
  unsigned char all_bits = 0;
  for (const unsigned char byte : bytes) {
    *next++ = Value::character(byte);
    all_bits |= byte;
  }
  // One test serves for the whole line. No input has been skipped yet, so the general case can start over.
  if (all_bits > 0x7F) return nullptr;
  line->size = line->last = static_cast<std::uint32_t>(bytes.size());
  line->is_text = true;
  input.skip(end + 1);
  return line.take();
}

}  // namespace

Value read_character(Input& input) {
  if (const std::string_view bytes = input.buffered(); !bytes.empty() && static_cast<unsigned char>(bytes[0]) <= 0x7F) {
    input.skip(1);
    return Value::character(bytes[0]);
  }
  const auto next = input.read_char();
  return next ? Value::character(next->code) : Value::bookend();
}

Value read_line(Heap& heap, Input& input) {
  if (List* line = read_ascii_line(heap, input)) return Value::of(line);
  if (!input.peek_byte()) return Value::bookend();
  MeteredVector<Value> line;
  while (const auto next = input.read_char()) {
    if (next->code == U'\n') break;
    if (next->code != U'\r' || input.peek_byte() != '\n') line.push_back(Value::character(next->code));
  }
  return Value::of(adopt_items(heap, line));
}

}  // namespace rescheck::res::fast
