#include "harness/habits/sample.hpp"

#include "harness/habits/reading.hpp"
#include "harness/suite/reference_run.hpp"

namespace rescheck {

std::optional<std::string> Sample::rest(const Habits& habits) const {
  const std::string output = after_banner(habits, outcome.output);
  const Printout::Match matched = printout.match(output, habits);
  return matched.is_whole ? std::optional(output.substr(matched.output_size)) : std::nullopt;
}

Samples take_samples(const Language& language, const std::vector<std::string_view>& codes, const RunProgram& run) {
  Samples samples;
  for (const std::string_view code : codes) {
    const Program program = {std::string(code), "", {}};
    const ReferenceRun reference(language, program, false);
    const std::string& output = reference.outcome.output;
    const auto& printers = reference.record.printers;
    samples.push_back({{output, output, reference.record}, printers.empty() ? "" : printers.front(), run(program)});
    if (samples.back().outcome.status == Status::timeout) break;
  }
  return samples;
}

Samples finished(Samples samples) {
  std::erase_if(samples, [](const Sample& sample) { return sample.outcome.status != Status::finished; });
  return samples;
}

}  // namespace rescheck
