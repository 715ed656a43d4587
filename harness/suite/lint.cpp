#include "harness/suite/lint.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "harness/run/judge.hpp"
#include "harness/suite/fairness.hpp"
#include "harness/suite/reference_run.hpp"
#include "interp/core/suggest.hpp"
#include "interp/core/text.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

/// Lints the cases of one language.
class Linter {
 public:
  Linter(const Suite::Book& book, std::vector<std::string>& problems) : book_(book), problems_(problems) {}

  void check(const Case& each) {
    ReferenceRun run(*each.language, each.program, each.expected.stack.has_value());
    // The harness reads through a habit, so a case depends on the rule that it breaks only by citing it.
    for (const std::string& id : each.rules) {
      const Rule* rule = book_.rules.find(id);
      if (rule != nullptr && !rule->broken_by.empty() && !run.record.print_ends.empty()) run.record.rules.insert(id);
    }
    if (each.language->is_built_in()) {
      if (run.outcome.status == Status::limit) complain(each, "reaches a limit on the reference; make it smaller");
      if (book_.is_among_paths && each.level != Level::may) check_fairness(each, run);
    } else {
      check_expectation(each, run.outcome);
      // Nothing is measured, so its level and features are held to the rules that it cites.
      for (const std::string& id : each.rules) {
        if (const Rule* rule = book_.rules.find(id)) run.record.rules.insert(rule->id);
      }
    }
    check_novelty(each);
    check_citations(each, run.record);
    check_reliance(each, run.record);
    for (const std::string& feature : each.features) {
      const auto& known = book_.rules.features();
      if (!is_listed(known, feature))
        complain(each, "has the " + describe_unknown("feature", feature,
                                                     std::vector<std::string_view>(known.begin(), known.end())));
    }
    // An entry that only ever fails has not been shown to work.
    if (!each.expected.error) entries_run_.insert(run.record.entries.begin(), run.record.entries.end());
  }

  void check_coverage() {
    if (!book_.is_among_paths) return;
    const std::string file = visible(book_.rules.file());
    for (const Rule& rule : book_.rules.rules()) {
      if (!rules_cited_.contains(rule.id))
        problems_.push_back(fmt::format("{}:{}: the rule {} has no case", file, rule.line, rule.id));
    }
    for (const std::string_view entry : book_.rules.language().entries) {
      if (!entries_run_.contains(entry))
        problems_.push_back(fmt::format("{}: no case that finishes runs the entry `{}`", file, visible(entry)));
    }
    check_operators();
  }

 private:
  /// A book that describes any operator must describe exactly those of the reference, each under the reference's rule.
  void check_operators() {
    if (book_.rules.operators().empty()) return;
    const std::string file = visible(book_.rules.file());
    std::map<std::string_view, std::string_view> undescribed;
    for (const OperatorExamples& each : book_.rules.language().examples.operators) undescribed[each.name] = each.rule;
    for (const OperatorNote& note : book_.rules.operators()) {
      for (const std::string& spelling : note.spellings) {
        if (const auto entry = undescribed.extract(spelling); entry.empty() || entry.mapped() != note.rule)
          problems_.push_back(fmt::format("{}:{}: `{}` is repeated, or is no operator of the rule {}", file, note.line,
                                          visible(spelling), note.rule));
      }
    }
    for (const auto& [name, rule] : undescribed)
      problems_.push_back(
          fmt::format("{}: `{}` is missing from the `operators` of the rule {}", file, visible(name), rule));
  }

  void complain(const Case& each, std::string_view problem) {
    problems_.push_back(fmt::format("{}:{}: {} {}", visible(each.file), each.line, each.id, problem));
  }

  /// A built-in reference is held to its cases. An external one is the authority, so the cases are held to it.
  void check_expectation(const Case& each, const Outcome& outcome) {
    if (outcome.status == Status::limit)
      return complain(each, "gets no result from the reference: " + visible(outcome.fault.message));
    Expectation expected = each.expected;
    if (!outcome.stack) expected.stack.reset();
    const Judgement judgement = judge(expected, outcome, outcome.fault.kind != kAnyError);
    if (judgement.verdict == Verdict::pass) return;
    complain(each, fmt::format("fails on the reference, which prints {}: {}",
                               visible_quoted(clipped(outcome.output, 80)), judgement.reason));
  }

  void check_fairness(const Case& each, const ReferenceRun& run) {
    const std::uint64_t work = plain_work(run.record, run.outcome);
    if (work <= fair_work(kDefaultTimeout) || run.outcome.status == Status::limit) return;
    complain(each, fmt::format(
                       "takes an interpreter that copies its lists at least {} steps, and {} are fair; make it smaller",
                       work, fair_work(kDefaultTimeout)));
  }

  void check_novelty(const Case& each) {
    std::vector<const Case*>& earlier = cases_by_code_[each.program.code];
    const auto twin = std::find_if(earlier.begin(), earlier.end(), [&](const Case* other) {
      return other->program == each.program && other->expected == each.expected;
    });
    if (twin == earlier.end()) return earlier.push_back(&each);
    complain(each, fmt::format("has the same program, input and expectation as {} at {}:{}; remove one of them",
                               (*twin)->id, visible((*twin)->file), (*twin)->line));
  }

  void check_citations(const Case& each, const RunRecord& record) {
    // `promote` cannot tell what a language folder's finding is about.
    const bool may_cite_none = !each.language->is_built_in() && each.id.starts_with("regressions/");
    if (each.rules.empty() && book_.is_among_paths && !may_cite_none) complain(each, "cites no rule; add `rules`");
    for (const std::string& id : each.rules) {
      rules_cited_.insert(id);
      if (book_.rules.find(id) == nullptr) {
        std::vector<std::string_view> ids;
        for (const Rule& rule : book_.rules.rules()) ids.push_back(rule.id);
        complain(each, "cites the " + describe_unknown("rule", id, ids));
      } else if (!record.rules.contains(id)) {
        complain(each, fmt::format("cites {}, which its run never touches", id));
      }
    }
  }

  void check_reliance(const Case& each, const RunRecord& record) {
    for (const std::string_view id : record.rules) {
      const Rule* rule = book_.rules.find(id);
      if (rule == nullptr) {
        complain(each, fmt::format("relies on {}, which is missing from {}", id, visible(book_.rules.file())));
        continue;
      }
      if (rule->level > each.level) {
        complain(each,
                 fmt::format("has level {} but relies on {}, which has level {}; avoid that rule, or lower the level",
                             to_string(each.level), id, to_string(rule->level)));
      }
      if (!rule->feature.empty() && !is_listed(each.features, rule->feature)) {
        complain(each,
                 fmt::format("relies on {} without declaring its feature; add `features: [{}]`", id, rule->feature));
      }
    }
  }

  const Suite::Book& book_;
  std::vector<std::string>& problems_;
  std::map<std::string_view, std::vector<const Case*>> cases_by_code_;
  std::set<std::string_view> rules_cited_;
  std::set<std::string_view> entries_run_;
};

}  // namespace

std::vector<std::string> lint(const Suite& suite) {
  std::vector<std::string> problems;
  for (const Suite::Book& book : suite.books) {
    Linter linter(book, problems);
    for (const Case& each : suite.cases) {
      if (each.language == &book.rules.language()) linter.check(each);
    }
    linter.check_coverage();
  }
  return problems;
}

}  // namespace rescheck
