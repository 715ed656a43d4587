#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "harness/suite/level.hpp"
#include "interp/core/language.hpp"

namespace rescheck {

struct Rule {
  std::string id;
  Level level = Level::must;
  /// The optional feature that the rule is part of, or empty.
  std::string feature;
  std::string text;
  std::size_t line = 0;
};

/// The contents of a rules.yaml.
class RuleBook {
 public:
  /// Throws `UserError`.
  RuleBook(std::string_view bytes, std::string file);

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] const Language& language() const { return *language_; }
  [[nodiscard]] const std::vector<std::string>& features() const { return features_; }
  [[nodiscard]] const std::vector<Rule>& rules() const { return rules_; }

  /// Whether a rule binds an implementation that is held to a level and lacks some features.
  [[nodiscard]] bool binds(std::string_view id, Level level, const std::vector<std::string>& without) const;

  /// Null when there is no such rule.
  [[nodiscard]] const Rule* find(std::string_view id) const;

 private:
  std::string file_;
  const Language* language_ = nullptr;
  std::vector<std::string> features_;
  std::vector<Rule> rules_;
  std::map<std::string, std::size_t, std::less<>> index_;
};

}  // namespace rescheck
