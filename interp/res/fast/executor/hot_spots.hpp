#pragma once

#include <cstdint>
#include <vector>

#include "interp/res/fast/compiler/instruction.hpp"

namespace rescheck::res::fast {

/// Counts how often the stepper passes each place where compiled code could take over, and links such places to their
/// code. A string is known by where it lies in which storage, so nothing is read or kept alive.
///
/// Storage gets a new serial after an item changes, and no serial is used twice. So the key of a string that has
/// changed or died never matches again, and needs no removal.
class HotSpots {
 public:
  /// An extent is the offset and the size of a window, in one number.
  struct Key {
    std::uint64_t text_serial = 0;
    std::uint64_t text_extent = 0;
    std::uint64_t label_serial = 0;
    std::uint64_t label_extent = 0;
    std::uint32_t position = 0;

    bool operator==(const Key&) const = default;
  };

  struct Spot {
    Key key;
    /// How often the stepper has come here. 0 marks an unused spot.
    std::uint32_t heat = 0;
    Instruction* entry = nullptr;
  };

  /// Counts a visit. Null for storage that has never run, which is all that most generated code ever costs here. The
  /// spot lasts until the next `visit` or `clear`.
  Spot* visit(const Block& block);

  /// Null when no code is linked.
  Instruction* entry_for(const Block& block) { return probe(key_of(block)).entry; }

  void clear();

 private:
  static Key key_of(const Block& block) {
    const auto extent = [](const List* list) { return std::uint64_t{list->offset()} << 32 | list->size; };
    Key key = {.text_serial = block.text->owner->serial, .text_extent = extent(block.text), .position = block.position};
    if (block.label != nullptr) {
      key.label_serial = block.label->owner->serial;
      key.label_extent = extent(block.label);
    }
    return key;
  }

  /// The spot with this key, or the unused one where it would go.
  Spot& probe(const Key& key) {
    constexpr std::uint64_t kScatter = 0x9E3779B97F4A7C15;
    const std::uint64_t mixed = (key.text_extent ^ key.label_extent << 7) + (key.text_serial << 20) +
                                (key.label_serial << 44) + (std::uint64_t{key.position} << 10);
    std::size_t index = mixed * kScatter >> shift_;
    while (spots_[index].heat != 0 && spots_[index].key != key) index = (index + 1) & (spots_.size() - 1);
    return spots_[index];
  }

  /// Gives storage its serial, and says whether it had none.
  bool give_serial(List* list);
  void grow();

  static constexpr int kFirstBits = 4;
  /// A hash table with linear probing, at most half full.
  std::vector<Spot> spots_ = std::vector<Spot>(1 << kFirstBits);
  /// This is Fibonacci hashing: the index is the top bits of a product, and the shift leaves as many as the size needs.
  int shift_ = 64 - kFirstBits;
  std::size_t used_ = 0;
  std::uint64_t last_serial_ = 0;
};

}  // namespace rescheck::res::fast
