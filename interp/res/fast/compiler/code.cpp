#include "interp/res/fast/compiler/code.hpp"

#include <algorithm>

#include "interp/res/fast/data/lists.hpp"

namespace rescheck::res::fast {
namespace {

// Roughly what a node of a standard container costs beyond its content.
constexpr std::size_t kNodeBytes = 48;

Type type_of(Value value) {
  if (value.is_number()) return Type::number;
  if (value.is_character()) return Type::character;
  return value.is_list() ? Type::list : Type::any;
}

std::string_view bytes_of(Values text) { return {reinterpret_cast<const char*>(text.data()), text.size_bytes()}; }

}  // namespace

Code::~Code() {
  for_each_reference([this](List* list) { heap_.release(list); });
}

Item Code::constant(Value value) {
  const auto [entry, is_new] = constants_.try_emplace(value.bits(), value);
  if (is_new) {
    retain(value);
    bytes_ += kNodeBytes;
  }
  return {.place = &entry->second, .type = type_of(value), .is_constant = true};
}

Item Code::empty_list() {
  const Held empty(heap_, heap_.empty());
  return constant(Value::of(empty.get()));
}

Code::Text& Code::intern(Value string) {
  if (const auto known = texts_.find(bytes_of(text_of(string))); known != texts_.end()) return known->second;
  List* list = list_of(heap_, string);
  if (text_owners_.insert(list->owner).second) text_bytes_ += list->owner->capacity * sizeof(Value);
  bytes_ += 2 * kNodeBytes;
  return texts_.emplace(bytes_of(list->values()), Text{list}).first->second;
}

Snapshot* Code::snapshot(const State& state) {
  const Snapshot made = {keep<Item>(state.stack), keep<Block>(state.blocks), state.since};
  return keep<Snapshot>({&made, 1}).data();
}

Instruction* Code::stub(const State& state, Resume resume) {
  const Instruction made = {.op = Op::compile, .resume = resume, .before = snapshot(state)};
  return keep<Instruction>({&made, 1}).data();
}

bool Code::are_texts_intact() const {
  return std::ranges::all_of(texts_, [this](const auto& entry) {
    const auto found = texts_.find(bytes_of(entry.second.list->values()));
    return found != texts_.end() && found->second.list == entry.second.list;
  });
}

void Code::for_each_reference(const std::function<void(List*)>& visit) const {
  for (const auto& [bits, value] : constants_) {
    if (value.is_counted()) visit(value.list());
  }
  for (const auto& [characters, text] : texts_) visit(text.list);
}

}  // namespace rescheck::res::fast
