#include "harness/run/operator_check.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/run/specimen.hpp"
#include "interp/core/text.hpp"

namespace rescheck {
namespace {

/// Where the name stands in an example: as a word if it can, since `or` is also inside `:import`.
std::size_t place_of(std::string_view name, const std::string& code) {
  const std::size_t word = (" " + code + " ").find(fmt::format(" {} ", name));
  return word != std::string::npos ? word : code.find(name);
}

/// How a program ends on the target, and what it prints. With nothing expected, all of that comes back as evidence.
std::pair<Status, std::string> ending_of(CaseRunner& runner, Program program) {
  Case each;
  each.language = &runner.rules().language();
  each.program = std::move(program);
  const std::optional<Evidence> evidence = runner.run(each).evidence;
  return evidence ? std::pair(evidence->actual.status, evidence->actual.output)
                  : std::pair(Status::finished, std::string());
}

}  // namespace

const OperatorExamples* find_operator(const Language& language, std::string_view name) {
  const auto& all = language.examples.operators;
  const auto found = std::ranges::find(all, name, &OperatorExamples::name);
  return found == all.end() ? nullptr : &*found;
}

bool has_finished(const CaseResult& result) {
  if (result.evidence) return result.evidence->actual.status == Status::finished;
  return conforms(result.verdict) && !result.expects_error;
}

const std::vector<OperatorCheck::Failure>& OperatorCheck::failures_of(const std::string& name) {
  return failures_.get(name, [&] {
    const OperatorExamples* examples = find_operator(runner_.rules().language(), name);
    return examples != nullptr ? try_examples(*examples) : std::vector<Failure>();
  });
}

std::vector<OperatorCheck::Failure> OperatorCheck::try_examples(const OperatorExamples& examples) {
  std::vector<Failure> failures;
  for (const std::string& code : examples.codes) {
    const Case example = make_specimen(runner_.rules(), {code, examples.input, examples.files}, false).as_case;
    CaseResult result = runner_.run(example);
    if (result.verdict == Verdict::skip) continue;
    if (has_finished(result) && !is_ignored(examples.name, example)) return {};
    failures.push_back({example.program, std::move(result)});
    if (failures.back().result.verdict == Verdict::timeout) break;
  }
  return failures;
}

/// A target that skips unknown names runs a program just the same with one of them in the operator's place.
bool OperatorCheck::is_ignored(std::string_view name, const Case& example) {
  if (rejects_undefined_names()) return false;
  const auto replacing = [&](std::size_t size, std::string_view text) {
    Program changed = example.program;
    changed.code.replace(place_of(name, changed.code), size, text);
    return changed;
  };
  const bool does_nothing =
      make_specimen(runner_.rules(), replacing(name.size(), " "), false).as_case.expected == example.expected;
  if (does_nothing) return false;
  const std::string_view undefined = runner_.rules().language().examples.undefined_name;
  const auto ending = ending_of(runner_, example.program);
  const auto ends_alike_replacing = [&](std::size_t size) {
    auto other = ending_of(runner_, replacing(size, undefined));
    // In some languages an unknown name is data, and gets printed.
    if (size == name.size()) replace_all(other.second, undefined, name);
    return other == ending;
  };
  // If it does not know the first character of a name, it may take the rest for other operators.
  return ends_alike_replacing(name.size()) || (name.size() > 1 && ends_alike_replacing(1));
}

bool OperatorCheck::rejects_undefined_names() {
  const Examples& examples = runner_.rules().language().examples;
  const std::string code = std::string(examples.undefined_name).append(examples.halt);
  return rejects_undefined_.get(code, [&] {
    return !has_finished(runner_.run(make_specimen(runner_.rules(), {code, "", {}}, false).as_case));
  });
}

}  // namespace rescheck
