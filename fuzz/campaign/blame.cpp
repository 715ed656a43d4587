#include "fuzz/campaign/blame.hpp"

#include <algorithm>

namespace rescheck::fuzz {

void Blame::record(const Specimen& specimen, Agreement agreement) {
  if (agreement == Agreement::differ) {
    unexplained_.push_back(specimen);
    return;
  }
  for (const std::string& id : specimen.relies_on) ++agreed_[id];
}

/// The share of differences, drawn toward a low one while there are few runs to go by.
double Blame::suspicion(const std::string& rule) {
  const auto differed = static_cast<double>(
      std::ranges::count_if(unexplained_, [&](const Specimen& each) { return each.relies_on_rule(rule); }));
  return (differed + 0.1) / (agreed_[rule] + differed + 1);
}

std::optional<std::vector<std::string>> Blame::accuse(const Finding& finding) {
  std::vector<std::string> rules = finding.specimen.relies_on;
  std::ranges::stable_sort(rules, std::greater(), [&](const std::string& id) { return suspicion(id); });
  const bool is_enough = !rules.empty() && suspicion(rules.front()) >= 0.5;
  rules.resize(std::min<std::size_t>(rules.size(), is_enough ? 1 : 2));
  const bool is_repeat = std::ranges::any_of(causes_, [&](const Cause& known) {
    const bool shares_rule = std::ranges::find_first_of(known.rules, rules) != known.rules.end();
    // The earlier finding may have been laid at the door of a rule that only goes along with the broken one.
    const bool was_this_all_along = is_enough && known.example.relies_on_rule(rules.front());
    return known.kind == finding.difference.kind && (shares_rule || was_this_all_along || known.rules == rules);
  });
  causes_.push_back({rules, finding.difference.kind, finding.specimen});
  // A difference that has its cause says nothing against the other rules of its program.
  std::erase_if(unexplained_, [&](const Specimen& each) { return explains(each); });
  return is_repeat ? std::nullopt : std::optional(rules);
}

bool Blame::explains(const Specimen& specimen) const {
  return std::ranges::any_of(causes_, [&](const Cause& cause) {
    return std::ranges::all_of(cause.rules, [&](const std::string& id) { return specimen.relies_on_rule(id); });
  });
}

bool Blame::is_broken(std::string_view rule) const {
  return std::ranges::any_of(causes_,
                             [&](const Cause& cause) { return cause.rules.size() == 1 && cause.rules[0] == rule; });
}

}  // namespace rescheck::fuzz
