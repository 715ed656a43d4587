#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "harness/suite/rule.hpp"
#include "interp/core/language.hpp"

namespace rescheck {

/// A run of rules that belong together.
struct Chapter {
  std::string title;
  /// Defines the terms that its rules use.
  std::string text;
  /// Indexes into the rules.
  std::size_t first = 0;
  std::size_t end = 0;
};

/// One of a language's default entries, or several that differ only in a value, such as the digits.
struct OperatorNote {
  std::vector<std::string> spellings;
  /// What people call it.
  std::string name;
  /// Operands and results in Forth's notation, as in `a b -- sum`.
  std::string effect;
  std::string rule;
  std::size_t line = 0;
};

/// The contents of a rules.yaml.
class RuleBook {
 public:
  /// Throws `UserError`.
  RuleBook(std::string_view bytes, std::string file);
  /// With no rules, for a language folder that has no rules.yaml.
  explicit RuleBook(const Language& language) : language_(&language) {}

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] const Language& language() const { return *language_; }
  [[nodiscard]] const std::vector<std::string>& features() const { return features_; }
  [[nodiscard]] const std::vector<Rule>& rules() const { return rules_; }
  /// These four serve the site, and are optional. The chapters, if any, cover all the rules.
  [[nodiscard]] const std::string& summary() const { return summary_; }
  /// The id of a case that shows the language off.
  [[nodiscard]] const std::string& example() const { return example_; }
  [[nodiscard]] const std::vector<Chapter>& chapters() const { return chapters_; }
  [[nodiscard]] const std::vector<OperatorNote>& operators() const { return operators_; }
  /// The feature must be one of those above.
  [[nodiscard]] const std::string& description_of(const std::string& feature) const {
    return descriptions_.at(feature);
  }

  /// Whether a rule binds an implementation that is held to a level and lacks some features.
  [[nodiscard]] bool binds(std::string_view id, Level level, const std::vector<std::string>& without) const;

  /// Null when there is no such rule.
  [[nodiscard]] const Rule* find(std::string_view id) const;

  /// The rule that a habit breaks, or null.
  [[nodiscard]] const Rule* broken_by(std::string_view habit) const;

 private:
  std::string file_;
  const Language* language_ = nullptr;
  std::vector<std::string> features_;
  std::map<std::string, std::string> descriptions_;
  std::vector<Rule> rules_;
  std::string summary_;
  std::string example_;
  std::vector<Chapter> chapters_;
  std::vector<OperatorNote> operators_;
  std::map<std::string, std::size_t, std::less<>> index_;
};

}  // namespace rescheck
