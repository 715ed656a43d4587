#include "fuzz/generate/res/writer.hpp"

#include <algorithm>

namespace rescheck::res::generator {
namespace {

constexpr std::size_t kMaxNesting = 5;
constexpr std::size_t kMaxFreeItems = 20;

const Productions& all_productions() {
  static const Productions all = [] {
    Productions joined;
    for (const Productions& some :
         {data_productions(), control_productions(), name_productions(), structure_productions()}) {
      joined.insert(joined.end(), some.begin(), some.end());
    }
    return joined;
  }();
  return all;
}

Program generate_at(const Scale& scale, fuzz::Choices& choices, const fuzz::RuleFilter& allows) {
  Writer w(choices, allows, scale);
  const bool errs = choices.chance(18);
  w.statements_left = errs && choices.chance(50) ? 0 : choices.pick(scale.statements);
  while (w.statements_left > 0) w.statement();
  if (errs) write_mistake(w);
  for (const Variable& variable : w.variables) {
    if (!errs && choices.chance(50)) w.code += variable.name;
  }
  return {w.prelude + w.code, w.input, {}};
}

}  // namespace

const Scale& full_scale() {
  static const Scale full = {.max_repeats = {4, 8, 24, 40, 90}, .statements = {2, 3, 4, 6, 9, 14, 24}};
  return full;
}

Writer::Writer(fuzz::Choices& source, const fuzz::RuleFilter& filter, const Scale& scale)
    : choices(source),
      allows(filter),
      max_repeats(choices.pick(scale.max_repeats)),
      has_edge_numbers(choices.chance(35) && allows("number.double")),
      has_unicode(choices.chance(20) && allows("char.code-point")),
      has_long_lists(choices.chance(25)),
      sink_(choices.pick({"p", "p", "P", "x", "x"})),
      is_spaced_(choices.chance(30)),
      // Programs that run one after another would store over each other's short names.
      has_short_names_(choices.chance(60) && allows("path.replaces")) {
  const auto share = choices.pick<std::size_t>({8, 20, 40, 80});
  for (const Production& production : all_productions()) {
    if (!std::all_of(production.needs.begin(), production.needs.end(), allows) || !choices.chance(share)) continue;
    enabled_.insert(enabled_.end(), production.weight, &production);
  }
  // The first only pushes a literal.
  enabled_.push_back(&all_productions().front());
}

void Writer::emit(std::string_view text, std::size_t taken, const Shapes& given) {
  if (is_spaced_ && !code.empty() && choices.chance(50)) code += ' ';
  code += spell(text);
  scope.stack.resize(scope.stack.size() - taken);
  scope.stack.insert(scope.stack.end(), given.begin(), given.end());
}

std::string Writer::spell(std::string_view builtin) {
  const auto alias = aliases.find(builtin);
  return alias != aliases.end() && choices.chance(70) ? alias->second : std::string(builtin);
}

void Writer::dig(std::size_t places) {
  if (places == 0) return;
  emit(places == 1 ? "\\" : whole_number(places) + spell("D"));
  const auto item = scope.stack.end() - 1 - static_cast<std::ptrdiff_t>(places);
  std::rotate(item, item + 1, scope.stack.end());
}

void Writer::bury(std::size_t places) {
  if (places == 0) return;
  emit(places == 1 ? "\\" : whole_number(places) + spell("B"));
  std::rotate(scope.stack.end() - 1 - static_cast<std::ptrdiff_t>(places), scope.stack.end() - 1, scope.stack.end());
}

void Writer::discard() { emit(choices.chance(80) ? sink_ : "x", 1); }

bool Writer::reuse(const Shape& wanted, std::size_t pinned) {
  const bool can_reach = allows("stack.places");
  std::vector<std::size_t> candidates;
  for (std::size_t places = 0; places < std::min<std::size_t>(scope.stack.size(), can_reach ? 15 : 2); ++places) {
    if (from_top(places).fits(wanted)) candidates.push_back(places);
  }
  if (candidates.empty()) return false;
  const std::size_t places = choices.chance(50) ? candidates.front() : choices.pick(candidates);
  if (places >= pinned && places < free_items() && choices.chance(70)) {
    dig(places);
    return true;
  }
  if (places > 0 && !can_reach) return false;
  dig(places);
  emit(":", 0, {from_top(0)});
  if (places > 0) bury(places + 1);
  return true;
}

void Writer::provide_one(const Shape& wanted, std::size_t pinned) {
  if (choices.chance(pinned == 0 ? 80 : 50) && reuse(wanted, pinned)) return;
  if (!variables.empty() && choices.chance(60)) {
    const Variable variable = choices.pick(variables);
    if (variable.shape.fits(wanted)) return emit(variable.name, 0, {variable.shape});
  }
  write_literal(*this, wanted);
}

void Writer::provide(const Shapes& wanted) {
  for (std::size_t index = 0; index < wanted.size(); ++index) provide_one(wanted[index], index);
}

void Writer::settle(std::size_t base, const Shapes& wanted) {
  scope.floor = base;
  const auto fits = [](const Shape& actual, const Shape& expected) { return actual.fits(expected); };
  const auto from = [&] { return scope.stack.begin() + static_cast<std::ptrdiff_t>(base); };
  if (!std::equal(from(), scope.stack.end(), wanted.begin(), wanted.end(), fits)) {
    while (wanted.size() > 1 && !allows("stack.places") && free_items() > 0) discard();
    provide(wanted);
    while (free_items() > wanted.size()) {
      dig(wanted.size());
      discard();
    }
  }
  std::copy(wanted.begin(), wanted.end(), from());
}

void Writer::statement() {
  if (statements_left == 0) return;
  --statements_left;
  const Production* production = choices.pick(enabled_);
  if (production->nests && (scope.nesting >= kMaxNesting || statements_left == 0)) production = choices.pick(enabled_);
  if (!production->nests || scope.nesting < kMaxNesting) production->write(*this);
  while (free_items() > kMaxFreeItems) discard();
}

void Writer::statements(std::size_t most) {
  for (std::size_t count = choices.between(1, most); count > 0; --count) statement();
}

std::string Writer::nested(const std::function<void()>& write) {
  Scope outer_scope = scope;
  std::string outer_code = std::exchange(code, {});
  ++scope.nesting;
  write();
  scope = std::move(outer_scope);
  return std::exchange(code, std::move(outer_code));
}

std::string Writer::body(std::size_t base, const Shapes& gives) {
  return nested([&] {
    scope.floor = base;
    statements(4);
    settle(base, gives);
  });
}

std::string Writer::detached_body(const Shapes& takes, const Shapes& gives, std::size_t repeats) {
  return nested([&] {
    scope.stack = takes;
    scope.floor = 0;
    scope.repeats *= repeats;
    scope.exits.clear();
    statements(3);
    settle(0, gives);
  });
}

std::string Writer::new_name() {
  constexpr std::string_view kLetters = "ACHIJKLMNOQUVWXYZhijlmqsuvwy";
  const auto letter = [&] { return choices.pick(kLetters); };
  std::string name;
  for (int attempt = 0; name.empty() || std::ranges::count(names_, name) > 0; ++attempt) {
    const bool is_short = has_short_names_ && attempt < 4;
    name = is_short && choices.chance(70) ? "" : is_short ? "." : std::string{'_', letter(), letter()};
    name += has_unicode && choices.chance(30) ? std::string(choices.pick({"é", "λ", "中"})) : std::string(1, letter());
  }
  return names_.emplace_back(name);
}

Shape Writer::any_shape() {
  return choices.pick<Shape>({kNumber,
                              kNumber,
                              kNumber,
                              kAny,
                              kAny,
                              kCharacter,
                              kList,
                              kList,
                              kText,
                              {Kind::list, Kind::number},
                              {Kind::list, Kind::any, 1}});
}

Shapes Writer::any_shapes(std::size_t most) {
  Shapes shapes(choices.below(most + 1));
  for (Shape& shape : shapes) shape = any_shape();
  return shapes;
}

Program generate(fuzz::Choices& choices, const fuzz::RuleFilter& allows) {
  return generate_at(full_scale(), choices, allows);
}

Program generate_briefly(fuzz::Choices& choices) {
  // A few rounds are enough for the eager engine, and 24 make a loop hot for the fast one.
  static const Scale brief = {.max_repeats = {3, 4, 6, 24}, .statements = {1, 2, 3, 4, 6, 9}};
  // No byte steers a choice among so many, so a fuzzer cannot breed a corpus of only the slow programs.
  const bool is_full = choices.below(1000) < 50;
  return generate_at(is_full ? full_scale() : brief, choices, fuzz::any_rule);
}

}  // namespace rescheck::res::generator
