#include "interp/res/fast/data/ropes.hpp"

#include <algorithm>
#include <array>

#include "interp/res/fast/data/lists.hpp"
#include "interp/res/fast/data/patches.hpp"

namespace rescheck::res::fast {
namespace {

// Balance keeps a rope far shallower. But a shared subtree can turn flat behind its parent's back, which disturbs the
// balance, so the bound on recursion does not rest on it.
constexpr int kMaxRopeDepth = 64;

List* left_of(List* rope) { return rope->storage()[0].list(); }
List* right_of(List* rope) { return rope->storage()[1].list(); }
std::uint64_t debt_of(const List* list) { return list->is_rope() ? list->debt : 0; }

template <class Visit>
void for_each_leaf(List* list, const Visit& visit) {
  for (; list->is_rope(); list = right_of(list)) for_each_leaf(left_of(list), visit);
  visit(list);
}

/// A node makes its own references to its halves, which are the two items of its storage. Nodes are shared between
/// ropes, so joining and cutting make new ones along a path, and leave the old ones as they are.
ListRef make_node(Heap& heap, List* left, List* right) {
  heap.check_size(std::uint64_t{left->size} + right->size);
  const std::array halves = {Value::of(left), Value::of(right)};
  List* node = copy_items(heap, halves);
  node->items = nullptr;
  // It is at least 1, or `Heap::destroy` would take the storage for atoms and not release the halves.
  node->height = std::max({left->owner->height, right->owner->height, std::uint16_t{1}});
  node->size = left->size + right->size;
  node->depth = (std::max(left->depth, right->depth) + 1) & 0x7F;
  node->is_text = left->is_text && right->is_text;
  return {heap, node};
}

/// A node over two trees whose depths differ by two at most, rotated as in an AVL tree.
ListRef make_balanced_node(Heap& heap, List* left, List* right) {
  const auto node = [&](List* one, List* other) { return make_node(heap, one, other); };
  if (right->depth > left->depth + 1) {
    List* inner = left_of(right);
    if (inner->depth <= right_of(right)->depth) return node(node(left, inner).get(), right_of(right));
    return node(node(left, left_of(inner)).get(), node(right_of(inner), right_of(right)).get());
  }
  if (left->depth > right->depth + 1) {
    List* inner = right_of(left);
    if (inner->depth <= left_of(left)->depth) return node(left_of(left), node(inner, right).get());
    return node(node(left_of(left), left_of(inner)).get(), node(right_of(inner), right).get());
  }
  return node(left, right);
}

/// Goes down the edge of the deeper tree to where the other one fits.
ListRef join_trees(Heap& heap, List* left, List* right) {
  if (left->depth > right->depth + 1)
    return make_balanced_node(heap, left_of(left), join_trees(heap, right_of(left), right).get());
  if (right->depth > left->depth + 1)
    return make_balanced_node(heap, join_trees(heap, left, left_of(right)).get(), right_of(right));
  return make_node(heap, left, right);
}

/// The part must not be empty.
ListRef cut_tree(Heap& heap, List* list, std::uint32_t from, std::uint32_t size) {
  if (size == list->size) return {heap, retain(list)};
  if (!list->is_rope()) return {heap, view_of(heap, list, from, size)};
  const std::uint32_t middle = left_of(list)->size;
  if (from + size <= middle) return cut_tree(heap, left_of(list), from, size);
  if (from >= middle) return cut_tree(heap, right_of(list), from - middle, size);
  return join_trees(heap, cut_tree(heap, left_of(list), from, middle - from).get(),
                    cut_tree(heap, right_of(list), 0, from + size - middle).get());
}

/// Gives a new rope its share of the debt of those that it was made from.
List* inherit_debt(Heap& heap, ListRef&& made, std::uint64_t debt) {
  if (made->is_rope()) made->debt = debt;
  if (made->depth > kMaxRopeDepth) flatten(heap, made.get());
  return made.take();
}

/// Whether only this rope leads to its inner nodes.
bool owns_its_nodes(List* rope) {
  return std::ranges::all_of(std::array{left_of(rope), right_of(rope)}, [](List* half) {
    return !half->is_rope() || (half->references == 1 && owns_its_nodes(half));
  });
}

/// Where the compiler has not seen through it, replacing an item cuts a list and joins the parts around the new item.
/// Once the old list is gone, the rope is mostly views of one storage that nothing else can see, each still in its old
/// place. Then the few other items can be written into the gaps, and the rope is flat again without a copy.
///
///     storage  | a  b  c  d  e  f |
///     leaves   | a  b |x| d  e  f |    x is written over c
bool rejoin_in_storage(Heap& heap, List* rope) {
  constexpr int kMaxDepth = 4;
  if (rope->depth > kMaxDepth || !owns_its_nodes(rope)) return false;
  // The longest leaf says which storage, and where in it the whole list would start.
  List* longest = nullptr;
  std::int64_t start = 0;
  std::int64_t position = 0;
  for_each_leaf(rope, [&](List* leaf) {
    if (longest == nullptr || leaf->size > longest->size) {
      longest = leaf;
      start = leaf->offset() - position;
    }
    position += leaf->size;
  });
  List* owner = longest->owner;
  if (start < owner->first || start + rope->size > owner->last) return false;

  // Every reference to that storage must come from a leaf that is in place. Any other could see the writes.
  Value* const items = owner->storage() + start;
  Value* place = items;
  std::uint32_t leaves_in_place = 0;
  std::uint32_t items_to_write = 0;
  for_each_leaf(rope, [&](List* leaf) {
    const bool is_in_place = leaf->items == place && leaf->owner == owner && (leaf == owner || leaf->references == 1);
    is_in_place ? ++leaves_in_place : items_to_write += leaf->size;
    place += leaf->size;
  });
  if (owner->references != leaves_in_place || items_to_write > 4 * heap.tuning().max_copied) return false;

  place = items;
  for_each_leaf(rope, [&](List* leaf) {
    if (leaf->owner != owner) {
      owner->height = std::max(owner->height, leaf->owner->height);
      for (std::uint32_t at = 0; at < leaf->size; ++at) heap.release(std::exchange(place[at], retain(leaf->items[at])));
    }
    place += leaf->size;
  });
  owner->serial = 0;
  turn_into_view(heap, rope, owner, items);
  return true;
}

}  // namespace

void turn_into_view(Heap& heap, List* list, List* owner, Value* items) {
  // The owner is retained first, since the parts may be all that keeps it alive.
  list->owner = retain(owner);
  list->items = items;
  list->depth = 0;
  for (const Value part : Values(list->storage(), list->last)) heap.release(part);
}

[[gnu::noinline]] void flatten(Heap& heap, List* rope) {
  if (rope->is_patch()) apply(heap, rope);
  if (rope->is_flat()) return;
  const ListRef flat(heap, heap.allocate(rope->size));
  for_each_leaf(rope, [&](List* leaf) {
    copy_run(Run::of(leaf), flat->items + flat->size);
    flat->size += leaf->size;
    flat->height = std::max(flat->height, leaf->owner->height);
  });
  flat->last = flat->size;
  turn_into_view(heap, rope, flat.get(), flat->items);
}

[[gnu::noinline]] void charge_rope(Heap& heap, List* rope) {
  if (rope->is_patch()) apply(heap, rope);
  if (rope->is_flat() || rejoin_in_storage(heap, rope)) return;
  // Copying only once as much has been spent keeps the total within twice that of the better choice.
  rope->debt += heap.tuning().rope_cost;
  if (rope->debt >= rope->size) flatten(heap, rope);
}

List* join_as_rope(Heap& heap, List* front, List* back) {
  if (front->size == 0 || back->size == 0) return retain(front->size == 0 ? back : front);
  return inherit_debt(heap, join_trees(heap, front, back), debt_of(front) + debt_of(back));
}

List* rope_part(Heap& heap, List* rope, std::uint32_t from, std::uint32_t size) {
  return inherit_debt(heap, cut_tree(heap, rope, from, size), debt_of(rope) * size / rope->size);
}

Value rope_item(List* rope, std::uint32_t index) {
  while (rope->is_rope()) {
    const std::uint32_t middle = left_of(rope)->size;
    rope = index < middle ? left_of(rope) : right_of(rope);
    if (index >= middle) index -= middle;
  }
  return rope->items[index];
}

}  // namespace rescheck::res::fast
