#include "fuzz/generate/productions.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "interp/core/suggest.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::uint64_t kEndless = std::numeric_limits<std::uint64_t>::max();
/// No rule may need more expansions to end. That bounds both a text's size and our own recursion.
constexpr std::uint64_t kMostCost = 2000;
constexpr std::string_view kOpeningMarkName = "lt";
constexpr std::string_view kRangeDots = "..";

bool is_letter(char byte) { return std::isalpha(static_cast<unsigned char>(byte)) != 0; }
bool is_word_part(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '-' || byte == '_';
}

bool is_rule_name(std::string_view text) {
  return !text.empty() && is_letter(text.front()) && std::ranges::all_of(text, is_word_part);
}

/// Also if it is mistyped, as `0-9` or `0...9`, which would otherwise pass for literal text.
bool looks_like_range(std::string_view text) {
  const std::size_t gap = text.find_first_not_of("0123456789");
  const bool is_of_numbers = gap > 0 && gap != std::string_view::npos &&
                             std::isdigit(static_cast<unsigned char>(text.back())) != 0 &&
                             text.find_first_not_of("0123456789.-") == std::string_view::npos;
  if (is_of_numbers) return true;
  const std::size_t dots = text.find(kRangeDots);
  const auto is_end = [](std::string_view end) {
    return end.find_first_not_of("-_") != std::string_view::npos && std::ranges::all_of(end, is_word_part);
  };
  return dots != std::string_view::npos && is_end(text.substr(0, dots)) &&
         is_end(text.substr(dots + kRangeDots.size()));
}

bool read_range_end(std::string_view text, std::int64_t& number) {
  // So that the size of any range fits too.
  constexpr std::int64_t kLargest = 1'000'000'000'000'000'000;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() && number >= -kLargest && number <= kLargest;
}

std::vector<Productions::NamedAlternatives> copy_of_table(
    std::initializer_list<std::pair<std::string_view, std::vector<std::string_view>>> rules) {
  std::vector<Productions::NamedAlternatives> copy;
  for (const auto& [name, texts] : rules) copy.emplace_back(name, std::vector<std::string>(texts.begin(), texts.end()));
  return copy;
}

}  // namespace

/// One text being written. A rule is the likelier to take a shortest way out the deeper it is nested in itself, and all
/// rules do once the text has grown large.
class Productions::Expansion {
 public:
  Expansion(const std::vector<Rule>& rules, Choices& choices)
      : rules_(rules), choices_(choices), nesting_(rules.size()) {}

  void write(const Sequence& sequence, std::string& text) {
    for (const Symbol& symbol : sequence) {
      const auto member = [&] {
        return symbol.low + static_cast<std::int64_t>(choices_.below(symbol.high - symbol.low + 1));
      };
      if (symbol.kind == Symbol::Kind::literal) text += symbol.text;
      if (symbol.kind == Symbol::Kind::numbers) text += std::to_string(member());
      if (symbol.kind == Symbol::Kind::letters) text += static_cast<char>(member());
      if (symbol.kind == Symbol::Kind::rule) write_rule(symbol.low, text);
    }
  }

 private:
  static constexpr std::size_t kMostNesting = 10;
  static constexpr std::size_t kFreeExpansions = 300;

  void write_rule(std::size_t index, std::string& text) {
    const Rule& rule = rules_[index];
    const bool must_end =
        ++expansions_ > kFreeExpansions || (nesting_[index] > 0 && choices_.below(kMostNesting) < nesting_[index]);
    ++nesting_[index];
    write(rule.alternatives[must_end ? choices_.pick(rule.cheapest) : choices_.below(rule.alternatives.size())], text);
    --nesting_[index];
  }

  const std::vector<Rule>& rules_;
  Choices& choices_;
  std::vector<std::size_t> nesting_;
  std::size_t expansions_ = 0;
};

Productions::Productions(const std::vector<NamedAlternatives>& rules, Marks marks) : marks_(marks) {
  for (const auto& [name, texts] : rules) {
    if (!is_rule_name(name) || name == kOpeningMarkName) {
      throw GrammarError(name, fmt::format("{} cannot name a rule; start with a letter, go on with letters, digits, - "
                                           "and _, and avoid `{}`",
                                           visible_quoted(name), kOpeningMarkName));
    }
    if (texts.empty())
      throw GrammarError(name, fmt::format("the rule `{}` has no alternative; list at least one", name));
    rules_.push_back({name});
  }
  for (std::size_t index = 0; index < rules.size(); ++index) {
    for (const std::string& text : rules[index].second)
      rules_[index].alternatives.push_back(parse(text, rules[index].first));
  }
  find_costs();
  refuse_endless_rules();
}

Productions::Productions(std::initializer_list<std::pair<std::string_view, std::vector<std::string_view>>> rules)
    : Productions(copy_of_table(rules), {"⟨", "⟩"}) {}

std::size_t Productions::index_of(std::string_view name) const {
  return std::ranges::find(rules_, name, &Rule::name) - rules_.begin();
}

Productions::Sequence Productions::parse(std::string_view text, const std::string& rule) const {
  Sequence sequence;
  const auto add = [&](Symbol symbol) {
    if (symbol.kind == Symbol::Kind::literal && !sequence.empty() && sequence.back().kind == symbol.kind) {
      sequence.back().text += symbol.text;
    } else {
      sequence.push_back(std::move(symbol));
    }
  };
  while (!text.empty()) {
    const std::size_t close = text.starts_with(marks_.open) ? text.find(marks_.close) : std::string_view::npos;
    const std::string_view inside =
        close == std::string_view::npos ? "" : text.substr(0, close).substr(marks_.open.size());
    const bool is_reference = is_rule_name(inside) || looks_like_range(inside);
    add(is_reference ? symbol_for(std::string(inside), rule) : Symbol{Symbol::Kind::literal, {text.front()}});
    text.remove_prefix(is_reference ? close + marks_.close.size() : 1);
  }
  return sequence;
}

Productions::Symbol Productions::symbol_for(const std::string& reference, const std::string& rule) const {
  if (reference == kOpeningMarkName) return {Symbol::Kind::literal, std::string(marks_.open)};
  if (const std::size_t index = index_of(reference); index < rules_.size())
    return {Symbol::Kind::rule, "", static_cast<std::int64_t>(index)};
  const std::string cure =
      fmt::format("For a plain `{0}`, write `{0}{1}{2}`.", marks_.open, kOpeningMarkName, marks_.close);
  if (is_rule_name(reference)) {
    std::vector<std::string_view> names;
    for (const Rule& each : rules_) names.push_back(each.name);
    throw GrammarError(rule,
                       fmt::format("`{}` uses the {}\n{}", rule, describe_unknown("rule", reference, names), cure));
  }
  const std::string low = reference.substr(0, reference.find(kRangeDots));
  const std::string high = reference.substr(std::min(low.size() + kRangeDots.size(), reference.size()));
  const auto are_both = [&](char first, char last) { return first <= low[0] && low[0] <= high[0] && high[0] <= last; };
  if (low.size() == 1 && high.size() == 1 && (are_both('a', 'z') || are_both('A', 'Z')))
    return {Symbol::Kind::letters, "", low[0], high[0]};
  Symbol range = {Symbol::Kind::numbers};
  if (read_range_end(low, range.low) && read_range_end(high, range.high) && range.low <= range.high) return range;
  throw GrammarError(
      rule, fmt::format("`{}` uses the bad range `{}`; write one like `0..9`, upwards, between numbers of up to 18 "
                        "digits or letters of one case\n{}",
                        rule, clipped(reference, 60), cure));
}

std::uint64_t Productions::cost_of(const Sequence& alternative) const {
  std::uint64_t cost = 1;
  for (const Symbol& symbol : alternative) {
    if (symbol.kind != Symbol::Kind::rule) continue;
    if (rules_[symbol.low].cost == kEndless) return kEndless;
    cost += rules_[symbol.low].cost;
  }
  return std::min(cost, kMostCost + 1);
}

/// Costs only fall, from endless to their least.
void Productions::find_costs() {
  for (Rule& rule : rules_) rule.cost = kEndless;
  for (bool has_fallen = true; std::exchange(has_fallen, false);) {
    for (Rule& rule : rules_) {
      const std::uint64_t before = rule.cost;
      for (const Sequence& alternative : rule.alternatives) rule.cost = std::min(rule.cost, cost_of(alternative));
      has_fallen |= rule.cost < before;
    }
  }
  for (Rule& rule : rules_) {
    for (std::size_t index = 0; index < rule.alternatives.size(); ++index) {
      if (cost_of(rule.alternatives[index]) == rule.cost) rule.cheapest.push_back(index);
    }
  }
}

void Productions::refuse_endless_rules() const {
  const auto costliest = std::ranges::max_element(rules_, {}, &Rule::cost);
  if (costliest == rules_.end() || costliest->cost <= kMostCost) return;
  if (costliest->cost != kEndless) {
    throw GrammarError(costliest->name, fmt::format("the rule `{}` ends only after more than {} expansions; give it, "
                                                    "or a rule that it uses, a shorter alternative",
                                                    costliest->name, kMostCost));
  }
  // Other rules are endless only because they use one in a cycle, so follow them until a rule comes round again.
  std::vector<std::string_view> path;
  const Rule* rule = &*costliest;
  while (std::ranges::find(path, rule->name) == path.end()) {
    path.push_back(rule->name);
    rule = &rules_[std::ranges::find_if(rule->alternatives.front(), [&](const Symbol& symbol) {
                     return symbol.kind == Symbol::Kind::rule && rules_[symbol.low].cost == kEndless;
                   })->low];
  }
  path.erase(path.begin(), std::ranges::find(path, rule->name));
  throw GrammarError(
      rule->name,
      fmt::format("the rule `{0}` never ends ({1} -> {0}); give it an alternative that does not lead back to it",
                  rule->name, fmt::join(path, " -> ")));
}

std::string Productions::expand(std::string_view text, Choices& choices) const {
  std::string result;
  Expansion(rules_, choices).write(parse(text, ""), result);
  return result;
}

Productions::Vocabulary Productions::vocabulary_of(std::string_view rule) const {
  Vocabulary vocabulary;
  std::vector<std::int64_t> reached = {static_cast<std::int64_t>(index_of(rule))};
  const auto take_in = [&](const Symbol& symbol) {
    if (symbol.kind == Symbol::Kind::literal) vocabulary.literals.push_back(symbol.text);
    if (symbol.kind == Symbol::Kind::numbers) vocabulary.number_ranges.emplace_back(symbol.low, symbol.high);
    if (symbol.kind == Symbol::Kind::rule && std::ranges::count(reached, symbol.low) == 0)
      reached.push_back(symbol.low);
    if (symbol.kind != Symbol::Kind::letters) return;
    std::string& letters = vocabulary.letter_ranges.emplace_back();
    for (std::int64_t letter = symbol.low; letter <= symbol.high; ++letter) letters += static_cast<char>(letter);
  };
  for (std::size_t next = 0; next < reached.size();) {
    for (const Sequence& alternative : rules_.at(reached[next++]).alternatives)
      std::ranges::for_each(alternative, take_in);
  }
  return vocabulary;
}

}  // namespace rescheck::fuzz
