#pragma once

#include <bit>
#include <cstdint>
#include <span>

#include "interp/core/outcome.hpp"

namespace rescheck::res::fast {

struct List;
struct Table;
enum class Builtin : std::uint8_t;

/// An item or a namespace entry in 64 bits. A number is itself, and everything else is a NaN that arithmetic on numbers
/// never produces. So arithmetic can go ahead unchecked, and look at its operands only when it gives a NaN.
///
///                 63     48  47  46      21  20      0
///     character  |  symbol  | 0 |   origin  |   code  |
///     bookend    |  symbol  | 1 |          0          |
///     built-in   |  builtin |        `Builtin`        |
///     list       |  list    |         `List*`         |
///
/// This is NaN boxing. The processor's own NaN starts with 0x7FF8 or 0xFFF8, and so lies under the first tag. A
/// character carries its place in the source, so that an error can be located however its code was cut and joined.
/// Copying a `Value` counts nothing: that takes `retain` and `Heap::release`.
class Value {
 public:
  /// The top 16 bits. A symbol is a character or a bookend. The last three point to a `List` and count as a reference
  /// to it: an operator to its code, and a readmode to its three phases. The order lets `is_number` and `is_counted` be
  /// one comparison each. A table is counted too, but by `Names` alone.
  enum class Tag : std::uint16_t { symbol = 0xFFF9, builtin, undefined, table, list, user_operator, readmode };

  Value() = default;

  static constexpr Value of(double number) { return Value(std::bit_cast<std::uint64_t>(number)); }
  static Value of(List* list, Tag tag = Tag::list) { return tagged(tag, reinterpret_cast<std::uintptr_t>(list)); }
  static Value of(Table* table) { return tagged(Tag::table, reinterpret_cast<std::uintptr_t>(table)); }
  static constexpr Value of(Builtin builtin) { return tagged(Tag::builtin, static_cast<std::uint64_t>(builtin)); }
  static constexpr Value character(char32_t code, Origin origin = kNoOrigin) {
    return tagged(Tag::symbol, std::uint64_t{origin} << kCodeBits | code);
  }
  static constexpr Value bookend() { return tagged(Tag::symbol, kBookendBit); }
  static constexpr Value undefined() { return tagged(Tag::undefined, 0); }

  [[nodiscard]] constexpr std::uint64_t bits() const { return bits_; }
  [[nodiscard]] constexpr bool has(Tag tag) const { return bits_ >> kPayloadBits == static_cast<std::uint64_t>(tag); }
  [[nodiscard]] constexpr bool is_number() const { return bits_ < tagged(Tag::symbol, 0).bits_; }
  [[nodiscard]] constexpr bool is_character() const { return bits_ / kBookendBit == character(0).bits_ / kBookendBit; }
  [[nodiscard]] constexpr bool is_ascii() const { return (bits_ & ~(kOriginMask | 0x7F)) == character(0, 0).bits_; }
  [[nodiscard]] constexpr bool is_bookend() const { return bits_ == bookend().bits_; }
  [[nodiscard]] constexpr bool is_list() const { return has(Tag::list); }
  /// Whether it can lie on a stack.
  [[nodiscard]] constexpr bool is_data() const { return bits_ <= bookend().bits_ || is_list(); }
  /// Whether it holds a reference to a list. Among items, only a list does.
  [[nodiscard]] constexpr bool is_counted() const { return bits_ >= tagged(Tag::list, 0).bits_; }

  /// This may be asked of any value, and gives a NaN for one that is no number.
  [[nodiscard]] constexpr double number() const { return std::bit_cast<double>(bits_); }
  [[nodiscard]] constexpr char32_t code() const { return bits_ & kCodeMask; }
  [[nodiscard]] constexpr Origin origin() const { return bits_ >> kCodeBits & kNoOrigin; }
  [[nodiscard]] constexpr Builtin builtin() const { return static_cast<Builtin>(bits_ & 0xFF); }
  // NOLINTBEGIN(performance-no-int-to-ptr)
  [[nodiscard]] List* list() const { return reinterpret_cast<List*>(bits_ & kPayloadMask); }
  [[nodiscard]] Table* table() const { return reinterpret_cast<Table*>(bits_ & kPayloadMask); }
  // NOLINTEND(performance-no-int-to-ptr)

  /// What `T` gives for an item.
  [[nodiscard]] constexpr double type_code() const {
    if (is_number()) return 1;
    if (is_list()) return 3;
    return is_bookend() ? 0 : 2;
  }

  /// For a symbol: whether the other value is the same one, from any origin.
  [[nodiscard]] constexpr bool equals_symbol(Value other) const { return ((bits_ ^ other.bits_) & ~kOriginMask) == 0; }

  /// What `=` gives for two items that are not both lists.
  [[nodiscard]] constexpr bool equals_atom(Value other) const {
    return has(Tag::symbol) ? equals_symbol(other) : number() == other.number();
  }

 private:
  static constexpr int kPayloadBits = 48;
  static constexpr int kCodeBits = 21;
  static constexpr std::uint64_t kPayloadMask = (std::uint64_t{1} << kPayloadBits) - 1;
  static constexpr std::uint64_t kCodeMask = (std::uint64_t{1} << kCodeBits) - 1;
  static constexpr std::uint64_t kOriginMask = std::uint64_t{kNoOrigin} << kCodeBits;
  static constexpr std::uint64_t kBookendBit = std::uint64_t{1} << (kPayloadBits - 1);

  explicit constexpr Value(std::uint64_t bits) : bits_(bits) {}
  static constexpr Value tagged(Tag tag, std::uint64_t payload) {
    return Value(static_cast<std::uint64_t>(tag) << kPayloadBits | payload);
  }

  std::uint64_t bits_;
};

using Values = std::span<const Value>;

}  // namespace rescheck::res::fast
