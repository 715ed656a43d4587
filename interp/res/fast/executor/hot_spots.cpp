#include "interp/res/fast/executor/hot_spots.hpp"

#include <algorithm>

namespace rescheck::res::fast {
namespace {

// Generated code can bring new places without end, so at this size the counts start over.
constexpr std::size_t kMaxSpots = 1 << 15;

}  // namespace

HotSpots::Spot* HotSpots::visit(const Block& block) {
  if (give_serial(block.text) || (block.label != nullptr && give_serial(block.label))) return nullptr;
  if (2 * used_ >= spots_.size()) spots_.size() < kMaxSpots ? grow() : clear();
  const Key key = key_of(block);
  Spot& spot = probe(key);
  if (spot.heat == 0) {
    spot.key = key;
    ++used_;
  }
  if (spot.entry == nullptr) ++spot.heat;
  return &spot;
}

void HotSpots::clear() {
  std::ranges::fill(spots_, Spot());
  used_ = 0;
}

bool HotSpots::give_serial(List* list) {
  if (list->owner->serial != 0) return false;
  list->owner->serial = ++last_serial_;
  return true;
}

void HotSpots::grow() {
  const std::vector<Spot> old = std::exchange(spots_, std::vector<Spot>(2 * spots_.size()));
  --shift_;
  for (const Spot& spot : old) {
    if (spot.heat != 0) probe(spot.key) = spot;
  }
}

}  // namespace rescheck::res::fast
