#include "interp/res/fast/compiler/compiler.hpp"

#include <algorithm>
#include <optional>

#include "interp/res/fast/compiler/data_lowering.hpp"
#include "interp/res/fast/compiler/peepholes.hpp"
#include "interp/res/fast/stepper/literals.hpp"

namespace rescheck::res::fast {
namespace {

using Tag = Value::Tag;

constexpr std::size_t kMaxNamesInSegment = 2000;

/// Reads names into a segment. Until a name is done with, the state stays at its start, where the stepper would redo
/// it.
class Compiler {
 public:
  Compiler(Machine& m, Code& code, const State& state) : m_(m), s_(code, state) {}

  Instruction* run(Resume resume) {
    if (resume == Resume::retry) {
      s_.adopt_layout(Versions::layout_of(s_.state.stack, s_.code.home(0)));
      has_waited_ = true;
      return compile_body().start;
    }
    if (resume == Resume::after_choice) compile_name();
    Version& version = s_.code.versions().choose(s_.state, s_.code.home(0));
    s_.adopt_layout(version.layout);
    if (version.entry != nullptr) {
      if (s_.is_empty()) return version.entry;
      s_.emit({.op = Op::jump, .next = version.entry});
      return s_.finish().start;
    }
    s_.state.since = &version;
    const Segment::Entries entries = compile_body();
    version.entry = entries.body;
    return entries.start;
  }

 private:
  std::vector<Block>& blocks() { return s_.state.blocks; }
  Block& block() { return blocks().back(); }
  bool is_last_name() { return name_end_ == block().text->size; }
  void finish_name() { block().position = name_end_; }

  Instruction& end_with(const Instruction& instruction) {
    is_ended_ = true;
    return s_.emit(instruction);
  }

  Segment::Entries compile_body() {
    for (std::size_t count = 0; !is_ended_; ++count) {
      if (blocks().empty()) {
        s_.spill();
        end_with({.op = Op::end_block});
      } else if (block().position == block().text->size) {
        blocks().pop_back();
      } else if (count >= kMaxNamesInSegment || s_.is_nearly_full()) {
        go_on_elsewhere();
      } else {
        if (s_.state.stack.size() + 1 >= State::kMaxItems) s_.spill(State::kMaxItems - 4);
        compile_name();
        has_waited_ = false;
      }
    }
    return s_.finish();
  }

  void go_on_elsewhere() {
    s_.steer_home(0);
    end_with({.op = Op::jump, .next = s_.code.stub(s_.state, Resume::here)});
  }

  void give_way() { end_with({.op = Op::give_way}); }

  /// For a name that may compile better once the stepper has run it. False when that has been tried.
  bool wait_a_turn() {
    if (!has_waited_) end_with({.op = Op::give_way_once, .resume = Resume::retry});
    return !has_waited_;
  }

  void compile_name() {
    const auto [slot, length] = m_.names.find_for_good(block().text->values().subspan(block().position));
    name_end_ = block().position + static_cast<std::uint32_t>(length);
    const Value entry = slot->value;
    if (slot->shape == Shape::erratic || entry.has(Tag::table) || entry.has(Tag::readmode)) return give_way();
    if (entry.has(Tag::undefined)) return wait_a_turn() ? void() : give_way();
    m_.names.watch(*slot);
    if (entry.has(Tag::builtin)) return compile_builtin(entry.builtin());
    if (slot->shape == Shape::callable) return call_unknown({.place = &slot->value}, inherited_label(), 0);
    if (entry.has(Tag::user_operator)) return call_known(Value::of(entry.list()), inherited_label(), 0);
    if (slot->shape == Shape::constant) {
      s_.push_constant(entry);
    } else {
      s_.state.stack.push_back(variable(*slot));
    }
    finish_name();
  }

  /// What has been learnt of the variable's type holds for this reading of it too.
  Item variable(Slot& slot) {
    const auto earlier = std::ranges::find(s_.state.stack, &slot.value, &Item::place);
    if (earlier != s_.state.stack.end()) return {&slot.value, earlier->type};
    return {&slot.value, slot.shape == Shape::number ? Type::number : Type::any};
  }

  void compile_builtin(Builtin builtin) {
    switch (builtin) {
      case Builtin::exec:
        return compile_exec();
      case Builtin::exec_labelled:
        return compile_exec_labelled();
      case Builtin::leave_label:
        return compile_leave();
      case Builtin::close:
      case Builtin::close_back:
        return give_way();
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
        return lower_data_operator(s_, builtin) ? finish_name() : call_builtin(builtin);
    }
  }

  void compile_literal(Builtin builtin) {
    const Literal literal = read_literal(m_.heap, builtin, block().text, name_end_);
    if (!literal.awaited.empty()) return give_way();
    if (literal.value.is_list()) {
      const Held view(m_.heap, literal.value.list());
      s_.push_constant(Value::of(s_.code.intern(literal.value).list));
    } else if (literal.value.is_data()) {
      s_.push_constant(literal.value);
    }
    block().position = literal.end;
  }

  void call_builtin(Builtin builtin) {
    s_.spill();
    s_.emit({.op = Op::builtin, .builtin = builtin});
    finish_name();
  }

  std::optional<Value> known_string(std::size_t places) {
    if (places >= s_.state.stack.size()) return std::nullopt;
    const Item& item = s_.from_top(places);
    return item.is_known() && is_string(*item.place) ? std::optional(*item.place) : std::nullopt;
  }

  // Branches.

  void compile_choice() {
    s_.reach(3);
    s_.unbox(s_.from_top(2));
    const Item condition = s_.from_top(2);
    if (!condition.is_constant || !condition.place->is_number()) return branch();
    if (condition.place->number() == 0) std::swap(s_.from_top(0), s_.from_top(1));
    s_.drop();
    s_.state.stack.erase(s_.state.stack.end() - 2);
    finish_name();
  }

  /// Each way goes on from before the `?`, with a constant for its condition.
  void branch() {
    const Merged merged = merge_branch(s_);
    if (merged == Merged::no) s_.emit({.op = Op::if_nonzero, .a = s_.from_top(2).place});
    is_ended_ = true;
    s_.steer_home(3);
    const Value* condition = s_.from_top(2).place;
    for (Item& item : s_.state.stack) {
      if (item.place == condition) item.type = Type::number;
    }
    const auto way_for = [&](double outcome) {
      s_.from_top(2) = s_.code.constant(Value::of(outcome));
      return s_.code.stub(s_.state, Resume::after_choice);
    };
    s_.recent()->next = way_for(1);
    s_.recent()->other = way_for(0);
    if (merged == Merged::inverted) std::swap(s_.recent()->next, s_.recent()->other);
  }

  // Calls.

  List* inherited_label() { return is_last_name() ? block().label : nullptr; }

  void compile_exec() { call_item(inherited_label(), 0); }

  void compile_exec_labelled() {
    const auto label = known_string(0);
    if (!label) return give_way();
    call_item(text_of(*label).empty() ? nullptr : s_.code.intern(*label).list, 1);
  }

  /// Runs the code that lies `places` down, under constants.
  void call_item(List* label, std::size_t places) {
    s_.reach_unboxed(places + 1);
    if (const auto text = known_string(places)) return call_known(*text, label, places + 1);
    call_unknown(s_.from_top(places), label, places + 1);
  }

  void call_known(Value string, List* label, std::size_t operand_count) {
    Code::Text& text = s_.code.intern(string);
    const Block callee = {text.list, label, 0};
    const bool is_tail = is_last_name();
    if (!is_tail && !may_inline(text)) {
      s_.spill(operand_count);
      return end_with_call({.op = Op::call, .other = s_.code.stub({{}, {callee}}, Resume::here)});
    }
    s_.drop(operand_count);
    finish_name();
    if (!is_tail) return blocks().push_back(callee);
    block() = callee;
    // A loop whose conditions are all constant meets no branch that would end it.
    const std::pair visit = {text.list, blocks().size()};
    if (std::ranges::count(tail_calls_, visit) > 0) return go_on_elsewhere();
    tail_calls_.push_back(visit);
  }

  /// Recursion is unrolled once, and no text is copied so often that the code could grow out of all proportion.
  bool may_inline(Code::Text& text) {
    constexpr std::size_t kFreeCopies = 32;
    constexpr std::size_t kFreeCharacters = 4096;
    const List* caller = block().text;
    const bool is_own_part = text.list->owner == caller->owner && text.list->offset() > caller->offset() &&
                             text.list->offset() < caller->offset() + caller->size;
    const bool is_recursing = !is_own_part && std::ranges::count(blocks(), caller, &Block::text) > 1;
    if (is_recursing || blocks().size() >= State::kMaxBlocks) return false;
    return ++text.times_inlined <= kFreeCopies || text.times_inlined * text.list->size <= kFreeCharacters;
  }

  void call_unknown(Item callee, List* label, std::size_t operand_count) {
    s_.spill(operand_count);
    end_with_call({.op = Op::call_unknown,
                   .is_given_a = s_.code.is_register(callee.place),
                   .a = callee.place,
                   .b = label != nullptr ? s_.code.constant(Value::of(label)).place : nullptr});
  }

  void end_with_call(const Instruction& instruction) {
    Instruction& call = end_with(instruction);
    is_last_name() ? blocks().pop_back() : finish_name();
    call.before->callers = s_.code.keep<Block>(blocks());
    if (!blocks().empty()) call.next = s_.code.stub({{}, blocks()}, Resume::here);
  }

  void compile_leave() {
    const auto label = known_string(0);
    if (!label) return give_way();
    const auto target = std::find_if(blocks().rbegin(), blocks().rend(),
                                     [&](const Block& each) { return has_label(each.label, text_of(*label)); });
    if (target == blocks().rend()) return give_way();
    s_.drop();
    blocks().erase(target.base() - 1, blocks().end());
  }

  void compile_delay() {
    const auto text = known_string(0);
    if (!text || blocks().size() >= State::kMaxBlocks) return give_way();
    s_.drop();
    finish_name();
    blocks().insert(blocks().end() - 1, {s_.code.intern(*text).list, nullptr, 0});
  }

  // The namespace.

  void change_names(Builtin builtin) {
    call_builtin(builtin);
    s_.emit({.op = Op::check_epoch});
  }

  /// The slot that the path on top of the stack leads to, if that is certain.
  Slot* known_slot() {
    const auto path = known_string(0);
    if (!path || text_of(*path).empty()) return nullptr;
    const auto [slot, length] = m_.names.find_for_good(text_of(*path));
    return length == text_of(*path).size() ? slot : nullptr;
  }

  void compile_store() {
    Slot* slot = known_slot();
    if (slot == nullptr || (slot->shape != Shape::number && slot->shape != Shape::data)) {
      if (!known_string(0) || !wait_a_turn()) change_names(Builtin::store);
      return;
    }
    s_.reach_unboxed(2);
    const bool holds_number = slot->shape == Shape::number;
    m_.names.watch(*slot);
    if (holds_number && s_.from_top(1).type != Type::number) {
      s_.detach_from(&slot->value);
      s_.operate(Op::store_number, 2, {s_.from_top(1).place, Type::number}, {}, {});
      s_.recent()->to = &slot->value;
    } else {
      s_.drop();
      if (!merge_store(s_, &slot->value, holds_number)) store_top(&slot->value, holds_number ? Op::move : Op::store);
    }
    finish_name();
  }

  void store_top(Value* variable, Op op) {
    s_.detach_from(variable);
    const Item item = s_.from_top(0);
    s_.state.stack.pop_back();
    const bool is_given = s_.code.is_register(item.place) && !s_.is_named(item.place);
    s_.emit({.op = op, .is_given_a = is_given, .a = item.place, .to = variable});
  }

  void compile_make_operator() {
    Slot* slot = known_slot();
    const auto text = known_string(1);
    if (slot == nullptr || slot->shape != Shape::callable || !text) return change_names(Builtin::make_operator);
    m_.names.watch(*slot);
    s_.drop(2);
    s_.push_constant(Value::of(s_.code.intern(*text).list, Tag::user_operator));
    store_top(&slot->value, Op::store);
    finish_name();
  }

  Machine& m_;
  Segment s_;
  std::uint32_t name_end_ = 0;
  bool is_ended_ = false;
  bool has_waited_ = false;
  std::vector<std::pair<List*, std::size_t>> tail_calls_;
};

}  // namespace

Instruction* compile(Machine& m, Code& code, const State& state, Resume resume) {
  return Compiler(m, code, state).run(resume);
}

}  // namespace rescheck::res::fast
