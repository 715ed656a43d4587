#include "interp/core/rule_uses.hpp"

#include <cstdint>

namespace rescheck {

void RuleUses::add(std::string_view rule) {
  const std::pair addresses = {rule.data(), operator_name_.data()};
  const std::uintptr_t hash =
      reinterpret_cast<std::uintptr_t>(addresses.first) + 31 * reinterpret_cast<std::uintptr_t>(addresses.second);
  if (std::exchange(recent_[hash % recent_.size()], addresses) != addresses) uses_.insert({rule, operator_name_});
}

std::vector<RuleUse> RuleUses::list() const {
  std::vector<RuleUse> listed;
  listed.reserve(uses_.size());
  for (const auto& [rule, name] : uses_) listed.push_back({std::string(rule), std::string(name)});
  return listed;
}

}  // namespace rescheck
