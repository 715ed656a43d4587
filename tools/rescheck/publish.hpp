#pragma once

#include <string>
#include <string_view>

#include "harness/report/result.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/destinations.hpp"

namespace rescheck {

std::vector<Destination> destinations_of(const ReportOptions& options);

/// Writes every report that was asked for, even after one has failed, and then prints the result.
CommandStatus publish(const Result& result, const ReportOptions& options, const Destinations& destinations);

/// Puts this result in the place of older reports, which a run that is killed outright would leave to pass for its own.
void replace_older_reports(const Result& result, const ReportOptions& options);

void print_error(std::string_view message);

}  // namespace rescheck
