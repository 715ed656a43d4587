#include "harness/report/json.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/protocol/json_bytes.hpp"
#include "harness/report/causes.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

template <class Parser>
auto read_named(const Json& object, const char* key, Parser parse) {
  const std::string name = object.at(key);
  const auto value = parse(name);
  if (!value) throw UserError(fmt::format("unknown {} `{}`", key, clipped(name, 40)));
  return *value;
}

void write_evidence(Json& object, const Evidence& evidence) {
  put_bytes(object, "code", evidence.code);
  if (!evidence.code_run.empty()) put_bytes(object, "code_run", evidence.code_run);
  if (evidence.control) put_bytes(object, "control", *evidence.control);
  put_bytes(object, "stdin", evidence.input);
  put_files(object, evidence.files);

  Json expected = Json::object();
  put_bytes(expected, "stdout", evidence.expected.output);
  if (evidence.expected.stack) put_bytes(expected, "stack", *evidence.expected.stack);
  if (evidence.expected.error) put_bytes(expected, "error", *evidence.expected.error);
  object["expected"] = std::move(expected);

  const Outcome& outcome = evidence.actual;
  Json actual = {{"status", to_string(outcome.status)}};
  put_bytes(actual, "stdout", outcome.output);
  if (outcome.stack) put_bytes(actual, "stack", *outcome.stack);
  if (!outcome.fault.kind.empty()) put_bytes(actual, "error", outcome.fault.kind);
  if (!outcome.fault.message.empty()) put_bytes(actual, "message", outcome.fault.message);
  put_bytes(actual, "stderr", outcome.diagnostics);
  object["actual"] = std::move(actual);
  object["rerun"] = evidence.rerun;
}

Evidence read_evidence(const Json& object) {
  const auto bytes = [](const Json& from, const char* key) { return get_bytes(from, key).value_or(""); };
  const Json& expected = object.at("expected");
  const Json& actual = object.at("actual");
  Outcome outcome;
  outcome.status = read_named(actual, "status", parse_status);
  outcome.output = bytes(actual, "stdout");
  outcome.stack = get_bytes(actual, "stack");
  outcome.fault.kind = bytes(actual, "error");
  outcome.fault.message = bytes(actual, "message");
  outcome.diagnostics = bytes(actual, "stderr");
  return {.code = bytes(object, "code"),
          .code_run = bytes(object, "code_run"),
          .input = bytes(object, "stdin"),
          .expected = {bytes(expected, "stdout"), get_bytes(expected, "stack"), get_bytes(expected, "error")},
          .actual = std::move(outcome),
          .rerun = bytes(object, "rerun"),
          .control = get_bytes(object, "control"),
          .files = get_files(object)};
}

void put_uses(Json& object, const std::vector<RuleUse>& uses) {
  for (const RuleUse& use : uses) object["uses"][use.rule].push_back(use.operator_name);
}

std::vector<RuleUse> get_uses(const Json& object) {
  std::vector<RuleUse> uses;
  for (const auto& [rule, names] : object.value("uses", std::map<std::string, std::vector<std::string>>())) {
    for (const std::string& name : names) uses.push_back({rule, name});
  }
  return uses;
}

Json write_case(const CaseResult& each) {
  Json object = {{"id", each.id},
                 {"verdict", to_string(each.verdict)},
                 {"implementation", each.implementation},
                 {"language", each.language},
                 {"level", to_string(each.level)},
                 {"expects_error", each.expects_error},
                 {"rules", each.rules},
                 {"relies_on", each.relies_on},
                 {"file", each.file},
                 {"line", each.line},
                 {"position", each.position}};
  put_uses(object, each.uses);
  if (!each.reason.empty()) object["reason"] = each.reason;
  if (each.is_flaky) object["flaky"] = true;
  if (each.time) object["time"] = each.time->count();
  if (!conforms(each.verdict) && !each.operators.empty()) object["operators"] = each.operators;
  if (!each.probe_operators.empty()) object["probe_operators"] = each.probe_operators;
  if (each.evidence) write_evidence(object, *each.evidence);
  if (each.reduction) {
    Json reduced = {{"suspect", each.reduction->suspect}, {"relies_on", each.reduction->relies_on}};
    put_uses(reduced, each.reduction->uses);
    if (each.reduction->starts_at_suspect) reduced["starts_at_suspect"] = true;
    write_evidence(reduced, each.reduction->evidence);
    reduced.erase("rerun");
    object["reduced"] = std::move(reduced);
  }
  return object;
}

CaseResult read_case_result(const Json& object) {
  CaseResult each = {.id = object.at("id"),
                     .implementation = object.at("implementation"),
                     .language = object.at("language"),
                     .level = read_named(object, "level", parse_level),
                     .expects_error = object.at("expects_error"),
                     .verdict = read_named(object, "verdict", parse_verdict),
                     .reason = object.value("reason", ""),
                     .rules = object.at("rules"),
                     .relies_on = object.at("relies_on"),
                     .file = object.at("file"),
                     .line = object.at("line"),
                     .position = object.at("position"),
                     .evidence = std::nullopt,
                     .operators = object.value("operators", std::vector<std::string>()),
                     .probe_operators = object.value("probe_operators", std::vector<std::string>())};
  each.uses = get_uses(object);
  each.is_flaky = object.value("flaky", false);
  if (object.contains("time")) each.time.emplace(object.at("time").get<double>());
  if (misbehaves(each.verdict)) each.evidence = read_evidence(object);
  if (const auto reduced = object.find("reduced"); each.evidence && reduced != object.end())
    each.reduction = {reduced->at("suspect"), reduced->at("relies_on"), read_evidence(*reduced),
                      reduced->value("starts_at_suspect", false), get_uses(*reduced)};
  return each;
}

Json write_run(const RunInfo& run) {
  Json object = {{"implementation", run.implementation},
                 {"version", run.version},
                 {"suite_version", run.suite_version},
                 {"level", to_string(run.level)},
                 {"without", run.without},
                 {"shard", fmt::format("{}/{}", run.shard.index, run.shard.count)},
                 {"beyond_level", run.beyond_level},
                 {"problems", run.problems}};
  if (!run.notes.empty()) object["notes"] = run.notes;
  if (run.is_incomplete) object["incomplete"] = true;
  return object;
}

RunInfo read_run(const Json& object) {
  return {.implementation = object.at("implementation"),
          .version = object.at("version"),
          .suite_version = object.at("suite_version"),
          .level = read_named(object, "level", parse_level),
          .without = object.at("without"),
          .shard = parse_shard(object.at("shard").get<std::string>()),
          .beyond_level = object.at("beyond_level"),
          .problems = object.at("problems"),
          .notes = object.value("notes", std::vector<std::string>()),
          .is_incomplete = object.value("incomplete", false)};
}

Json write_habit(const FoundHabit& habit) {
  Json object = {{"implementation", habit.implementation},
                 {"language", habit.language},
                 {"name", habit.note.name},
                 {"text", habit.note.text}};
  if (!habit.note.rule.empty()) object["rule"] = habit.note.rule;
  return object;
}

Json write_missing(const MissingOperator& missing) {
  Json object = {{"implementation", missing.implementation},
                 {"language", missing.language},
                 {"name", missing.name},
                 {"rule", missing.rule}};
  if (!missing.program.empty()) object["program"] = missing.program;
  return object;
}

Json write_cause(const Cause& cause) {
  constexpr std::array<std::string_view, 4> kKindNames = {"fault", "habit", "missing-operator", "flaky"};
  Json object = {{"implementation", cause.cases.front()->implementation},
                 {"language", cause.cases.front()->language},
                 {"kind", kKindNames.at(static_cast<std::size_t>(cause.kind))},
                 {"rule", cause.rule}};
  put_bytes(object, "program", cause.program);
  for (const CaseResult* each : cause.cases) object["cases"].push_back(each->id);
  return object;
}

/// A result from an earlier release has none of these.
void read_diagnosis(const Json& root, Result& result) {
  for (const Json& habit : root.value("habits", Json::array())) {
    result.habits.push_back({habit.at("implementation"),
                             habit.at("language"),
                             {habit.at("name"), habit.at("text"), habit.value("rule", "")}});
  }
  for (const Json& missing : root.value("missing_operators", Json::array())) {
    result.missing_operators.push_back({missing.at("implementation"), missing.at("language"), missing.at("name"),
                                        missing.at("rule"), missing.value("program", "")});
  }
  for (const Json& object : root.value("further_cases", Json::array()))
    result.further_cases.push_back(read_case_result(object));
}

Result read_result(const Json& root) {
  if (const long long format = root.at("format"); format > kResultFormat) {
    throw UserError(fmt::format("format {} is newer than this program, which reads up to format {}; upgrade rescheck",
                                format, kResultFormat));
  }
  Result result;
  for (const Json& run : root.at("runs")) result.runs.push_back(read_run(run));
  if (result.runs.empty()) throw UserError("it has no run");
  for (const Json& rule : root.at("rules")) {
    result.rules[rule.at("language")].push_back(
        {rule.at("id"), read_named(rule, "level", parse_level), rule.value("feature", ""), rule.at("text")});
  }
  const auto names = result.implementations();
  for (const Json& object : root.at("cases")) {
    const CaseResult& each = result.cases.emplace_back(read_case_result(object));
    if (std::find(names.begin(), names.end(), each.implementation) == names.end())
      throw UserError("a case belongs to no run");
    // A language folder need have no rules.
    result.rules.try_emplace(each.language);
  }
  read_diagnosis(root, result);
  return result;
}

/// One item a line, so that two reports can be compared with diff, and so that no tree of the whole is ever built.
class ArrayWriter {
 public:
  void add(const Json& item) {
    text_ += (text_.empty() ? "\n    " : ",\n    ") + item.dump(-1, ' ', true, Json::error_handler_t::replace);
  }
  [[nodiscard]] std::string text() const { return text_.empty() ? "[]" : "[" + text_ + "\n  ]"; }

 private:
  std::string text_;
};

template <class Item>
std::string array_of(const std::vector<Item>& items, Json (*write)(const Item&)) {
  ArrayWriter array;
  for (const Item& item : items) array.add(write(item));
  return array.text();
}

}  // namespace

std::string render_json(const Result& result) {
  ArrayWriter rules;
  for (const auto& [language, book] : result.rules) {
    for (const Rule& rule : book) {
      Json object = {{"language", language}, {"id", rule.id}, {"level", to_string(rule.level)}, {"text", rule.text}};
      if (!rule.feature.empty()) object["feature"] = rule.feature;
      rules.add(object);
    }
  }
  std::vector<Cause> causes;
  for (const std::string& name : result.implementations())
    std::ranges::move(find_causes(result, name, true), std::back_inserter(causes));
  std::ranges::stable_sort(causes, std::greater(), [](const Cause& cause) { return cause.cases.size(); });
  const Summary counts = result.summary();
  const Json summary = {{"passed", counts.passed}, {"failed", counts.failed}, {"skipped", counts.skipped}};
  std::string text = fmt::format("{{\n  \"format\": {}", kResultFormat);
  const auto add = [&](std::string_view key, std::string_view value) {
    text += fmt::format(",\n  \"{}\": {}", key, value);
  };
  add("summary", summary.dump());
  if (result.is_incomplete()) add("incomplete", "true");
  add("runs", array_of(result.runs, write_run));
  add("habits", array_of(result.habits, write_habit));
  add("causes", array_of(causes, write_cause));
  add("missing_operators", array_of(result.missing_operators, write_missing));
  add("cases", array_of(result.cases, write_case));
  add("further_cases", array_of(result.further_cases, write_case));
  add("rules", rules.text());
  return text + "\n}\n";
}

Result parse_json_result(std::string_view text, std::string_view file) {
  const auto refusal = [&](std::string_view cause) {
    return UserError(
        fmt::format("{}: cannot read this as a result of `rescheck run --json`: {}", visible(file), visible(cause)));
  };
  try {
    return read_result(parse_json_object(text));
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    throw refusal(cause.substr(cause.find(' ') + 1));
  } catch (const UserError& error) {
    throw refusal(error.what());
  }
}

Result load_json_result(const std::string& file) {
  constexpr std::uint64_t kMaxResultBytes = 1024 * kMebibyte;
  return parse_json_result(decode_text(read_file(file, kMaxResultBytes), file), file);
}

}  // namespace rescheck
