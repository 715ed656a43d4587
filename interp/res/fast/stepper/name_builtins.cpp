// The operators that change the namespace.

#include "interp/core/errors.hpp"
#include "interp/res/fast/stepper/builtins.hpp"
#include "interp/res/fast/stepper/checks.hpp"

namespace rescheck::res::fast::builtin {
namespace {

/// The entry at a path, or null when there could be one but is none.
Slot* entry_at(const Machine& m, Values path) {
  if (path.empty()) throw ProgramError("bad-path", "the path is empty");
  const auto [slot, length] = m.names.find(path);
  if (slot->value.has(Value::Tag::undefined)) return nullptr;
  if (length < path.size()) throw ProgramError("bad-path", quoted_text(path.first(length)) + " is not a namespace");
  return slot;
}

/// The path is on top of the stack, the last of `operand_count` operands.
void define(Machine& m, Value value, std::size_t operand_count) {
  const Values path = text_of(m.stacks.from_top(0));
  // Only for its checks of the path.
  entry_at(m, path);
  m.names.put(path, value);
  m.stacks.drop(operand_count);
}

}  // namespace

void store(Machine& m) { define(m, *operands<Kind::item, Kind::string>(m), 2); }

void make_operator(Machine& m) {
  const ListRef code(m.heap, list_of(m.heap, *operands<Kind::string, Kind::string>(m)));
  define(m, Value::of(code.get(), Value::Tag::user_operator), 2);
}

void make_readmode(Machine& m) {
  const Value* at = operands<Kind::string, Kind::string, Kind::string, Kind::string>(m);
  // A readmode is stored as a list of its three phases, in the order of `Phase`.
  const ListRef opening(m.heap, list_of(m.heap, at[0]));
  const ListRef reading(m.heap, list_of(m.heap, at[1]));
  const ListRef closing(m.heap, list_of(m.heap, at[2]));
  const std::array phases = {Value::of(opening.get()), Value::of(reading.get()), Value::of(closing.get())};
  const ListRef readmode(m.heap, copy_items(m.heap, phases));
  define(m, Value::of(readmode.get(), Value::Tag::readmode), 4);
}

void copy_entry(Machine& m) {
  const Value* at = operands<Kind::string, Kind::string>(m);
  Slot* source = entry_at(m, text_of(at[0]));
  if (source == nullptr) throw ProgramError("undefined-name", "nothing is defined at " + quoted_text(text_of(at[0])));
  entry_at(m, text_of(at[1]));
  m.names.copy(*source, text_of(at[1]));
  m.stacks.drop(2);
}

void delete_entry(Machine& m) {
  const Values path = text_of(*operands<Kind::string>(m));
  if (entry_at(m, path) != nullptr) m.names.put(path, Value::undefined());
  m.stacks.drop(1);
}

}  // namespace rescheck::res::fast::builtin
