#include "tools/interpreter/repl.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>

#include "harness/system/files.hpp"
#include "interp/core/diagnostic.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"
#include "tools/interpreter/line_editor.hpp"

namespace rescheck {
namespace {

volatile std::sig_atomic_t ctrl_c_pressed = 0;

void catch_ctrl_c() {
  struct sigaction action = {};
  action.sa_handler = [](int /*signal*/) { ctrl_c_pressed = 1; };
  sigaction(SIGINT, &action, nullptr);
}

void stop_on_ctrl_c() {
  if (ctrl_c_pressed != 0) throw Stop(Status::timeout, "interrupted", "stopped by Ctrl-C");
}

/// Shares the program's own input, so that a read takes the lines that follow.
std::optional<std::string> read_piped_line(Input& input) {
  auto line = input.read_line();
  if (line && line->ends_with('\r')) line->pop_back();
  return line;
}

}  // namespace

void run_repl(const Language& language, const Engine& engine, Console& console, bool trace) {
  constexpr std::size_t kMaxStackBytes = 4000;
  std::optional<LineEditor> editor;
  if (isatty(STDIN_FILENO) != 0) {
    editor.emplace(std::string(language.name));
    catch_ctrl_c();
    write_stdout(
        fmt::format("{}: each line runs on the same stack. Ctrl-C stops a line and Ctrl-D leaves.\n", language.title));
  }

  console.watch_for(stop_on_ctrl_c);
  Environment& environment = console.environment();
  Diagnostics diagnostics({"repl", ""});
  if (trace) environment.trace = [&](const TraceStep& step) { console.tell(diagnostics.describe(step)); };
  const auto session = engine.start(environment);

  while (const auto line = editor ? editor->read_line() : read_piped_line(environment.input)) {
    if (line->empty()) continue;
    ctrl_c_pressed = 0;
    environment.output.restart_count();
    diagnostics.add_line(*line);
    const Ending ending = session->run(*line);
    console.end_line();
    if (ending.status != Status::finished) console.tell(diagnostics.describe(ending.fault));
    write_stdout(visible(print_clipped(kMaxStackBytes, [&](Output& output) { session->write_stack(output); })) + "\n");
  }
}

}  // namespace rescheck
