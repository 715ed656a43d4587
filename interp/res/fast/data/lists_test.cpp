#include "interp/res/fast/data/lists.hpp"

#include <gtest/gtest.h>

#include <numeric>
#include <random>

namespace rescheck::res::fast {
namespace {

using Model = std::vector<double>;

List* list_from(Heap& heap, const Model& numbers) {
  std::vector<Value> items;
  for (const double number : numbers) items.push_back(Value::of(number));
  return adopt_items(heap, items);
}

Model counting_to(std::size_t size) {
  Model numbers(size);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

/// Some lists and their models, which random operations turn into each other. Old lists stay in use or are consumed.
class RandomLists {
 public:
  RandomLists(const Tuning& tuning, unsigned seed) : heap_(64 * kMebibyte, tuning), random_(seed) {
    for (auto& [list, model] : lists_) list = list_from(heap_, model = counting_to(1 + below(900)));
  }

  void operate() {
    const auto& [source, old] = lists_.at(below(lists_.size()));
    const auto& [second, more] = lists_.at(below(lists_.size()));
    auto& target = lists_.at(below(lists_.size()));
    const Operand operand = {source, &target.first == &source && source != second};
    const std::uint32_t at = below(old.size());
    Model model = old;
    List* made = nullptr;
    if (const std::uint32_t kind = below(4); kind == 0 && old.size() > 1) {
      const std::uint32_t size = 1 + below(old.size() - at);
      made = part_of(heap_, operand, at, size);
      model = {old.begin() + at, old.begin() + at + size};
    } else if (kind == 1 && old.size() < 3000) {
      made = concatenate(heap_, operand, {second, false});
      model.insert(model.end(), more.begin(), more.end());
    } else {
      made = replace_item(heap_, operand, at, Value::of(model[at] = -1.0 - below(1000)));
    }
    if (!operand.is_consumed) heap_.release(target.first);
    target = {made, model};
  }

  void check_some_items() {
    for (const auto& [list, model] : lists_) {
      ASSERT_EQ(list->size, model.size());
      const std::uint32_t at = below(model.size());
      ASSERT_EQ(item_at(heap_, list, at).number(), model[at]);
    }
  }

  void check_all_and_free() {
    for (const auto& [list, model] : lists_) {
      EXPECT_TRUE(std::ranges::equal(flat_items(heap_, list), model, {}, &Value::number));
      heap_.release(list);
    }
    EXPECT_TRUE(heap_.is_clear());
  }

 private:
  std::uint32_t below(std::size_t count) { return static_cast<std::uint32_t>(random_() % count); }

  Heap heap_;
  std::mt19937 random_;
  std::array<std::pair<List*, Model>, 4> lists_;
};

TEST(FastLists, EveryFormBehavesAsAVector) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    RandomLists lists(seed % 2 == 0 ? kEager : Tuning(), seed);
    for (int round = 0; round < 300; ++round) {
      lists.operate();
      ASSERT_NO_FATAL_FAILURE(lists.check_some_items()) << "seed " << seed;
    }
    lists.check_all_and_free();
  }
}

// Memory is what a copy would take, and unlike time it can be counted.
TEST(FastLists, KeepingEveryVersionOfALongListTakesLittleMemory) {
  constexpr std::uint32_t kSize = 100'000;
  Heap heap(kUnlimited, {});
  std::vector versions = {list_from(heap, counting_to(kSize))};
  const std::uint64_t at_start = heap.meter().used();
  for (std::uint32_t round = 0; round < 2000; ++round)
    versions.push_back(replace_item(heap, {versions.back(), false}, round * 7919 % kSize, Value::of(-1)));
  EXPECT_LT((heap.meter().used() - at_start) / 2000, kSize * sizeof(Value) / 50);
  for (List* list : versions) heap.release(list);
}

TEST(FastLists, AnItemIsWrittenInPlaceOnceTheOldListIsGone) {
  Heap heap(kUnlimited, {});
  List* old = list_from(heap, counting_to(5000));
  const Value* storage = old->items;
  List* patched = replace_item(heap, {old, false}, 7, Value::of(-1));
  EXPECT_EQ(item_at(heap, old, 7).number(), 7);
  heap.release(old);
  EXPECT_EQ(item_at(heap, patched, 7).number(), -1);
  EXPECT_EQ(patched->items, storage);

  // The same through cuts and joins, as the stepper does it.
  const Value item = Value::of(-2);
  List* front = extend<End::back>(heap, {part_of(heap, {patched, false}, 0, 2000), true}, Run::of({&item, 1}));
  const ListRef joined(heap, concatenate(heap, {front, true}, {part_of(heap, {patched, true}, 2001, 2999), true}));
  EXPECT_TRUE(joined->is_rope());
  EXPECT_EQ(item_at(heap, joined.get(), 2000).number(), -2);
  EXPECT_EQ(joined->items, storage);
}

TEST(FastLists, ARopeStaysShallow) {
  Heap heap(kUnlimited, {});
  const ListRef leaf(heap, list_from(heap, counting_to(1000)));
  List* rope = heap.empty();
  for (int count = 0; count < 4096; ++count) heap.release(std::exchange(rope, join_as_rope(heap, rope, leaf.get())));
  EXPECT_TRUE(rope->is_rope());
  EXPECT_LE(rope->depth, 18);
  heap.release(rope);
}

}  // namespace
}  // namespace rescheck::res::fast
