#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "interp/core/enum_names.hpp"

namespace rescheck {

/// How binding a rule is. A greater level is weaker, and choosing it includes the stronger ones.
enum class Level { must, should, may };

inline constexpr std::array<Level, 3> kLevels = {Level::must, Level::should, Level::may};
inline constexpr std::array<std::string_view, 3> kLevelNames = {"must", "should", "may"};

constexpr std::string_view to_string(Level level) { return kLevelNames[static_cast<std::size_t>(level)]; }
constexpr std::optional<Level> parse_level(std::string_view name) { return enum_named<Level>(kLevelNames, name); }

}  // namespace rescheck
