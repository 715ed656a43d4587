#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace rescheck {

/// The enumerator called `name`, given the names of an enumeration that counts from 0.
template <class Enum, std::size_t kCount>
constexpr std::optional<Enum> enum_named(const std::array<std::string_view, kCount>& names, std::string_view name) {
  for (std::size_t index = 0; index < kCount; ++index) {
    if (names[index] == name) return static_cast<Enum>(index);
  }
  return std::nullopt;
}

}  // namespace rescheck
