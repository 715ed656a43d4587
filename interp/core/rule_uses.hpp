#pragma once

#include <array>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace rescheck {

/// A rule as one operator relied on it, such as `error.underflow` in `x`.
struct RuleUse {
  std::string rule;
  /// Empty for what happens between operators, such as looking one up.
  std::string operator_name;

  bool operator==(const RuleUse&) const = default;
};

/// Collects the uses of a run. Rules and operators are given as literals, so a repeated use is known by its addresses.
class RuleUses {
 public:
  void set_running_operator(std::string_view name) { operator_name_ = name; }
  void add(std::string_view rule);

  /// In order of rule, and then of operator.
  [[nodiscard]] std::vector<RuleUse> list() const;

 private:
  std::string_view operator_name_;
  std::set<std::pair<std::string_view, std::string_view>> uses_;
  std::array<std::pair<const char*, const char*>, 251> recent_ = {};
};

}  // namespace rescheck
