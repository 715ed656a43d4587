#pragma once

#include <string>
#include <string_view>

#include "harness/report/result.hpp"
#include "tools/rescheck/commands.hpp"

namespace rescheck {

/// Throws `UserError` for a file whose folder is missing, so that a typing mistake does not cost a whole run.
void check_destination(const std::string& file);
void check_destinations(const ReportOptions& options);

/// Writes every report that was asked for, even after one has failed, and then prints the result.
CommandStatus publish(const Result& result, const ReportOptions& options);

void print_error(std::string_view message);

}  // namespace rescheck
