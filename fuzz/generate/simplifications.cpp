// What a grammar suggests to the reducer. Deleting tokens alone seldom leaves a text that the grammar can write.

#include <algorithm>
#include <set>

#include "fuzz/generate/productions.hpp"

namespace rescheck::fuzz {

std::string Productions::plainest_text(std::span<const Symbol> symbols) const {
  std::string text;
  for (const Symbol& symbol : symbols) {
    if (symbol.kind == Symbol::Kind::literal) text += symbol.text;
    if (symbol.kind == Symbol::Kind::numbers)
      text += std::to_string(std::clamp<std::int64_t>(0, symbol.low, symbol.high));
    if (symbol.kind == Symbol::Kind::letters) text += static_cast<char>(symbol.low);
    if (symbol.kind != Symbol::Kind::rule) continue;
    const Rule& rule = rules_[symbol.low];
    text += plainest_text(rule.alternatives[rule.cheapest.front()]);
  }
  return text;
}

/// Dijkstra's algorithm, which here visits each rule several times, since its very shortest context may print nothing.
std::vector<std::vector<Productions::Context>> Productions::shortest_contexts(std::size_t start) const {
  constexpr std::size_t kContextsPerRule = 8;
  std::vector<std::vector<Context>> contexts(rules_.size());
  std::set<std::tuple<std::size_t, std::size_t, Context>> queue = {{0, start, {}}};
  while (!queue.empty()) {
    const auto [size, rule, context] = std::move(queue.extract(queue.begin()).value());
    if (contexts[rule].size() == kContextsPerRule || std::ranges::count(contexts[rule], context) > 0) continue;
    contexts[rule].push_back(context);
    for (const std::span<const Symbol> symbols : rules_[rule].alternatives) {
      for (std::size_t index = 0; index < symbols.size(); ++index) {
        if (symbols[index].kind != Symbol::Kind::rule) continue;
        const Context inner = {context.first + plainest_text(symbols.first(index)),
                               plainest_text(symbols.subspan(index + 1)) + context.second};
        queue.emplace(inner.first.size() + inner.second.size(), symbols[index].low, inner);
      }
    }
  }
  return contexts;
}

std::vector<std::string> Productions::simplifications(std::string_view rule, std::string_view text) const {
  constexpr std::size_t kMostTexts = 2000;
  const std::set<Phrase> phrases = phrases_in(rule, text);
  const auto contexts = shortest_contexts(index_of(rule));
  std::set<std::pair<std::size_t, std::string>> texts;
  const auto offer = [&](std::string_view before, std::string_view part, std::string_view after) {
    const std::size_t size = before.size() + part.size() + after.size();
    if (size <= text.size()) texts.emplace(size, std::string(before).append(part).append(after));
  };
  for (const auto& [name, from, to] : phrases) {
    for (const auto& [before, after] : contexts[name]) offer(before, text.substr(from, to - from), after);
    for (auto inner = phrases.lower_bound({name, from, from}); inner != phrases.end() && texts.size() < kMostTexts;
         ++inner) {
      const auto& [inner_name, inner_from, inner_to] = *inner;
      if (inner_name != name || inner_from >= to) break;
      if (inner_to <= to) offer(text.substr(0, from), text.substr(inner_from, inner_to - inner_from), text.substr(to));
    }
    if (texts.size() >= kMostTexts) break;
  }
  std::vector<std::string> shortest_first;
  for (const auto& [size, each] : texts) {
    if (each != text) shortest_first.push_back(each);
  }
  return shortest_first;
}

}  // namespace rescheck::fuzz
