// The operators that change the block stack. Known code is inlined, by pushing a virtual block.

#include <algorithm>

#include "interp/res/fast/compiler/segment_compiler.hpp"

namespace rescheck::res::fast {
namespace {

/// How many different callees one call inlines, each behind a guard. This is a polymorphic inline cache.
constexpr std::uint8_t kMaxCallees = 3;

/// Whether one text is the other, or a literal within it.
bool lies_within(const List* inner, const List* outer) {
  return inner->owner == outer->owner && inner->offset() >= outer->offset() &&
         inner->offset() + inner->size <= outer->offset() + outer->size;
}

/// Whether the callee is under way twice already, so that a recursion has been unrolled once. A tail call may have
/// replaced the callee's own block, so a literal within it counts too.
bool is_unrolled(const List* callee, std::span<const Block> waiting) {
  return std::ranges::any_of(waiting, [&](const Block& each) {
    return lies_within(each.text, callee) && std::ranges::count(waiting, each.text, &Block::text) > 1;
  });
}

}  // namespace

/// `E` tries the cheapest meaning first: constant code, a lookup in a table, code that stays the same, and then any
/// code.
void SegmentCompiler::compile_exec() {
  s_.load_values(1);
  if (const auto text = known_string(0)) return call_known(*text, inherited_label(), 1);
  const std::uint8_t misses = s_.take_misses();
  const std::optional<Op> lookup = lookup_for_top(misses);
  if (!lookup) return call_item(inherited_label(), 0, misses);
  emit_on_path(*lookup, misses);
  if (lookup == Op::get_name) return finish_name();
  // The string would have ended in a tail call of the operator, so running the operator's code is the same.
  call_unknown(s_.from_top(0).place, inherited_label(), 1);
}

void SegmentCompiler::compile_exec_labelled() {
  const auto label = known_string(0);
  if (!label) return deoptimise();
  s_.load_values(2);
  // A label is part of a virtual block, which is why it must be a constant.
  List* interned = text_of(*label).empty() ? nullptr : s_.code.intern(*label).list;
  if (const auto text = known_string(1)) return call_known(*text, interned, 2);
  call_item(interned, 1, s_.take_misses());
}

/// Runs the unknown code that lies `places` down, under constants.
void SegmentCompiler::call_item(List* label, std::size_t places, std::uint8_t misses) {
  if (make_code_known(places, misses)) return call_known(*s_.from_top(places).place, label, places + 1);
  // If the segment has ended, the name is deferred, and is compiled afresh when the code can be looked at.
  if (!s_.has_ended()) call_unknown(s_.from_top(places).place, label, places + 1);
}

/// Calls an operator that keeps being redefined. The guard or the call reads the slot each time.
void SegmentCompiler::call_operator_in(Slot& slot) {
  if (const auto text = guard_code(&slot.value, s_.take_misses())) return call_known(*text, inherited_label(), 0);
  if (!s_.has_ended()) call_unknown(&slot.value, inherited_label(), 0);
}

/// Nothing can be assumed of a namespace that is copied over again and again, as one is that serves as an object. So a
/// name in it is looked up each time, on the speculation that it keeps its length and its kind of entry.
void SegmentCompiler::compile_unstable_name(Values rest) {
  const std::uint8_t misses = s_.take_misses();
  if (misses > kMaxCallees) return deoptimise();
  if (!s_.is_empty()) return s_.defer(misses);
  const auto [slot, length] = m_.names.find(rest);
  const Value entry = slot->value;
  if (!entry.is_data() && !entry.has(Value::Tag::user_operator)) return deoptimise();
  name_end_ = block().position + static_cast<std::uint32_t>(length);
  const ListRef name(m_.heap, part_of(m_.heap, {block().text, false}, block().position, name_end_ - block().position));
  Value* const path = s_.code.constant(Value::of(s_.code.intern(Value::of(name.get())).list)).place;
  if (entry.is_data()) {
    s_.operate({.op = Op::get_name, .misses = misses, .start = &m_.names.root_slot()}, 0, {{path}}, {Item()});
    return finish_name();
  }
  // The operator never joins the virtual stack, so whatever fails next starts again at the name.
  const bool is_inlined = misses < kMaxCallees;
  if (!is_inlined) s_.spill();
  Value* const callee = s_.new_scratch();
  s_.emit({.op = Op::find_operator, .misses = misses, .a = path, .to = callee});
  if (!is_inlined) return end_with_call({.op = Op::call_unknown, .a = callee, .b = constant_for(inherited_label())});
  const Value text = Value::of(entry.list());
  s_.emit({.op = Op::check_code, .misses = misses, .a = callee, .b = s_.code.constant(text).place});
  call_known(text, inherited_label(), 0);
}

/// Speculates that a place will go on holding the code that it holds now, and gives that code. It gives nothing when it
/// has had to end the segment in order to look, or when speculation is no use.
std::optional<Value> SegmentCompiler::guard_code(Value* place, std::uint8_t misses) {
  if (misses >= kMaxCallees) return std::nullopt;
  if (!s_.is_empty()) {
    s_.defer(misses);
    return std::nullopt;
  }
  // An operator's slot has its code under another tag.
  const Value text = place->is_counted() ? Value::of(place->list()) : *place;
  if (!is_string(m_.heap, text)) return std::nullopt;
  s_.emit({.op = Op::check_code, .misses = misses, .a = place, .b = s_.code.constant(text).place});
  return text;
}

/// The same for an item, which then becomes a constant.
bool SegmentCompiler::make_code_known(std::size_t places, std::uint8_t misses) {
  const auto text = guard_code(s_.from_top(places).place, misses);
  if (!text) return false;
  std::swap(s_.from_top(places), s_.from_top(0));
  s_.drop();
  s_.push_constant(*text);
  std::swap(s_.from_top(places), s_.from_top(0));
  return true;
}

/// Inlines constant code, or else emits a `call` of it. The top `operand_count` items are the operands of the name: the
/// code and the label, or none for an operator. They are constants, so they need no release.
void SegmentCompiler::call_known(Value string, List* label, std::size_t operand_count) {
  Code::Text& text = s_.code.intern(string);
  const Block callee = {text.list, label, 0};
  const bool is_tail = is_last_name();
  if (!may_inline(text)) {
    // The callee gets a version for its arguments, so these stay in registers.
    constexpr std::size_t kArguments = 2;
    s_.spill(std::min(s_.items_in_reach(), operand_count + kArguments));
    s_.coalesce(operand_count);
    const std::vector<Item> arguments(s_.state.stack.begin(),
                                      s_.state.stack.end() - static_cast<std::ptrdiff_t>(operand_count));
    return end_with_call({.op = Op::call, .other = s_.code.stub({arguments, {callee}}, Resume::at_version)});
  }
  s_.drop(operand_count);
  finish_name();
  if (!is_tail) return blocks().push_back(callee);
  // This is a loop's next round, so the next branch is the place to join the last one.
  if (lies_within(block().text, text.list) && !s_.is_at_version())
    s_.state.unshared_segments += State::kMaxSegmentsBeforeJoin;
  block() = callee;
  // A loop whose conditions are all constant meets no branch that would end the segment.
  if (std::ranges::count(after_tail_calls_, blocks()) > 0) return jump_to_version();
  after_tail_calls_.push_back(blocks());
}

/// Recursion is unrolled once, and no text is copied so often that the code could grow out of all proportion.
bool SegmentCompiler::may_inline(Code::Text& text) {
  constexpr std::size_t kFreeCopies = 32;
  constexpr std::size_t kFreeCharacters = 8192;
  if (is_unrolled(text.list, std::span(blocks()).first(blocks().size() - (is_last_name() ? 1 : 0)))) return false;
  // A tail call adds no block. A loop of them is closed by a version, and not by a call.
  if (is_last_name()) return true;
  if (blocks().size() >= State::kMaxBlocks) return false;
  return ++text.times_inlined <= kFreeCopies || text.times_inlined * text.list->size <= kFreeCharacters;
}

/// The callee starts with nothing in registers, since other calls share its code.
void SegmentCompiler::call_unknown(Value* callee, List* label, std::size_t operand_count) {
  s_.spill(operand_count);
  end_with_call({.op = Op::call_unknown,
                 .consumed = static_cast<std::uint8_t>(s_.code.is_register(callee)),
                 .a = callee,
                 .b = constant_for(label)});
}

/// The virtual blocks become the call's callers, and stay virtual: a call pushes nothing but its own address.
void SegmentCompiler::end_with_call(const Instruction& instruction) {
  Instruction& call = s_.emit(instruction);
  is_last_name() ? blocks().pop_back() : finish_name();
  return_to_blocks(call);
}

/// Each way of returning gets a stub, and usually only one of them is ever compiled.
void SegmentCompiler::return_to_blocks(Instruction& call) {
  call.before->callers = s_.code.persist<Block>(blocks());
  // With no blocks left it is a tail call, and needs no links. Only `call_unknown` can be one: known code is inlined.
  if (blocks().empty()) return;
  call.next = s_.code.stub({{}, blocks()}, Resume::at_version);
  call.next_with_item = s_.code.stub({{{.place = s_.code.home(0)}}, blocks()}, Resume::at_version);
}

/// The top item, which is likely to be a result, goes back in a register.
void SegmentCompiler::compile_return() {
  s_.spill(std::min<std::size_t>(s_.items_in_reach(), 1));
  if (s_.state.stack.empty()) return void(s_.emit({.op = Op::end_block}));
  s_.materialise(s_.from_top(0));
  const Item& item = s_.from_top(0);
  const bool is_consumed = s_.code.is_register(item.place);
  s_.emit({.op = Op::return_item,
           .consumed = static_cast<std::uint8_t>(is_consumed),
           .a = item.place,
           .to = s_.code.home(0)});
}

/// `R` to a virtual block costs nothing: the compiler just forgets the blocks that end.
void SegmentCompiler::compile_return_to_label() {
  const auto label = known_string(0);
  if (!label) return deoptimise();
  const auto target = std::find_if(blocks().rbegin(), blocks().rend(),
                                   [&](const Block& each) { return has_label(each.label, text_of(*label)); });
  // The label may be on a real frame or on a caller's block, which this code cannot see.
  if (target == blocks().rend()) return deoptimise();
  s_.drop();
  blocks().erase(target.base() - 1, blocks().end());
}

/// `&D` slips a virtual block under the running one.
void SegmentCompiler::compile_delay() {
  constexpr std::ptrdiff_t kMaxVirtualCopies = 2;
  s_.load_values(1);
  if (!known_string(0) && !make_code_known(0, s_.take_misses())) return s_.has_ended() ? void() : deoptimise();
  const Block delayed = {s_.code.intern(*s_.from_top(0).place).list, nullptr, 0};
  if (blocks().size() < State::kMaxBlocks && std::ranges::count(blocks(), delayed) < kMaxVirtualCopies) {
    s_.drop();
    finish_name();
    blocks().insert(blocks().end() - 1, delayed);
    return;
  }
  // Delayed blocks are piling up, as in a recursion. So the rest of the running block becomes a call, which they wait
  // for.
  s_.spill(1);
  Instruction& call = s_.emit({.op = Op::call});
  finish_name();
  call.other = s_.code.stub({{}, {std::exchange(block(), delayed)}}, Resume::at_version);
  return_to_blocks(call);
}

}  // namespace rescheck::res::fast
