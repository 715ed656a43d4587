// The other direction of a grammar: whether it can write a given text. This is Earley's algorithm, over bytes, since it
// takes any grammar as it stands, left-recursive or ambiguous.

#include <algorithm>
#include <charconv>
#include <set>
#include <tuple>

#include "fuzz/generate/productions.hpp"

namespace rescheck::fuzz {

class Productions::Recogniser {
 public:
  Recogniser(const std::vector<Rule>& rules, std::size_t start, std::string_view text)
      : rules_(rules), text_(text), columns_(text.size() + 1) {
    predict(start, 0);
    for (std::size_t place = 0; place < columns_.size(); ++place) {
      // Working on an item may add others to the same column.
      for (std::size_t next = 0; next < columns_[place].items.size() && effort_ < kMostEffort; ++next)
        work_on(columns_[place].items[next], place);
    }
  }

  std::set<Phrase> take_phrases() { return std::move(phrases_); }

 private:
  /// About a second's worth. An ambiguous grammar takes time in the cube of the text's length.
  static constexpr std::size_t kMostEffort = 5'000'000;

  /// An alternative whose first `matched` symbols fit the text from `from` up to the item's column.
  struct Item {
    std::size_t rule;
    std::size_t alternative;
    std::size_t matched;
    std::size_t from;

    [[nodiscard]] Item advanced() const { return {rule, alternative, matched + 1, from}; }
  };

  struct Column {
    std::vector<Item> items;
    std::set<std::tuple<std::size_t, std::size_t, std::size_t, std::size_t>> seen;
    /// The items that need a rule to start here, with that rule.
    std::vector<std::pair<std::size_t, Item>> waiting;
  };

  void add(const Item& item, std::size_t place) {
    ++effort_;
    Column& column = columns_[place];
    if (column.seen.emplace(item.rule, item.alternative, item.matched, item.from).second) column.items.push_back(item);
  }

  void predict(std::size_t rule, std::size_t place) {
    for (std::size_t index = 0; index < rules_[rule].alternatives.size(); ++index) add({rule, index, 0, place}, place);
  }

  void work_on(Item item, std::size_t place) {
    const Sequence& sequence = rules_[item.rule].alternatives[item.alternative];
    if (item.matched == sequence.size()) {
      if (!phrases_.insert({item.rule, item.from, place}).second) return;
      for (const auto& [rule, parent] : columns_[item.from].waiting) {
        if (rule == item.rule) add(parent.advanced(), place);
      }
    } else if (const Symbol& symbol = sequence[item.matched]; symbol.kind == Symbol::Kind::rule) {
      const auto rule = static_cast<std::size_t>(symbol.low);
      columns_[place].waiting.emplace_back(rule, item);
      predict(rule, place);
      // A rule that matches the empty text may have ended here before this item came to wait for it.
      if (phrases_.contains({rule, place, place})) add(item.advanced(), place);
    } else {
      scan(symbol, item, place);
    }
  }

  void scan(const Symbol& symbol, const Item& item, std::size_t place) {
    constexpr std::size_t kLongestNumber = 20;
    const std::string_view rest = text_.substr(place);
    const auto is_member = [&](std::int64_t value) { return symbol.low <= value && value <= symbol.high; };
    if (symbol.kind == Symbol::Kind::literal && rest.starts_with(symbol.text))
      add(item.advanced(), place + symbol.text.size());
    if (symbol.kind == Symbol::Kind::letters && !rest.empty() && is_member(rest.front()))
      add(item.advanced(), place + 1);
    if (symbol.kind != Symbol::Kind::numbers) return;
    for (std::size_t size = 1; size <= std::min(rest.size(), kLongestNumber); ++size) {
      std::int64_t number = 0;
      std::from_chars(rest.data(), rest.data() + size, number);
      if (is_member(number) && std::to_string(number) == rest.substr(0, size)) add(item.advanced(), place + size);
    }
  }

  const std::vector<Rule>& rules_;
  std::string_view text_;
  std::vector<Column> columns_;
  std::set<Phrase> phrases_;
  std::size_t effort_ = 0;
};

std::set<Productions::Phrase> Productions::phrases_in(std::string_view rule, std::string_view text) const {
  return Recogniser(rules_, index_of(rule), text).take_phrases();
}

bool Productions::can_write(std::string_view rule, std::string_view text) const {
  return phrases_in(rule, text).contains({index_of(rule), 0, text.size()});
}

}  // namespace rescheck::fuzz
