#include "fuzz/targets/fuzz_target.hpp"

#include <array>

#include "fuzz/generate/raw.hpp"
#include "fuzz/oracle/differential.hpp"
#include "fuzz/oracle/invariants.hpp"
#include "interp/core/enum_names.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/suggest.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"

namespace rescheck::fuzz {
namespace {

// Mutated text often loops or grows for ever, and gains nothing from doing so at length.
constexpr Limits kRawLimits = {.steps = 400, .depth = 1000, .memory_bytes = kMebibyte / 32, .output_bytes = 2048};
constexpr Limits kGeneratedLimits = fuzzing_limits(30'000);

Comparison naming(const Program& program, Comparison result) {
  if (result.agreement == Agreement::differ) result.detail += "\n  program: " + visible(program.code);
  return result;
}

}  // namespace

FuzzTarget::FuzzTarget(std::string_view name) {
  constexpr std::array<std::string_view, 3> kModeNames = {"raw", "generated", "invariants"};
  const std::size_t dash = name.rfind('-');
  const auto mode = enum_named<Mode>(kModeNames, name.substr(dash + 1));
  if (!mode) throw UserError(describe_unknown("kind of fuzz target", name.substr(dash + 1), kModeNames));
  language_ = &language_named(name.substr(0, dash));
  mode_ = *mode;
}

Comparison FuzzTarget::run(std::string_view bytes) const {
  if (mode_ == Mode::other) return check_(bytes);
  if (mode_ == Mode::invariants) return check_invariants(bytes);
  const Program program = *program_for(bytes);
  return naming(program, check_program(program, std::stoul(fingerprint(bytes), nullptr, 16)));
}

Comparison FuzzTarget::replay(std::string_view bytes) const {
  Comparison usual = run(bytes);
  if (usual.agreement == Agreement::differ || mode_ != Mode::raw) return usual;
  const Program program = from_raw(bytes);
  const auto engines = std::span(language_->engines).first(language_->engines.size() - 1);
  const Limits limits = fuzzing_limits(kSpecimenSteps);
  return naming(program, engines.empty()
                             ? check_repeatability(language_->reference(), program, limits, kGeneratedLimits)
                             : compare_engines(language_->reference(), engines, program, limits));
}

std::optional<Program> FuzzTarget::program_for(std::string_view bytes) const {
  if (mode_ == Mode::raw) return from_raw(bytes);
  if (mode_ != Mode::generated) return std::nullopt;
  Choices choices(bytes);
  const Dialect& dialect = dialect_of(*language_);
  return dialect.generate_briefly != nullptr ? dialect.generate_briefly(choices) : dialect.generate(choices, any_rule);
}

/// `lot` picks the limits, and for raw text the one engine that it gets, since there speed matters most.
Comparison FuzzTarget::check_program(const Program& program, std::size_t lot) const {
  const Limits usual = mode_ == Mode::raw ? kRawLimits : kGeneratedLimits;
  const Limits tight = tightened(usual, lot / 64 % kTightenings);
  auto engines = std::span(language_->engines).first(language_->engines.size() - 1);
  if (engines.empty()) return check_repeatability(language_->reference(), program, kGeneratedLimits, tight);
  if (mode_ == Mode::raw) engines = engines.subspan(lot / 8 % engines.size(), 1);
  return compare_engines(language_->reference(), engines, program, lot % 8 == 0 ? tight : usual);
}

Comparison FuzzTarget::check_invariants(std::string_view bytes) const {
  Choices choices(bytes);
  const Dialect& dialect = dialect_of(*language_);
  const Engine engine = choices.pick(language_->engines);
  if (choices.chance(70)) {
    const std::optional<Law> law = dialect.state_law(choices);
    return law ? check_law(engine, *law, kGeneratedLimits) : Comparison{Agreement::not_comparable};
  }
  const Limits tight = tightened(kGeneratedLimits, choices.below(kTightenings));
  const Program program = dialect.generate(choices, any_rule);
  return naming(program, check_repeatability(engine, program, kGeneratedLimits, tight));
}

}  // namespace rescheck::fuzz
