#include "harness/report/json.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/protocol/json_bytes.hpp"
#include "interp/core/errors.hpp"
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
  put_bytes(object, "stdin", evidence.input);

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
          .rerun = bytes(object, "rerun")};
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
  if (!each.reason.empty()) object["reason"] = each.reason;
  if (each.evidence) write_evidence(object, *each.evidence);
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
                     .evidence = std::nullopt};
  if (misbehaves(each.verdict)) each.evidence = read_evidence(object);
  return each;
}

Json write_run(const RunInfo& run) {
  return {{"implementation", run.implementation},
          {"version", run.version},
          {"suite_version", run.suite_version},
          {"level", to_string(run.level)},
          {"without", run.without},
          {"shard", fmt::format("{}/{}", run.shard.index, run.shard.count)},
          {"beyond_level", run.beyond_level},
          {"problems", run.problems}};
}

RunInfo read_run(const Json& object) {
  return {.implementation = object.at("implementation"),
          .version = object.at("version"),
          .suite_version = object.at("suite_version"),
          .level = read_named(object, "level", parse_level),
          .without = object.at("without"),
          .shard = parse_shard(object.at("shard").get<std::string>()),
          .beyond_level = object.at("beyond_level"),
          .problems = object.at("problems")};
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
  }
  return result;
}

/// One item a line, so that two reports can be compared with diff, and so that no tree of the whole is ever built.
class ArrayWriter {
 public:
  void add(const Json& item) {
    text_ += (text_.empty() ? "\n    " : ",\n    ") + item.dump(-1, ' ', true, Json::error_handler_t::replace);
  }
  [[nodiscard]] std::string text() const { return "[" + text_ + "\n  ]"; }

 private:
  std::string text_;
};

}  // namespace

std::string render_json(const Result& result) {
  ArrayWriter runs;
  ArrayWriter rules;
  ArrayWriter cases;
  for (const RunInfo& run : result.runs) runs.add(write_run(run));
  for (const auto& [language, book] : result.rules) {
    for (const Rule& rule : book) {
      Json object = {{"language", language}, {"id", rule.id}, {"level", to_string(rule.level)}, {"text", rule.text}};
      if (!rule.feature.empty()) object["feature"] = rule.feature;
      rules.add(object);
    }
  }
  for (const CaseResult& each : result.cases) cases.add(write_case(each));
  const Summary counts = result.summary();
  const Json summary = {{"passed", counts.passed}, {"failed", counts.failed}, {"skipped", counts.skipped}};
  return fmt::format(
      "{{\n  \"format\": {},\n  \"summary\": {},\n  \"runs\": {},\n  \"cases\": {},\n  \"rules\": {}\n}}\n",
      kResultFormat, summary.dump(), runs.text(), cases.text(), rules.text());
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

}  // namespace rescheck
