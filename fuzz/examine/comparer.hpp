#pragma once

#include <optional>
#include <string>

#include "fuzz/oracle/observation.hpp"
#include "harness/target/implementation.hpp"

namespace rescheck::fuzz {

/// Compares our own engines with the reference in a child process, where a crash or a hang is a difference like any
/// other. For one thread.
class Comparer {
 public:
  /// With `is_thorough`, the engines are also tried under every tight limit, rather than now and then under one.
  Comparer(const Implementation& engines, const Language& language, bool is_thorough);

  /// Throws `UserError` when the child cannot be started.
  Comparison compare(const Program& program);

 private:
  Command command_;
  Bounds bounds_;
  std::optional<Process> child_;
};

/// The child's side: answers each program with a comparison. An empty name stands for every engine.
void serve_comparisons(const Language& language, const std::string& engine, bool is_thorough, Input& requests);

}  // namespace rescheck::fuzz
