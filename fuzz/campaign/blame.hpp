#pragma once

#include <map>
#include <string>
#include <vector>

#include "fuzz/reduce/finding.hpp"

namespace rescheck::fuzz {

/// Tells findings apart by cause. A cause is the rule of a reduced program that the target most often gets wrong, and
/// if it often gets that one right too, the next such rule with it.
class Blame {
 public:
  void record(const Specimen& specimen, Agreement agreement);

  /// The rules to blame for a reduced finding, which are avoided from now on. Nothing if they have been blamed for the
  /// same kind of difference before.
  std::optional<std::vector<std::string>> accuse(const Finding& finding);

  /// Whether a cause that is known would explain any difference on this program.
  [[nodiscard]] bool explains(const Specimen& specimen) const;
  /// Whether a rule is a cause all by itself.
  [[nodiscard]] bool is_broken(std::string_view rule) const;

 private:
  struct Cause {
    std::vector<std::string> rules;
    std::string kind;
    Specimen example;
  };

  double suspicion(const std::string& rule);

  std::map<std::string, double> agreed_;
  std::vector<Specimen> unexplained_;
  std::vector<Cause> causes_;
};

}  // namespace rescheck::fuzz
