#include <fmt/format.h>

#include "fuzz/folder/reference_check.hpp"
#include "harness/run/case_runner.hpp"
#include "harness/system/files.hpp"
#include "harness/system/shell.hpp"
#include "harness/target/manifest.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/destinations.hpp"

namespace rescheck {

CommandStatus execute(const InitCommand& command) {
  namespace fs = std::filesystem;
  if (!command.target.command)
    throw UserError("init needs the interpreter's command, as in: rescheck init -- ./my-res");
  const bool is_to_file = !command.out.empty() && command.out != kStandardOutput;
  if (std::error_code ignored; is_plain_file(command.out) && !fs::is_empty(command.out, ignored)) {
    throw UserError(fmt::format("{} is there already, and may hold your own keys; remove it, or choose another file",
                                visible(command.out)));
  }
  const Destinations destinations({{"--out", command.out, FileKind::manifest}}, {});
  const Language& language = chosen_language(command.language);
  const RuleBook rules = load_shipped_rules(language);
  fuzz::try_out_reference(language);
  const CaseRunner runner(command.target.implementation(), rules);
  runner.require_working_target();

  const fs::path file = fs::absolute(is_to_file ? command.out : "manifest.yaml");
  const std::string manifest = format_manifest(runner.implementation(), language, file.parent_path());
  if (!is_to_file) {
    write_stdout(manifest);
    return kAsExpected;
  }
  replace_file(command.out, manifest);
  destinations.say(fmt::format("{}Wrote {}. Use it with: {}\n",
                               format_habits(describe_habits(runner.implementation().habits, rules)),
                               visible(command.out), shell_join({"rescheck", "run", "--impl", command.out})));
  return kAsExpected;
}

}  // namespace rescheck
