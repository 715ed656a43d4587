#include "fuzz/generate/grammar.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interp/core/text.hpp"

namespace rescheck::fuzz {
namespace {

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

Program Grammar::generate(Choices& choices, const RuleFilter& allows) const {
  constexpr int kTries = 6;
  const auto put_together = assemble != nullptr ? assemble : with_spaces;
  const std::size_t style = choices.below(256);
  Tokens pieces;
  Program program = {put_together(pieces, 0), alternatives.expand("⟨input⟩", choices), {}};
  const auto add = [&](std::string_view text, Status wanted) {
    for (int tries = 0; tries < kTries; ++tries) {
      pieces.push_back(alternatives.expand(text, choices));
      Program longer = {put_together(pieces, style), program.input, program.files};
      if (ends_as(wanted, language, longer, allows)) {
        program = std::move(longer);
        return;
      }
      pieces.pop_back();
    }
  };
  if (choices.chance(40)) {
    for (const auto& [path, text] : files)
      program.files.push_back({std::string(path), alternatives.expand(text, choices)});
  }
  for (std::size_t count = choices.between(1, 5); count > 0; --count) add("⟨piece⟩", Status::finished);
  if (choices.chance(12)) add(choices.chance(70) ? "⟨mistake⟩" : "⟨piece⟩", Status::error);
  if (choices.chance(2)) add("⟨endless⟩", Status::limit);
  return program;
}

Law Grammar::state_law(Choices& choices) const {
  const LawPattern& pattern = laws[choices.below(laws.size())];
  Tokens parts;
  for (const std::string_view part : pattern.parts) parts.push_back(alternatives.expand(part, choices));
  const std::string input = alternatives.expand("⟨input⟩", choices);
  const auto program_of = [&](std::string_view text) {
    Program program = {std::string(text), input, {}};
    for (std::size_t index = 0; index < parts.size(); ++index)
      replace_all(program.code, fmt::format("⟨{}⟩", index + 1), parts[index]);
    return program;
  };
  return {pattern.name, program_of(pattern.left), program_of(pattern.right)};
}

}  // namespace rescheck::fuzz
