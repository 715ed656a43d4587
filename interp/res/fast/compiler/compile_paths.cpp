// The operators that take a path. A constant path is a variable, whose slot the code points to. A computed path is how
// a program uses the namespace as a table: it writes with `S`, and reads by running the path with `E`.

#include "interp/res/fast/compiler/peepholes.hpp"
#include "interp/res/fast/compiler/segment_compiler.hpp"

namespace rescheck::res::fast {

void SegmentCompiler::change_names(Builtin builtin) {
  call_builtin(builtin);
  s_.emit({.op = Op::check_epoch});
}

/// The slot that a constant path leads to, if that is certain.
Slot* SegmentCompiler::slot_at(const Value& constant) {
  if (!is_string(m_.heap, constant)) return nullptr;
  const Values path = text_of(constant);
  if (path.empty()) return nullptr;
  const auto [slot, length] = m_.names.find_and_pin(path);
  if (length < path.size()) return nullptr;
  s_.code.name_variable(&slot->value, path);
  return slot;
}

/// The same for the path on top of the stack.
Slot* SegmentCompiler::known_slot() { return known_string(0) ? slot_at(*s_.from_top(0).place) : nullptr; }

/// `S` is a plain write for a variable, and `set_name` for a computed path. Anything else is left to the built-in.
void SegmentCompiler::compile_store() {
  if (!known_string(0)) {
    const std::uint8_t misses = s_.take_misses();
    if (misses > 0) return change_names(Builtin::store);
    s_.load_values(2);
    emit_on_path(Op::set_name, misses);
    return finish_name();
  }
  Slot* slot = known_slot();
  // A name becomes a variable when it is stored to for the second time.
  if (slot == nullptr || (slot->shape != Shape::number && slot->shape != Shape::data))
    return retry_after_stepper() ? void() : change_names(Builtin::store);
  s_.load_values(2);
  const bool holds_number = slot->shape == Shape::number;
  m_.names.watch(*slot);
  // Other code relies on the variable holding a number, so anything else goes to the stepper, which invalidates that
  // code.
  if (holds_number && s_.from_top(1).type != Type::number) {
    s_.detach_from(&slot->value);
    s_.operate({.op = Op::store_number, .to = &slot->value}, 2, {{s_.from_top(1).place, Type::number}}, {});
  } else {
    s_.drop();
    if (!fuse_store(s_, &slot->value, holds_number)) store_top(&slot->value, holds_number ? Op::move : Op::store);
  }
  finish_name();
}

void SegmentCompiler::store_top(Value* variable, Op op) {
  // Items that were read from the variable earlier must keep its old value, as in `X 5"X"S`.
  s_.detach_from(variable);
  Value* const place = s_.from_top(0).place;
  s_.state.stack.pop_back();
  Instruction& store = s_.emit({.op = op, .a = place, .to = variable});
  if (op == Op::store && s_.code.is_register(place) && !s_.is_live(place)) store.set_consumes(0);
}

/// `&O` on a name that is redefined again and again is a plain store. Each use of that name guards on its code.
void SegmentCompiler::compile_make_operator() {
  Slot* slot = known_slot();
  const auto text = known_string(1);
  if (slot == nullptr || slot->shape != Shape::callable || !text) return change_names(Builtin::make_operator);
  m_.names.watch(*slot);
  s_.drop(2);
  s_.push_constant(Value::of(s_.code.intern(*text).list, Value::Tag::user_operator));
  store_top(&slot->value, Op::store);
  finish_name();
}

/// The lookup to speculate on, if the code that `E` is about to run looks like one name.
std::optional<Op> SegmentCompiler::lookup_for_top(std::uint8_t misses) {
  if (misses > 1) return std::nullopt;
  // Looking at a path that has just been joined would force it to be made, so each lookup is tried in turn.
  if (join_that_made_top(s_) != nullptr) return misses == 0 ? Op::get_name : Op::get_operator;
  const Value& string = *s_.from_top(0).place;
  // The place can be looked at only while nothing is emitted. Otherwise `guard_code` defers the name, and this is asked
  // again.
  if (!s_.is_empty() || !is_string(m_.heap, string)) return std::nullopt;
  // A literal comes back again and again, so it is better inlined.
  if (string.is_list() && s_.code.is_in_compiled_text(string.list())) return std::nullopt;
  const Values path = text_of(string);
  if (path.empty()) return std::nullopt;
  const auto [slot, length] = m_.names.find(path);
  if (length < path.size()) return std::nullopt;
  if (slot->value.is_data()) return Op::get_name;
  return slot->value.has(Value::Tag::user_operator) ? std::optional(Op::get_operator) : std::nullopt;
}

/// Emits `get_name`, `get_operator` or `set_name` on the path on top of the stack.
void SegmentCompiler::emit_on_path(Op op, std::uint8_t misses) {
  Instruction lookup = {.op = op, .misses = misses, .start = &m_.names.root_slot()};
  Item first = s_.from_top(0);
  Item second;
  if (const Instruction* join = join_that_made_top(s_)) {
    // The lookup takes the place of the join, and if it fails, the side exit starts before the `$+`.
    lookup.before = join->before;
    lookup.form = join->op == Op::append ? Form::singleton : Form::value;
    const std::span operands = join->before->stack;
    first = {join->a};
    second = {join->b};
    // What is known to be a character needs no release.
    if (!operands.empty() && operands.back().place == join->b && operands.back().type == Type::character)
      second.type = Type::character;
    s_.retract();
    // A constant prefix names the table, so the lookup can start there.
    Slot* table = s_.code.is_constant(first.place) ? slot_at(*first.place) : nullptr;
    if (table != nullptr && table->value.has(Value::Tag::table) && first.place->is_list()) {
      lookup.start = table;
      first = std::exchange(second, Item());
    }
  }
  if (op == Op::set_name) return s_.operate(lookup, 2, {first, second, s_.from_top(1)}, {});
  s_.operate(lookup, 1, {first, second}, {Item()});
}

}  // namespace rescheck::res::fast
