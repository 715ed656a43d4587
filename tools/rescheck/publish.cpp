#include "tools/rescheck/publish.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>

#include "harness/report/badge.hpp"
#include "harness/report/html.hpp"
#include "harness/report/json.hpp"
#include "harness/report/junit.hpp"
#include "harness/report/tap.hpp"
#include "harness/report/terminal.hpp"
#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

struct ReportFormat {
  std::string ReportOptions::*file;
  std::string (*render)(const Result&);
};

constexpr std::array<ReportFormat, 5> kReportFormats = {{{&ReportOptions::json, render_json},
                                                         {&ReportOptions::junit, render_junit},
                                                         {&ReportOptions::tap, render_tap},
                                                         {&ReportOptions::html, render_html},
                                                         {&ReportOptions::badge, render_badge}}};

bool wants_colour() {
  const char* refusal = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return isatty(STDOUT_FILENO) != 0 && (refusal == nullptr || *refusal == '\0') &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

void check_destination(const std::string& file) {
  const auto folder = std::filesystem::path(file).parent_path();
  std::error_code ignored;
  if (!folder.empty() && !std::filesystem::is_directory(folder, ignored)) {
    throw UserError(fmt::format("cannot write {}: there is no folder {}", visible(file), visible(folder.string())));
  }
}

void check_destinations(const ReportOptions& options) {
  for (const ReportFormat& format : kReportFormats) check_destination(options.*format.file);
}

CommandStatus publish(const Result& result, const ReportOptions& options) {
  std::vector<std::string> write_errors;
  for (const ReportFormat& format : kReportFormats) {
    try {
      if (const std::string& file = options.*format.file; !file.empty()) replace_file(file, format.render(result));
    } catch (const UserError& error) {
      write_errors.emplace_back(error.what());
    }
  }
  write_stdout(render_terminal(result, {wants_colour(), options.verbose}));
  for (const std::string& error : write_errors) print_error(error);
  if (!write_errors.empty()) return kCouldNotRun;
  return result.is_success() ? kAsExpected : kFoundFailure;
}

void print_error(std::string_view message) { std::fputs(fmt::format("rescheck: {}\n", message).c_str(), stderr); }

}  // namespace rescheck
