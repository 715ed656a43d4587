#pragma once

#include <span>

#include "harness/target/implementation.hpp"

namespace rescheck::fuzz {

/// What the flags with two hyphens say. libFuzzer leaves those to its target.
struct KitOptions {
  /// Throws `UserError`.
  KitOptions(std::string_view defaults, std::span<char*> command_line);

  /// The user's function, with a language, a level and features.
  Implementation implementation;
  /// Whether to serve as an adapter for `rescheck`, and not to fuzz.
  bool is_adapter = false;

  /// How to turn an artifact of this target into a small case.
  [[nodiscard]] std::string reduce_command() const;
};

}  // namespace rescheck::fuzz
