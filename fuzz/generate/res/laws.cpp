// What must hold of any Res interpreter, checked without a second one.

#include <algorithm>

#include "fuzz/generate/res/writer.hpp"
#include "interp/res/language.hpp"

namespace rescheck::res::generator {
namespace {

using fuzz::Law;

/// Whether a rule lets a program tell that it runs inside something else.
bool shows_context(std::string_view rule) {
  return rule == "self.program" || rule == "name.any-entry" || rule == "return.empty-label";
}

bool keeps_apart(std::string_view rule) {
  return !shows_context(rule) && rule != "input.char" && rule != "delay.under" && rule != "block.deep";
}

bool is_blind_to_context(const Program& program) {
  RunRecord record;
  const Outcome outcome =
      language().reference().run(program, {.limits = {.steps = 50'000, .output_bytes = 1 << 16}, .record = &record});
  return outcome.status != Status::limit && std::none_of(record.rules.begin(), record.rules.end(), shows_context);
}

std::optional<Law> law_if_blind(std::string_view name, const std::string& left, const std::string& right) {
  Law law = {name, {left, "", {}}, {right, "", {}}};
  return is_blind_to_context(law.left) && is_blind_to_context(law.right) ? std::optional(law) : std::nullopt;
}

/// Code that leaves these shapes on top of whatever it has computed.
std::string prepare(Writer& w, const Shapes& shapes) {
  w.statements_left = 8;
  w.statements(4);
  w.provide(shapes);
  return w.code;
}

std::optional<Law> tail_loops_stay_shallow(Writer& w) {
  const std::string idle = w.nested([&] { write_literal(w, kAny); }) + "x";
  const std::string loop =
      "{" + idle +
      w.choices.pick({"1-:!z?E}E", "1-:!z?'aF}E", "1-:{Q}z?E}'Q&OQ", "1-:{{Q}E}z?E}'Q&O{Q}'aF", "1-:!z?W}'E'W&:E"});
  return Law{"a tail loop does not deepen the block stack", {"2" + loop, "", {}}, {"#d60" + loop, "", {}}, 16};
}

std::optional<Law> copies_are_independent(Writer& w) {
  const std::string start = prepare(w, {kList});
  const Shape list = w.from_top(0);
  w.variables.clear();
  w.operators.clear();
  w.statements_left = 6;
  const std::string change = w.detached_body({list}, {});
  const std::string store = "\"`copy\"S";
  const std::string changed_copy = w.choices.pick<std::string>({":", store + "`copy`copy", "1$G:$S\\$S\\"}) + change;
  // The first keeps a copy that is made item by item.
  return law_if_blind("a copy is independent of its original", w.prelude + start + ":1$G($S)\\" + change,
                      w.prelude + start + changed_copy);
}

std::optional<Law> round_trips_restore(Writer& w) {
  const std::string start = prepare(w, {kAny, kAny, kAny, kList});
  const std::string position = w.nested([&] { write_literal(w, kNumber); });
  const std::string places = whole_number(w.choices.below(4));
  const auto [name, trip] = w.choices.pick<std::pair<std::string_view, std::string>>({
      {"slice then concat restores a list", position + "$/$+"},
      {"bury then dig restores the stack", places + "B" + places + "D"},
      {"`(` then `)` restores a list", "()"},
      {"a rotation and its reverse restore a list", "(" + position + "r" + position + "~r)"},
  });
  return law_if_blind(name, w.prelude + start, w.prelude + start + trip);
}

std::optional<Law> wrapping_keeps_the_result(fuzz::Choices& choices) {
  const std::string code = generate(choices, keeps_apart).code;
  if (std::ranges::count(code, '{') != std::ranges::count(code, '}')) return std::nullopt;
  return law_if_blind("wrapping code in an operator keeps its result", code, "{" + code + "}'¤&O¤");
}

}  // namespace

std::optional<Law> state_law(fuzz::Choices& choices) {
  if (choices.chance(25)) return wrapping_keeps_the_result(choices);
  const fuzz::RuleFilter allows = keeps_apart;
  Writer w(choices, allows);
  return choices.pick({tail_loops_stay_shallow, copies_are_independent, copies_are_independent, round_trips_restore,
                       round_trips_restore})(w);
}

}  // namespace rescheck::res::generator
