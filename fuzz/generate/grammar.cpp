#include "fuzz/generate/grammar.hpp"

#include <algorithm>

namespace rescheck::fuzz {
namespace {

/// The text with each `⟨name⟩` replaced, from left to right.
std::string substitute(std::string_view text, const std::function<std::string(std::string_view)>& meaning_of) {
  constexpr std::string_view kOpen = "⟨";
  constexpr std::string_view kClose = "⟩";
  std::string result;
  for (std::size_t open = 0; (open = text.find(kOpen)) != std::string_view::npos;) {
    const std::size_t close = text.find(kClose, open);
    result += text.substr(0, open);
    result += meaning_of(text.substr(0, close).substr(open + kOpen.size()));
    text.remove_prefix(close + kClose.size());
  }
  return result.append(text);
}

std::size_t number_in(std::string_view digits) { return std::stoul(std::string(digits)); }

std::string expand_within(const Grammar& grammar, std::string_view text, Choices& choices, std::size_t depth) {
  return substitute(text, [&](std::string_view name) {
    if (const std::size_t dots = name.find(".."); dots != std::string_view::npos) {
      return std::to_string(choices.between(number_in(name.substr(0, dots)), number_in(name.substr(dots + 2))));
    }
    constexpr std::size_t kMaxDepth = 7;
    const auto& options = grammar.alternatives.at(name);
    const bool must_end = choices.between(2, kMaxDepth) < depth;
    return expand_within(grammar, must_end ? options.front() : choices.pick(options), choices, depth + 1);
  });
}

bool ends_as(Status status, const Language& language, const Program& program, const RuleFilter& allows) {
  constexpr Limits kLimits = {.steps = 8000, .memory_bytes = kMebibyte};
  RunRecord record;
  const Outcome outcome =
      language.reference().run(program, {.limits = kLimits, .wants_stack = false, .record = &record});
  return outcome.status == status && std::all_of(record.rules.begin(), record.rules.end(), allows);
}

std::string with_spaces(const Tokens& pieces, std::size_t /*style*/) {
  std::string code;
  for (const std::string& piece : pieces) code.append(code.empty() ? "" : " ").append(piece);
  return code;
}

}  // namespace

std::string Grammar::expand(std::string_view text, Choices& choices) const {
  return expand_within(*this, text, choices, 0);
}

Program Grammar::generate(Choices& choices, const RuleFilter& allows) const {
  constexpr int kTries = 6;
  const auto put_together = assemble != nullptr ? assemble : with_spaces;
  const std::size_t style = choices.below(256);
  Tokens pieces;
  Program program = {put_together(pieces, 0), expand("⟨input⟩", choices), {}};
  const auto add = [&](std::string_view text, Status wanted) {
    for (int tries = 0; tries < kTries; ++tries) {
      pieces.push_back(expand(text, choices));
      Program longer = {put_together(pieces, style), program.input, program.files};
      if (ends_as(wanted, language, longer, allows)) {
        program = std::move(longer);
        return;
      }
      pieces.pop_back();
    }
  };
  if (choices.chance(40)) {
    for (const auto& [path, text] : files) program.files.push_back({std::string(path), expand(text, choices)});
  }
  for (std::size_t count = choices.between(1, 5); count > 0; --count) add("⟨piece⟩", Status::finished);
  if (choices.chance(12)) add(choices.chance(70) ? "⟨mistake⟩" : "⟨piece⟩", Status::error);
  if (choices.chance(2)) add("⟨endless⟩", Status::limit);
  return program;
}

Law Grammar::state_law(Choices& choices) const {
  const LawPattern& pattern = laws[choices.below(laws.size())];
  Tokens parts;
  for (const std::string_view part : pattern.parts) parts.push_back(expand(part, choices));
  const std::string input = expand("⟨input⟩", choices);
  const auto program_of = [&](std::string_view text) {
    return Program{substitute(text, [&](std::string_view name) { return parts.at(number_in(name) - 1); }), input, {}};
  };
  return {pattern.name, program_of(pattern.left), program_of(pattern.right)};
}

}  // namespace rescheck::fuzz
