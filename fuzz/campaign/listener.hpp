#pragma once

#include <functional>
#include <string>

#include "fuzz/reduce/finding.hpp"

namespace rescheck::fuzz {

/// Hears how a campaign goes, from one thread at a time.
struct Listener {
  std::function<void()> on_progress;
  std::function<void(const std::string&)> on_note;
  /// Told of a difference as soon as it is seen, and of each step of its reduction. Null means that it came to nothing.
  std::function<void(const Finding*)> on_draft;
  /// A finding comes with the rule that is broken, if one is known.
  std::function<void(const Finding&, const std::string& rule)> on_finding;
};

}  // namespace rescheck::fuzz
