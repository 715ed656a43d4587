#include "harness/site/examples.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/report/evidence_markup.hpp"
#include "harness/report/markup.hpp"
#include "harness/suite/reference_run.hpp"

namespace rescheck::site {
namespace {

constexpr std::size_t kExamplesOfRule = 2;
constexpr std::size_t kShortProgram = 200;

/// Less is plainer: a case that is about this rule, needs few others, and was written rather than found by a fuzzer.
auto rank_for(const Case& each, const std::string& rule, std::size_t rules_needed) {
  const bool is_found = each.id.find("regressions/") != std::string::npos;
  return std::tuple(each.program.code.size() > kShortProgram, is_found, each.rules.front() != rule, rules_needed);
}

}  // namespace

std::map<std::string, std::vector<const Case*>> choose_examples(const Suite& suite, const RuleBook& rules) {
  std::map<std::string, std::vector<const Case*>> examples;
  std::map<const Case*, std::size_t> rules_needed;
  for (const Case& each : suite.cases) {
    if (each.language != &rules.language() || each.rules.empty()) continue;
    const ReferenceRun run(*each.language, each.program, false);
    rules_needed[&each] = static_cast<std::size_t>(std::distance(run.record.rules.begin(), run.record.rules.end()));
    for (const std::string& id : each.rules) examples[id].push_back(&each);
  }
  for (auto& [id, cases] : examples) {
    const auto rank = [&, &rule = id](const Case* each) { return rank_for(*each, rule, rules_needed.at(each)); };
    std::ranges::stable_sort(cases, {}, rank);
    // A long program earns its place only where there is no short one.
    const auto count =
        std::ranges::count_if(cases, [](auto* each) { return each->program.code.size() <= kShortProgram; });
    cases.resize(std::clamp<std::size_t>(count, 1, kExamplesOfRule));
  }
  return examples;
}

const Case* showpiece_of(const Suite& suite, const RuleBook& rules) {
  const auto found = std::ranges::find(suite.cases, rules.example(), &Case::id);
  return found == suite.cases.end() ? nullptr : &*found;
}

std::string example_markup(const Context& context, const Case& each) {
  const auto& [output, stack, error] = each.expected;
  std::string result;
  if (!output.empty() || (!stack && !error)) result += labelled_pre("Prints", bounded_output_markup(output));
  if (stack) result += labelled_pre("Stack", bounded_code_markup(*stack));
  if (error) result += labelled_pre("Fails", escape_markup(*error), "bad");
  const std::string link = context.has_playground
                               ? fmt::format(R"(<a class="try" href="{}">Try it</a>)",
                                             context.links.playground(each.language->name, each.program))
                               : "";
  return fmt::format(R"(<div class="example" data-case="{}"><div><pre{}>{}</pre>{}</div><div>{}</div>{}</div>
)",
                     escape_markup(each.id),
                     each.program.code.find('\n') == std::string::npos ? "" : R"( class="rows")",
                     bounded_code_markup(each.program.code),
                     surroundings_markup(each.program.input, each.program.files), result, link);
}

}  // namespace rescheck::site
