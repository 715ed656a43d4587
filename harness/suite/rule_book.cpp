#include "harness/suite/rule_book.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/suite/fields.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

constexpr int kRuleFormat = 1;
constexpr std::array<std::string_view, 7> kRuleFileKeys = {"format",   "language", "summary", "example",
                                                           "features", "chapters", "rules"};
constexpr std::array<std::string_view, 3> kChapterKeys = {"title", "from", "text"};
constexpr std::array<std::string_view, 3> kOperatorKeys = {"spellings", "name", "effect"};
constexpr std::array<std::string_view, 6> kRuleKeys = {"id", "level", "feature", "text", "broken_by", "operators"};

Rule read_rule(const Fields& fields, const std::vector<std::string>& features) {
  fields.allow_only(kRuleKeys);
  Rule rule{fields.name("id"),   fields.level("level"), "",
            fields.name("text"), fields.line("id"),     fields.strings("broken_by")};
  if (!fields.has("feature")) return rule;
  rule.feature = fields.name("feature");
  if (std::find(features.begin(), features.end(), rule.feature) == features.end()) {
    fields.fail("feature", fmt::format("unknown feature `{}`; describe it under `features`", rule.feature));
  }
  return rule;
}

OperatorNote read_operator(const Fields& fields, const Rule& rule) {
  fields.allow_only(kOperatorKeys);
  OperatorNote note = {fields.strings("spellings"), fields.name("name"), fields.name("effect"), rule.id,
                       fields.line("name")};
  if (note.spellings.empty()) fields.fail("spellings", "an operator needs a list of one or more `spellings`");
  if (note.effect.find("--") == std::string::npos)
    fields.fail("effect", "`effect` needs `--` between the operands and the results, as in `a b -- sum`");
  return note;
}

void add_chapter(std::vector<Chapter>& chapters, const Fields& fields, const RuleBook& book) {
  fields.allow_only(kChapterKeys);
  const Rule* rule = book.find(fields.name("from"));
  if (rule == nullptr) fields.fail("from", "`from` must be the id of the chapter's first rule");
  const auto first = static_cast<std::size_t>(rule - book.rules().data());
  if (chapters.empty() ? first != 0 : first <= chapters.back().first)
    fields.fail("from", "the chapters must start at the first rule, and follow the order of the rules");
  if (!chapters.empty()) chapters.back().end = first;
  chapters.push_back({fields.name("title"), fields.has("text") ? fields.name("text") : "", first, book.rules().size()});
}

}  // namespace

RuleBook::RuleBook(std::string_view bytes, std::string file) : file_(std::move(file)) {
  const YamlNode root = parse_yaml(bytes, file_);
  const Fields fields(root, file_, "a file of rules");
  fields.check_format(kRuleFormat);
  fields.allow_only(kRuleFileKeys);
  language_ = &fields.language("language");
  if (fields.has("features")) features_ = fields.map("features").keys();
  for (const std::string& feature : features_) {
    const YamlNode& description = fields.map("features").node(feature);
    descriptions_[feature] = description.kind == YamlNode::Kind::scalar ? description.text : "";
  }
  if (fields.has("example")) example_ = fields.name("example");
  if (fields.has("summary")) summary_ = fields.name("summary");
  for (const YamlNode& node : fields.list("rules")) {
    const Fields rule_fields(node, file_, "a rule");
    const Rule& rule = rules_.emplace_back(read_rule(rule_fields, features_));
    for (const YamlNode& each : rule_fields.list("operators"))
      operators_.push_back(read_operator({each, file_, "an operator"}, rule));
    if (const auto [first, is_new] = index_.emplace(rule.id, rules_.size() - 1); !is_new) {
      fail_at(file_, rule.line,
              fmt::format("the rule `{}` is repeated from line {}; rename one", rule.id, rules_[first->second].line));
    }
  }
  for (const YamlNode& node : fields.list("chapters")) add_chapter(chapters_, {node, file_, "a chapter"}, *this);
}

bool RuleBook::binds(std::string_view id, Level level, const std::vector<std::string>& without) const {
  const Rule* rule = find(id);
  return rule != nullptr && rule->level <= level && std::ranges::count(without, rule->feature) == 0;
}

const Rule* RuleBook::broken_by(std::string_view habit) const {
  const auto found = std::ranges::find_if(rules_, [&](const Rule& rule) { return is_listed(rule.broken_by, habit); });
  return found == rules_.end() ? nullptr : &*found;
}

const Rule* RuleBook::find(std::string_view id) const {
  const auto found = index_.find(id);
  return found == index_.end() ? nullptr : &rules_[found->second];
}

}  // namespace rescheck
