#include "harness/target/command_target.hpp"

#include "harness/suite/case.hpp"
#include "harness/suite/reference_run.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

/// False when there was nothing to replace.
bool replace_all(std::string& text, std::string_view old_part, std::string_view new_part) {
  bool replaced = false;
  for (std::size_t at = 0; (at = text.find(old_part, at)) != std::string::npos; at += new_part.size()) {
    text.replace(at, old_part.size(), new_part);
    replaced = true;
  }
  return replaced;
}

Outcome outcome_of_exit(const ExitStatus& exit) {
  constexpr int kLastErrorCode = 125;
  Outcome outcome;
  if (exit.code == 0) return outcome;
  outcome.status = exit.code && *exit.code <= kLastErrorCode ? Status::error : Status::crash;
  outcome.fault.message = exit.describe();
  return outcome;
}

}  // namespace

CommandTarget::CommandTarget(const Implementation& implementation, const Language& language)
    : implementation_(implementation),
      language_(language),
      program_file_(folder_.path() / program_file_name(language)),
      command_(implementation.command) {
  bool names_file = false;
  for (std::string& word : command_.words) names_file |= replace_all(word, "{file}", program_file_.string());
  if (!names_file && !implementation.habits.program_on_stdin) command_.words.push_back(program_file_.string());
}

std::string CommandTarget::obstacle(const Program& program) const {
  if (implementation_.habits.program_on_stdin && !program.input.empty()) {
    return "the program takes up standard input, so there is no room for the case's input";
  }
  Program tidied = program;
  tidied.code = decode_program(program.code, "code", language_.encoding).code;
  if (tidied == program) return {};
  const Outcome whole = ReferenceRun(language_, program, false).outcome;
  const Outcome other = ReferenceRun(language_, tidied, false).outcome;
  if (whole.status == other.status && whole.output == other.output) return {};
  return "it depends on a byte-order mark, a leading #!, CR LF or a final newline, which a file's reader may drop";
}

void CommandTarget::write_files(const Program& program) const {
  folder_.clear();
  create_file(program_file_, program.code);
  for (const auto& [path, content] : program.files) {
    if (!stays_inside(path)) throw UserError("the file " + visible_quoted(path) + " lies outside the program's folder");
    std::error_code reported_by_create_file;
    std::filesystem::create_directories((folder_.path() / path).parent_path(), reported_by_create_file);
    create_file(folder_.path() / path, content);
  }
}

Outcome CommandTarget::run(const Request& request) {
  const Program& program = request.program;
  write_files(program);
  const Bounds bounds = {implementation_.timeout, request.output_cap(), implementation_.memory_bytes};
  Process process(command_);
  const auto event =
      process.run_to_exit(implementation_.habits.program_on_stdin ? program.code : program.input, bounds);
  Outcome outcome =
      event == Process::Event::exited ? outcome_of_exit(process.exit_status()) : *outcome_of_stopping(event, bounds);
  outcome.output = std::move(process.output());
  outcome.diagnostics = process.take_errors();
  // The folder's name is random, and reports should be the same from run to run.
  replace_all(outcome.diagnostics, folder_.path().string() + "/", "");
  return outcome;
}

}  // namespace rescheck
