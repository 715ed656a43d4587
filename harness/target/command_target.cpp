#include "harness/target/command_target.hpp"

#include "harness/suite/case.hpp"
#include "harness/suite/reference_run.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/text.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

constexpr std::string_view kFilePlaceholder = "{file}";
constexpr std::string_view kCodePlaceholder = "{code}";

bool mentions(const std::vector<std::string>& words, std::string_view placeholder) {
  return std::ranges::any_of(words, [&](auto& word) { return word.find(placeholder) != std::string::npos; });
}

/// In one pass, since a program may hold either placeholder as text.
std::string fill_in(std::string_view word, std::string_view file, std::string_view code) {
  std::string filled;
  while (!word.empty()) {
    const bool is_file = word.starts_with(kFilePlaceholder);
    const bool is_code = word.starts_with(kCodePlaceholder);
    filled += is_file ? file : is_code ? code : word.substr(0, 1);
    word.remove_prefix(is_file ? kFilePlaceholder.size() : is_code ? kCodePlaceholder.size() : 1);
  }
  return filled;
}

std::string obstacle_as_argument(const std::vector<std::string>& words, std::string_view code) {
  // Linux takes 128 KiB for the whole word.
  constexpr std::size_t kLongestCode = 120'000;
  if (code.find('\0') != std::string_view::npos) return "the program holds a NUL, which no argument can";
  if (code.size() > kLongestCode) return "the program is too long for an argument";
  if (code.starts_with('-') && is_listed(words, kCodePlaceholder)) return "as an argument, it would pass for an option";
  return {};
}

Outcome outcome_of_exit(const ExitStatus& exit) {
  Outcome outcome;
  outcome.exit_status = exit.code;
  if (exit.code == 0) return outcome;
  outcome.status = Status::crash;
  outcome.fault.message = exit.describe();
  return outcome;
}

}  // namespace

bool has_placeholder(const Command& command) {
  return mentions(command.words, kFilePlaceholder) || mentions(command.words, kCodePlaceholder);
}

std::vector<std::string> command_words(const Implementation& implementation) {
  std::vector<std::string> words = implementation.command.words;
  const Delivery delivery = implementation.habits.delivery;
  if (!has_placeholder(implementation.command) && delivery != Delivery::standard_input)
    words.emplace_back(delivery == Delivery::file ? kFilePlaceholder : kCodePlaceholder);
  return words;
}

CommandTarget::CommandTarget(const Implementation& implementation, const Language& language)
    : implementation_(implementation),
      language_(language),
      program_file_(folder_.path() / program_file_name(language)) {}

std::string CommandTarget::obstacle(const Program& program) const {
  const std::vector<std::string> words = command_words(implementation_);
  if (implementation_.habits.delivery == Delivery::standard_input && !program.input.empty()) {
    return "the program takes up standard input, so there is no room for the case's input";
  }
  if (!program.files.empty() && !mentions(words, kFilePlaceholder)) {
    return "the program is not given as a file, so no other file can lie beside it";
  }
  if (mentions(words, kCodePlaceholder)) {
    if (std::string obstacle = obstacle_as_argument(words, program.code); !obstacle.empty()) return obstacle;
  }
  // An external reference reads the same file, with its own reader.
  if (!language_.is_built_in()) return {};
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
  const Bounds bounds = {request.time.value_or(implementation_.timeout), request.output_cap(),
                         implementation_.memory_bytes};
  Command command = {command_words(implementation_), implementation_.command.directory};
  for (std::string& word : command.words) word = fill_in(word, program_file_.string(), program.code);
  Process process(command);
  const bool is_on_stdin = implementation_.habits.delivery == Delivery::standard_input;
  const auto event = process.run_to_exit(is_on_stdin ? program.code : program.input, bounds);
  Outcome outcome =
      event == Process::Event::exited ? outcome_of_exit(process.exit_status()) : *outcome_of_stopping(event, bounds);
  outcome.output = std::move(process.output());
  outcome.diagnostics = process.take_errors();
  // The folder's name is random, and reports should be the same from run to run.
  for (std::string* text : {&outcome.output, &outcome.diagnostics})
    replace_all(*text, folder_.path().string() + "/", "");
  return outcome;
}

}  // namespace rescheck
