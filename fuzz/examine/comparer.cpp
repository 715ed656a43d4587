#include "fuzz/examine/comparer.hpp"

#include <fmt/format.h>

#include <sstream>

#include "fuzz/oracle/differential.hpp"
#include "fuzz/oracle/invariants.hpp"
#include "harness/protocol/adapter_protocol.hpp"
#include "harness/protocol/base64.hpp"
#include "harness/system/files.hpp"
#include "harness/target/target.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr Limits kSpecimenLimits = fuzzing_limits(kSpecimenSteps);

Comparison compare_own(const Language& language, std::span<const Engine> engines, bool is_thorough,
                       const Program& program) {
  const Engine& reference = language.reference();
  const std::size_t lot = std::hash<std::string>()(program.code) % (8 * kTightenings);
  const Limits tight = tightened(kSpecimenLimits, lot % kTightenings);
  if (engines.empty() || &engines.front() == &reference)
    return check_repeatability(reference, program, kSpecimenLimits, tight);
  if (is_thorough) return compare_thoroughly(reference, engines, program, kSpecimenLimits);
  Comparison usual = compare_engines(reference, engines, program, kSpecimenLimits);
  if (usual.agreement == Agreement::differ || lot >= kTightenings) return usual;
  Comparison strained = compare_engines(reference, engines, program, tight);
  return strained.agreement == Agreement::differ ? strained : usual;
}

/// One line: the agreement as a digit, and for a difference its kind and detail in base64.
std::string encode_comparison(const Comparison& comparison) {
  return fmt::format("{} {} {}\n", static_cast<int>(comparison.agreement), to_base64(comparison.kind),
                     to_base64(comparison.detail));
}

Comparison decode_comparison(const std::string& line) {
  int agreement = 0;
  std::string kind;
  std::string detail;
  std::istringstream(line) >> agreement >> kind >> detail;
  return {static_cast<Agreement>(agreement), from_base64(kind).value_or(""), from_base64(detail).value_or("")};
}

}  // namespace

Comparer::Comparer(const Implementation& engines, const Language& language, bool is_thorough)
    : command_{{own_executable(), "compare", "--lang", std::string(language.name)}},
      bounds_{engines.timeout, kSpareOutputBytes, engines.memory_bytes} {
  auto& words = command_.words;
  if (!engines.engine.empty())
    words.insert(words.end(), {"--engine", std::string(language.engine(engines.engine).name)});
  if (is_thorough) words.emplace_back("--thorough");
}

Comparison Comparer::compare(const Program& program) {
  if (!child_) child_.emplace(command_);
  const Process::Event event = child_->run_to_line(adapter::encode_job({0, program}), bounds_);
  if (event == Process::Event::wrote_line) return decode_comparison(std::exchange(child_->output(), {}));
  const std::optional<Outcome> stopped = outcome_of_stopping(event, bounds_);
  Comparison result = stopped ? difference(std::string(to_string(stopped->status)), stopped->fault.message)
                              : difference("crash", child_->exit_status().describe());
  if (const std::string said = child_->take_errors(); !said.empty())
    result.detail += ": " + visible(clipped(said, 300));
  child_.reset();
  return result;
}

void serve_comparisons(const Language& language, const std::string& engine, bool is_thorough, Input& requests) {
  const std::span engines = engine.empty() ? std::span(language.engines).first(language.engines.size() - 1)
                                           : std::span(&language.engine(engine), 1);
  while (const auto line = requests.read_line())
    write_stdout(encode_comparison(compare_own(language, engines, is_thorough, adapter::decode_job(*line).program)));
}

}  // namespace rescheck::fuzz
