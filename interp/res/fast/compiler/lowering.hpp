#pragma once

// *Lowering* turns one built-in that touches only the stack into instructions, or into a change of the virtual stack.

#include <optional>

#include "interp/res/fast/compiler/segment.hpp"
#include "interp/res/fast/data/arithmetic.hpp"

namespace rescheck::res::fast {

/// Each is false when the built-in has no better form than a call of the stepper's function. The state may then be laid
/// out anew, but means the same. One that has deferred the name has ended the segment.
bool lower_scalar_operator(Segment& s, Builtin builtin);
bool lower_list_operator(Segment& s, Builtin builtin);

/// `$/` and `$+`, which always have a better form.
void lower_slice(Segment& s);
void lower_join(Segment& s);

/// Results for `Segment::operate`, which gives each its register.
inline constexpr Item kNumberResult = {.type = Type::number};
inline constexpr Item kListResult = {.type = Type::list};

/// An operand whose type the instruction checks.
inline Item checked(Item item, Type type) {
  item.type = type;
  return item;
}

inline std::optional<double> known_number(const Item& item) {
  return item.is_known() && item.place->is_number() ? std::optional(item.place->number()) : std::nullopt;
}

/// Whether all the items above this base of a stack are virtual.
inline bool is_known_empty(const Item& base) {
  return base.is_constant && base.place->is_list() && base.place->list()->size == 0;
}

/// The count on top of the stack, if it is a constant no greater than `most`.
inline std::optional<std::size_t> known_count(Segment& s, std::uint32_t most) {
  const auto count = s.state.stack.empty() ? std::nullopt : known_number(s.from_top(0));
  return count && is_index(*count, most) ? std::optional(static_cast<std::size_t>(*count)) : std::nullopt;
}

}  // namespace rescheck::res::fast
