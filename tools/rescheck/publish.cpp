#include "tools/rescheck/publish.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "harness/report/badge.hpp"
#include "harness/report/html.hpp"
#include "harness/report/json.hpp"
#include "harness/report/junit.hpp"
#include "harness/report/tap.hpp"
#include "harness/report/terminal.hpp"
#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

struct ReportFormat {
  std::string_view option;
  std::string ReportOptions::*file;
  FileKind kind;
  std::string (*render)(const Result&, const ReportOptions&);
};

template <auto kRender>
std::string without_options(const Result& result, const ReportOptions& /*options*/) {
  return kRender(result);
}

std::string render_linked_html(const Result& result, const ReportOptions& options) {
  return render_html(result, options.site);
}

constexpr std::array<ReportFormat, 5> kReportFormats = {
    {{"--json", &ReportOptions::json, FileKind::json, without_options<render_json>},
     {"--junit", &ReportOptions::junit, FileKind::junit, without_options<render_junit>},
     {"--tap", &ReportOptions::tap, FileKind::tap, without_options<render_tap>},
     {"--html", &ReportOptions::html, FileKind::html, render_linked_html},
     {"--badge", &ReportOptions::badge, FileKind::badge, without_options<render_badge>}}};

bool allows_colour() {
  const char* refusal = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return (refusal == nullptr || *refusal == '\0') && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

std::vector<Destination> destinations_of(const ReportOptions& options) {
  std::vector<Destination> destinations;
  destinations.reserve(kReportFormats.size());
  for (const ReportFormat& format : kReportFormats)
    destinations.push_back({format.option, options.*format.file, format.kind});
  return destinations;
}

void replace_older_reports(const Result& result, const ReportOptions& options) {
  for (const ReportFormat& format : kReportFormats) {
    const std::string& file = options.*format.file;
    if (is_plain_file(file) && !is_same_file(file, "/dev/stdout")) replace_file(file, format.render(result, options));
  }
}

CommandStatus publish(const Result& result, const ReportOptions& options, const Destinations& destinations) {
  std::vector<std::string> write_errors;
  for (const ReportFormat& format : kReportFormats) {
    try {
      if (const std::string& file = options.*format.file; !file.empty())
        write_destination(file, format.render(result, options));
    } catch (const UserError& error) {
      write_errors.emplace_back(error.what());
    }
  }
  destinations.say(render_terminal(result, {destinations.says_to_terminal() && allows_colour(), options.verbose}));
  for (const std::string& error : write_errors) print_error(error);
  if (!write_errors.empty()) return kCouldNotRun;
  return result.is_success() ? kAsExpected : kFoundFailure;
}

void print_error(std::string_view message) { std::fputs(fmt::format("rescheck: {}\n", message).c_str(), stderr); }

}  // namespace rescheck
