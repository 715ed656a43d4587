#pragma once

#include <string_view>
#include <vector>

#include "interp/core/engine.hpp"
#include "interp/core/examples.hpp"
#include "interp/core/source.hpp"

namespace rescheck {

/// Code to put around a program so that it ends by printing its final stack.
struct StackProbe {
  std::string_view before;
  std::string_view after;
};

/// A tiny program that any working interpreter gets right.
struct SmokeTest {
  std::string_view code;
  std::string_view output;
  std::string_view stack;
};

/// All that the harness and the fuzzer know about a language.
struct Language {
  std::string_view name;
  std::string_view title;
  std::string_view file_extension;
  /// The default engine comes first, and the reference last.
  std::vector<Engine> engines;
  /// The names that are defined when a program starts.
  std::vector<std::string_view> entries;
  std::vector<std::string_view> error_kinds;
  /// In order of preference. The harness checks on the reference which of them suit a program.
  std::vector<StackProbe> stack_probes;
  SmokeTest smoke_test;
  Encoding encoding = Encoding::text;
  /// Whether its engines heed `Environment::module_roots` and `Environment::seed`.
  bool has_modules = false;
  bool has_chance = false;
  Examples examples = {};
  /// Where a user's own language is defined. Its reference is another program, so it has no entries, kinds of error or
  /// probes, and nothing measures which rules a run relies on.
  std::string_view folder = {};

  [[nodiscard]] bool is_built_in() const { return folder.empty(); }
  [[nodiscard]] const Engine& reference() const { return engines.back(); }

  /// Throws `UserError`, naming the engines that there are.
  [[nodiscard]] const Engine& engine(std::string_view engine_name) const;
};

}  // namespace rescheck
