// The compiler's main loop. It is an abstract interpreter: it runs names as the stepper would, but on a virtual stack
// and virtual blocks, and emits an instruction only for what cannot be known yet. It stops at the first branch or call,
// and leaves a stub for each way on.

#include "interp/res/fast/compiler/compiler.hpp"

#include <algorithm>

#include "interp/res/fast/compiler/lowering.hpp"
#include "interp/res/fast/compiler/peepholes.hpp"
#include "interp/res/fast/compiler/segment_compiler.hpp"
#include "interp/res/fast/stepper/literals.hpp"

namespace rescheck::res::fast {
namespace {

// Inlining can make a short text stand for any number of names, so the time for one segment needs a bound.
constexpr std::size_t kMaxNamesInSegment = 2000;

}  // namespace

Instruction* compile(Machine& m, Code& code, const State& state, Instruction* cause) {
  if (cause == nullptr) return SegmentCompiler(m, code, state, 0).run(Resume::at_version, nullptr);
  // A stub says how to go on. Any other cause is a guard, which has just missed once more.
  if (cause->op == Op::compile) return SegmentCompiler(m, code, state, cause->misses).run(cause->resume, cause);
  return SegmentCompiler(m, code, state, cause->misses + 1).run(Resume::in_line, nullptr);
}

Instruction* SegmentCompiler::run(Resume resume, Instruction* stub) {
  if (stub != nullptr) s_.last_result = stub->a;
  if (resume == Resume::at_version) return start_at_version();
  if (resume == Resume::after_choice) {
    // This is the `?` again, which now only picks an item. What it picks decides whether to join other paths.
    compile_name();
    if (should_share_code()) return start_at_version();
  }
  if (s_.state.unshared_segments > State::kMaxUnsharedSegments) jump_to_version();
  is_retry_ = resume == Resume::after_stepper;
  return compile_body(stub).start;
}

/// Whether the way on from a branch should be a version, which other paths can join. That has a price: items move to
/// their home registers, constant numbers are forgotten, and the parts of a cut list are made. So where the price is
/// not nil, a path keeps to itself for a few branches, but never into the next round of a loop.
bool SegmentCompiler::should_share_code() {
  const State& state = s_.state;
  if (state.unshared_segments > State::kMaxSegmentsBeforeJoin) return true;
  if (!std::ranges::all_of(state.stack, &Item::fits_register)) return false;
  const Item& chosen = s_.from_top(0);
  const bool starts_round = chosen.is_known() && chosen.place->is_list() && chosen.place->list() == block().text;
  return starts_round || Versions::layout_of(state.stack, s_.code.home(0)) == state.stack;
}

/// The moves into the version's layout come first. If the version is new, its code follows them without a jump.
Instruction* SegmentCompiler::start_at_version() {
  s_.fit_into_registers();
  Version& version = s_.code.versions().choose(s_.state, s_.code.home(0));
  s_.adopt_layout(version.layout);
  const bool is_chained = s_.is_empty() && version.entry != nullptr && can_chain(*version.entry, s_.last_result) &&
                          (version.chained_entry == nullptr || version.chained_place == s_.last_result);
  if (is_chained) {
    version.chained_place = s_.last_result;
  } else {
    s_.last_result = nullptr;
  }
  Instruction*& entry = is_chained ? version.chained_entry : version.entry;
  if (entry != nullptr) {
    if (s_.is_empty()) return entry;
    s_.emit({.op = Op::jump, .next = entry});
    return s_.install(nullptr).start;
  }
  s_.state.since = &version;
  s_.state.unshared_segments = 0;
  const Segment::Entries entries = compile_body(nullptr);
  entry = entries.body;
  return entries.start;
}

/// Compiles names until one ends the segment, and installs it.
Segment::Entries SegmentCompiler::compile_body(Instruction* stub) {
  for (std::size_t count = 0; !s_.has_ended(); ++count) {
    if (blocks().empty()) {
      compile_return();
    } else if (block().position == block().text->size) {
      blocks().pop_back();
    } else {
      const bool must_end = count >= kMaxNamesInSegment || s_.is_nearly_full();
      const bool is_stack_full = s_.state.stack.size() + 1 >= State::kMaxItems;
      // Spilling a few more items than needed leaves room for the next few names.
      if (is_stack_full && (must_end || !continues_table())) s_.spill(State::kMaxItems - 4);
      must_end ? jump_to_version() : compile_name();
      is_retry_ = false;
    }
  }
  return s_.install(stub);
}

/// Whether the next name is a literal or `]`. Constants need no registers, so a table of them may overfill the virtual
/// stack until it is folded into one.
bool SegmentCompiler::continues_table() {
  constexpr std::size_t kMaxTableItems = 128;
  const Value entry = m_.names.find(block().text->values().subspan(block().position)).slot->value;
  if (!entry.has(Value::Tag::builtin) || s_.state.stack.size() > kMaxTableItems) return false;
  return is_literal(entry.builtin()) || entry.builtin() == Builtin::gather;
}

void SegmentCompiler::jump_to_version() {
  s_.coalesce(0);
  // The version is chosen only when the stub runs, since its code may look at the values that reach it.
  s_.emit({.op = Op::jump, .next = s_.code.stub(s_.state, Resume::at_version)});
}

bool SegmentCompiler::retry_after_stepper() {
  if (!is_retry_) s_.emit({.op = Op::deoptimise_once, .resume = Resume::after_stepper});
  return !is_retry_;
}

void SegmentCompiler::compile_name() {
  using Tag = Value::Tag;
  const Values rest = block().text->values().subspan(block().position);
  const auto [slot, length] = m_.names.find_and_pin(rest);
  name_end_ = block().position + static_cast<std::uint32_t>(length);
  const Value entry = slot->value;
  if (slot->shape == Shape::unstable) return compile_unstable_name(rest);
  // An unfinished name is an error, and a readmode takes over the block. Both are for the stepper.
  if (entry.has(Tag::table) || entry.has(Tag::readmode)) return deoptimise();
  // Code that is compiled ahead may define the name before it gets here.
  if (entry.has(Tag::undefined)) return retry_after_stepper() ? void() : deoptimise();
  // From here on the code relies on the slot, and a change that matters must invalidate it.
  m_.names.watch(*slot);
  if (entry.has(Tag::builtin)) return compile_builtin(entry.builtin());
  if (slot->shape != Shape::constant) s_.code.name_variable(&slot->value, rest.first(length));
  if (slot->shape == Shape::callable) return call_operator_in(*slot);
  if (entry.has(Tag::user_operator)) return call_known(Value::of(entry.list()), inherited_label(), 0);
  s_.state.stack.push_back(slot->shape == Shape::constant ? s_.code.constant(entry) : variable(*slot));
  finish_name();
}

/// Reading a variable emits nothing: the item borrows from the slot. What has been learnt of its type still holds.
Item SegmentCompiler::variable(Slot& slot) {
  const auto earlier = std::ranges::find(s_.state.stack, &slot.value, &Item::place);
  if (earlier != s_.state.stack.end()) return {&slot.value, earlier->type};
  return {&slot.value, slot.shape == Shape::number ? Type::number : Type::any};
}

void SegmentCompiler::compile_builtin(Builtin builtin) {
  switch (builtin) {
    case Builtin::exec:
      return compile_exec();
    case Builtin::exec_labelled:
      return compile_exec_labelled();
    case Builtin::leave_label:
      return compile_return_to_label();
    case Builtin::close:
    case Builtin::close_back:
      return deoptimise();
    case Builtin::delay:
      return compile_delay();
    case Builtin::choose:
      return compile_choice();
    case Builtin::store:
      return compile_store();
    case Builtin::make_operator:
      return compile_make_operator();
    case Builtin::make_readmode:
    case Builtin::copy_entry:
    case Builtin::delete_entry:
      return change_names(builtin);
    case Builtin::self:
      s_.push_constant(Value::of(block().text));
      return finish_name();
    default:
      if (is_literal(builtin)) return compile_literal(builtin);
      if (!lower_scalar_operator(s_, builtin) && !lower_list_operator(s_, builtin)) return call_builtin(builtin);
      return finish_name();
  }
}

/// A literal is read once, now, and costs nothing at run time.
void SegmentCompiler::compile_literal(Builtin builtin) {
  const Literal literal = read_literal(m_.heap, builtin, block().text, name_end_);
  if (!literal.awaited.empty()) return deoptimise();
  // Each reading makes a new view. Interning makes them all one constant, so that versions and blocks compare equal.
  if (literal.value.is_list()) {
    const ListRef view(m_.heap, literal.value.list());
    s_.push_constant(Value::of(s_.code.intern(literal.value).list));
  } else if (literal.value.is_data()) {
    s_.push_constant(literal.value);
  }
  block().position = literal.end;
}

/// The last resort: the function of the stepper, on a stack that is all real.
void SegmentCompiler::call_builtin(Builtin builtin) {
  s_.spill();
  s_.emit({.op = Op::builtin, .builtin = builtin});
  finish_name();
}

std::optional<Value> SegmentCompiler::known_string(std::size_t places) {
  if (places >= s_.items_in_reach()) return std::nullopt;
  const Item& item = s_.from_top(places);
  return item.is_known() && is_string(m_.heap, *item.place) ? std::optional(*item.place) : std::nullopt;
}

/// `?` with a constant condition only drops the item that lost.
void SegmentCompiler::compile_choice() {
  s_.load(3);
  s_.materialise(s_.from_top(2));
  const auto condition = known_number(s_.from_top(2));
  if (!condition) return branch();
  if (*condition == 0) std::swap(s_.from_top(0), s_.from_top(1));
  s_.drop();
  s_.state.stack.erase(s_.state.stack.end() - 2);
  finish_name();
}

/// Each way goes on from before the `?`, with a constant for its condition. So what it chose is a constant too, and
/// `{..}{..}?E` needs no pattern of its own to become a branch.
void SegmentCompiler::branch() {
  const Fused fused = fuse_branch(s_);
  if (fused == Fused::no) s_.emit({.op = Op::if_nonzero, .a = s_.from_top(2).place});
  // The operands of the `?` get no homes, as it is not known yet which of them will be left.
  s_.coalesce(3);
  const Value* condition = s_.from_top(2).place;
  // Past the branch, any copy of the condition is known to be a number.
  for (Item& item : s_.state.stack) {
    if (item.place == condition) item.type = Type::number;
  }
  const auto way_for = [&](double outcome) {
    s_.from_top(2) = s_.code.constant(Value::of(outcome));
    return s_.code.stub(s_.state, Resume::after_choice);
  };
  s_.recent()->next = way_for(1);
  s_.recent()->other = way_for(0);
  if (fused == Fused::inverted) std::swap(s_.recent()->next, s_.recent()->other);
}

}  // namespace rescheck::res::fast
