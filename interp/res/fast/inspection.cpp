#include "interp/res/fast/inspection.hpp"

#include <algorithm>
#include <unordered_map>
#include <vector>

#include "interp/res/fast/data/printing.hpp"
#include "interp/res/fast/stepper/builtins.hpp"

namespace rescheck::res::fast {
namespace {

using Tag = Value::Tag;

/// The last key comes first, since `print_names` takes the slots from the back.
std::vector<const Slot*> defined_slots(Table* table) {
  std::vector<const Slot*> slots;
  slots.reserve(table->used);
  for (const Slot& slot : table->slots()) {
    if (!slot.value.has(Tag::undefined)) slots.push_back(&slot);
  }
  std::ranges::sort(slots, std::greater(), &Slot::key);
  return slots;
}

void print_leaf(Output& output, Value entry) {
  if (entry.has(Tag::builtin)) return output.write(info_of(entry.builtin()).name);
  if (entry.is_data()) return print_items(output, {&entry, 1});
  const Value code = Value::of(entry.list());
  output.write(entry.has(Tag::readmode) ? "readmode" : "operator");
  print_items(output, entry.has(Tag::readmode) ? code.list()->values() : Values(&code, 1));
}

void print_names(const Names& names, Output& output) {
  // A null stands for the end of a namespace.
  std::vector<const Slot*> waiting;
  const auto open = [&](Table* table) {
    waiting.push_back(nullptr);
    std::ranges::copy(defined_slots(table), std::back_inserter(waiting));
  };
  for (open(names.root()); !waiting.empty();) {
    const Slot* slot = waiting.back();
    waiting.pop_back();
    if (slot == nullptr) {
      output.write_char(U'}');
      continue;
    }
    for (const char32_t code : {U' ', slot->key, U'='}) output.write_char(code);
    slot->value.has(Tag::table) ? open(slot->value.table()) : print_leaf(output, slot->value);
  }
}

/// Whether every built-in is in its place, and there is no other key. The audit checks the counts of keys.
bool is_default(const Names& names) {
  Table* root = names.root();
  std::size_t leaves = root->used;
  for (const char32_t key : {U'#', U'$', U'&'}) {
    const Value inner = root->probe(key).value;
    if (!inner.has(Tag::table)) return false;
    leaves += std::size_t{inner.table()->used} - 1;
  }
  if (leaves != kBuiltins.size()) return false;
  std::uint8_t index = 0;
  for (const BuiltinInfo& builtin : kBuiltins) {
    Table* home = builtin.name.size() == 1 ? root : root->probe(builtin.name.front()).value.table();
    if (home->probe(builtin.name.back()).value.bits() != Value::of(Builtin{index++}).bits()) return false;
  }
  return true;
}

/// Traces the heap from its roots, as the mark phase of a collector would, and counts the references that it meets.
/// Call `hold` once for each reference that a root has, and then `finish` to compare the counts with the stored ones.
class Auditor {
 public:
  void hold(List* list) {
    if (list != nullptr && lists_[list]++ == 0) waiting_.push_back(Value::of(list));
  }

  void hold(Value value) {
    if (value.is_counted()) hold(value.list());
    if (value.has(Tag::table) && tables_[value.table()]++ == 0) waiting_.push_back(value);
  }

  std::string finish() {
    while (!waiting_.empty()) {
      const Value next = waiting_.back();
      waiting_.pop_back();
      next.is_counted() ? visit(next.list()) : visit(next.table());
    }
    for (const auto& [list, count] : lists_) expect(list->references == count, "a list's reference count is wrong");
    for (const auto& [table, count] : tables_) expect(table->references == count, "a table's reference count is wrong");
    return problem_;
  }

 private:
  void expect(bool holds, const char* problem) {
    if (!holds) problem_ = problem;
  }

  void visit(List* list) {
    List* owner = list->owner;
    if (owner != list) {
      hold(owner);
      expect(list->offset() >= owner->first && list->offset() + list->size <= owner->last,
             "a view shows more than its storage holds");
      return expect(!list->is_text || Run::of(list->values()).is_text, "a view passes for a string");
    }
    const Values stored(list->storage() + list->first, list->storage() + list->last);
    for (const Value item : stored) hold(item);
    if (list->is_rope()) return visit_rope(list, stored[0].list(), stored[1].list());
    expect(list->is_flat() || (stored.size() == 3 && stored[0].list()->size == list->size),
           "a patch does not match its old list");
    expect(list->last <= list->capacity && Run::of(stored).height <= list->height, "a list's storage is out of order");
  }

  void visit_rope(const List* rope, const List* left, const List* right) {
    expect(rope->size == left->size + right->size && !rope->is_flat(), "a rope does not match its halves");
    for (const List* half : {left, right}) {
      expect(rope->depth > half->depth && rope->height >= half->owner->height && !half->is_patch(),
             "a rope's half is out of order");
    }
  }

  void visit(Table* table) {
    std::uint32_t free_slots = 0;
    for (const Slot& slot : table->slots()) {
      if (slot.key == Slot::kFree) {
        ++free_slots;
        expect(slot.value.has(Tag::undefined), "a slot with no key holds something");
      } else {
        hold(slot.value);
        expect(&table->probe(slot.key) == &slot, "a slot cannot be found by its key");
      }
      if (slot.shape == Shape::constant) continue;
      const bool has_shape = (slot.shape != Shape::number || slot.value.is_number()) &&
                             (slot.shape != Shape::data || slot.value.is_data()) &&
                             (slot.shape != Shape::callable || slot.value.has(Tag::user_operator));
      expect(has_shape, "a slot does not hold what its shape promises");
    }
    expect(free_slots > 0 && free_slots == table->capacity - table->used, "a table miscounts its keys");
  }

  std::unordered_map<const List*, std::uint32_t> lists_;
  std::unordered_map<const Table*, std::uint32_t> tables_;
  /// The lists and tables that have been reached, and whose own references are still to be counted.
  std::vector<Value> waiting_;
  std::string problem_;
};

}  // namespace

void print_state(const Machine& m, Output& output) {
  for (std::size_t level = 0; level < m.stacks.count(); ++level) {
    const auto [folded, unfolded] = m.stacks.parts(level);
    print_items(output, unfolded, folded);
  }
  if (!is_default(m.names)) return print_names(m.names, output);
  // Most runs of a fuzzer end with the default namespace, which takes longer to print than they take to run.
  static const std::string defaults = print_clipped(SIZE_MAX, [&](Output& text) { print_names(m.names, text); });
  output.write(defaults);
}

std::string audit(const Machine& m, const Code* code) {
  Auditor auditor;
  // The heap's own reference to the empty list, and then the one that asking for it made.
  const ListRef empty(m.heap, m.heap.empty());
  auditor.hold(empty.get());
  auditor.hold(empty.get());
  for (std::size_t level = 0; level < m.stacks.count(); ++level) {
    const auto [folded, unfolded] = m.stacks.parts(level);
    auditor.hold(folded);
    for (const Value item : unfolded) auditor.hold(item);
  }
  for (const Frame& frame : m.frames) {
    for (List* list : {frame.text, frame.label, frame.readmode}) auditor.hold(list);
  }
  auditor.hold(Value::of(m.names.root()));
  if (code != nullptr) code->for_each_reference([&](List* list) { auditor.hold(list); });
  return code == nullptr || code->are_texts_intact() ? auditor.finish() : "a text changed after it was compiled";
}

}  // namespace rescheck::res::fast
