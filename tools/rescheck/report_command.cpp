#include "harness/report/json.hpp"
#include "harness/report/merge.hpp"
#include "interp/core/source.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/publish.hpp"

namespace rescheck {

CommandStatus execute(const ReportCommand& command) {
  constexpr std::uint64_t kMaxResultBytes = 1024 * kMebibyte;
  check_destinations(command.reports);
  std::vector<ResultFile> files;
  for (const std::string& file : command.results) {
    files.push_back({file, parse_json_result(decode_text(read_file(file, kMaxResultBytes), file), file)});
  }
  return publish(merge_results(std::move(files), command.partial), command.reports);
}

}  // namespace rescheck
