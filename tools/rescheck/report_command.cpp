#include "harness/report/json.hpp"
#include "harness/report/merge.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/publish.hpp"

namespace rescheck {

CommandStatus execute(const ReportCommand& command) {
  const Destinations destinations(destinations_of(command.reports), command.results);
  std::vector<ResultFile> files;
  for (const std::string& file : command.results) files.push_back({file, load_json_result(file)});
  return publish(merge_results(std::move(files), command.partial), command.reports, destinations);
}

}  // namespace rescheck
