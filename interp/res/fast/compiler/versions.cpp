#include "interp/res/fast/compiler/versions.hpp"

#include <algorithm>

namespace rescheck::res::fast {
namespace {

// Up to the first count, a point gets a version for any new layout, and up to the second for any new depth.
constexpr std::size_t kMaxExactVersions = 3;
constexpr std::size_t kMaxVersions = 6;
// Without its narrowed version a loop would move every register in every round, so those have room of their own.
constexpr std::size_t kMaxWithNarrowed = 2 * kMaxVersions;

bool is_truth(Value value) { return value.number() == 0 || value.number() == 1; }

/// Whether code that was compiled for the one item is right for the other.
bool accepts_item(const Item& expected, const Item& actual) {
  if (expected.is_constant) return expected == actual;
  if (expected.form == Form::singleton && actual.form != Form::singleton) return false;
  // A singleton can be materialised to fit.
  const Type type = actual.form != expected.form ? Type::list : actual.type;
  return expected.type == Type::any || expected.type == type;
}

/// Whether a stack can be brought into the version's layout, by pushing what lies beneath.
bool accepts(const Version& version, const std::vector<Item>& stack) {
  return version.layout.size() <= stack.size() &&
         std::equal(version.layout.rbegin(), version.layout.rend(), stack.rbegin(), accepts_item);
}

/// Whether the state was reached from this version without a pop, as the next round of a loop is.
bool descends_from(const State& state, const Version& version) {
  constexpr int kMaxGenerations = 64;
  const Version* ancestor = state.since;
  for (int count = 0; ancestor != nullptr && ancestor != &version && count < kMaxGenerations; ++count) {
    ancestor = ancestor->parent;
  }
  return ancestor == &version;
}

/// A layout of the top `count` items that knows nothing of them but the constant that is part of the point.
std::vector<Item> general_layout(const std::vector<Item>& exact, std::size_t count, Value* homes) {
  std::vector<Item> layout;
  for (std::size_t index = 0; index < count; ++index) layout.push_back({.place = homes + index});
  if (count > 0 && exact.back().is_constant) layout.back() = exact.back();
  return layout;
}

/// The version for a loop that leaves more on the stack in each round than `version` holds. The items at the bottom
/// that the round has not touched would only be moved along in every round, so it leaves them out.
Version& narrowed(std::list<Version>& versions, Version& version, const State& state, Value* homes) {
  const auto untouched =
      std::ranges::mismatch(version.layout, state.stack, {}, &Item::place, &Item::place).in1 - version.layout.begin();
  const auto kept = std::max<std::ptrdiff_t>(std::ssize(version.layout) - untouched, 1);
  if (kept >= std::ssize(version.layout) || versions.size() >= kMaxWithNarrowed) return version;
  // In front, so that it is the first to be found from now on.
  return versions.emplace_front(
      Version{Versions::layout_of({state.stack.end() - kept, state.stack.end()}, homes), state.since});
}

}  // namespace

std::vector<Item> Versions::layout_of(const std::vector<Item>& stack, Value* homes) {
  std::vector<Item> layout = stack;
  for (Item& item : layout) {
    // A constant number or character is most likely the first value of a counter. But 0 or 1 on top is as likely a
    // truth value, which the next branch will test.
    const bool is_kept =
        item.is_known() && (item.may_be_counted() || (&item == &layout.back() && is_truth(*item.place)));
    // An item that borrowed from a variable gets a register too, so a layout never depends on a variable.
    if (!is_kept) item = {homes, item.type, false, item.form};
    ++homes;
  }
  return layout;
}

Version& Versions::choose(const State& state, Value* homes) {
  std::vector<Item> layout = layout_of(state.stack, homes);
  const bool has_constant = !layout.empty() && layout.back().is_constant;
  std::list<Version>& versions = points_[{state.blocks, has_constant ? layout.back().place : nullptr}];

  // Of the versions that would do, the one with the most items in registers needs the fewest pushes.
  Version* deepest = nullptr;
  for (Version& version : versions) {
    if (!accepts(version, state.stack)) continue;
    if (version.layout == layout) return version;
    // A loop that leaves more on the stack in each round would never find its own layout again.
    if (version.layout.size() < layout.size() && descends_from(state, version))
      return narrowed(versions, version, state, homes);
    if (deepest == nullptr || version.layout.size() > deepest->layout.size()) deepest = &version;
  }
  // The versions get more general as they get more numerous. The last has no item in a register, and accepts any stack.
  if (versions.size() >= kMaxExactVersions) {
    const bool is_full = versions.size() >= kMaxVersions;
    if (deepest != nullptr && (is_full || deepest->layout.size() == layout.size())) return *deepest;
    layout = general_layout(layout, is_full ? static_cast<std::size_t>(has_constant) : layout.size(), homes);
  }
  return versions.emplace_back(Version{std::move(layout), state.since});
}

}  // namespace rescheck::res::fast
