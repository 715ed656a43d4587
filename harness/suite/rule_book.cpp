#include "harness/suite/rule_book.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/suite/fields.hpp"

namespace rescheck {
namespace {

constexpr int kRuleFormat = 1;
constexpr std::array<std::string_view, 4> kRuleFileKeys = {"format", "language", "features", "rules"};
constexpr std::array<std::string_view, 4> kRuleKeys = {"id", "level", "feature", "text"};

Rule read_rule(const Fields& fields, const std::vector<std::string>& features) {
  fields.allow_only(kRuleKeys);
  Rule rule{fields.name("id"), fields.level("level"), "", fields.name("text"), fields.line("id")};
  if (!fields.has("feature")) return rule;
  rule.feature = fields.name("feature");
  if (std::find(features.begin(), features.end(), rule.feature) == features.end()) {
    fields.fail("feature", fmt::format("unknown feature `{}`; describe it under `features`", rule.feature));
  }
  return rule;
}

}  // namespace

RuleBook::RuleBook(std::string_view bytes, std::string file) : file_(std::move(file)) {
  const YamlNode root = parse_yaml(bytes, file_);
  const Fields fields(root, file_, "a file of rules");
  fields.check_format(kRuleFormat);
  fields.allow_only(kRuleFileKeys);
  language_ = &fields.language("language");
  if (fields.has("features")) features_ = fields.map("features").keys();
  for (const YamlNode& node : fields.list("rules")) {
    const Rule& rule = rules_.emplace_back(read_rule({node, file_, "a rule"}, features_));
    if (const auto [first, is_new] = index_.emplace(rule.id, rules_.size() - 1); !is_new) {
      fail_at(file_, rule.line,
              fmt::format("the rule `{}` is repeated from line {}; rename one", rule.id, rules_[first->second].line));
    }
  }
}

bool RuleBook::binds(std::string_view id, Level level, const std::vector<std::string>& without) const {
  const Rule* rule = find(id);
  return rule != nullptr && rule->level <= level && std::ranges::count(without, rule->feature) == 0;
}

const Rule* RuleBook::find(std::string_view id) const {
  const auto found = index_.find(id);
  return found == index_.end() ? nullptr : &rules_[found->second];
}

}  // namespace rescheck
