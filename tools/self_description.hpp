#pragma once

// A program's man page and shell completion, made from its command line so that they cannot go stale.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <CLI/CLI.hpp>
#include <string>
#include <vector>

#include "harness/system/files.hpp"
#include "interp/core/version.hpp"

namespace rescheck::self_description {

inline std::vector<const CLI::App*> commands_of(const CLI::App& app) {
  return app.get_subcommands([](const CLI::App* each) { return !each->get_group().empty(); });
}

inline std::vector<const CLI::Option*> options_of(const CLI::App& app) {
  return app.get_options([](const CLI::Option* each) { return !each->get_group().empty(); });
}

inline std::string roff(std::string text) {
  for (const auto& [plain, escaped] : {std::pair{"\\", "\\e"}, {"-", "\\-"}, {"'", "\\(aq"}, {"`", "\\(ga"}}) {
    text = CLI::detail::find_and_replace(text, plain, escaped);
  }
  return text;
}

inline std::string man_section(const CLI::App& app) {
  std::string text = roff(app.get_description()) + "\n";
  for (const CLI::Option* option : options_of(app)) {
    const std::string fallback = option->get_default_str();
    text += fmt::format(".TP\n\\fB{}\\fR {}\n{}{}\n", roff(option->get_name(true, true)),
                        option->get_positional() || option->get_expected() == 0 ? "" : roff(option->get_type_name()),
                        roff(option->get_description()), fallback.empty() ? "" : " (default: " + fallback + ")");
  }
  return text + fmt::format(".PP\n.nf\n{}\n.fi\n", roff(app.get_footer()));
}

inline std::string man_page(const CLI::App& app) {
  const auto commands = commands_of(app);
  std::string page = fmt::format(
      ".TH {0} 1 \"\" \"rescheck {1}\"\n.SH NAME\n{0} \\- {2}\n.SH SYNOPSIS\n.B {0}\n{3}\n.SH DESCRIPTION\n{4}",
      app.get_name(), version(), roff(app.get_description()),
      commands.empty() ? "[OPTIONS] [FILE]" : "COMMAND [OPTIONS] [\\-\\- TARGET...]", man_section(app));
  for (const CLI::App* command : commands) {
    page += fmt::format(".SH \"{} {}\"\n{}", app.get_name(), command->get_name(), man_section(*command));
  }
  return page + ".SH \"SEE ALSO\"\nThe manual is in share/doc/rescheck.\n";
}

/// The arms of a `case` over "COMMAND PREVIOUS_WORD". A value is completed from the lower-case choices in its type.
inline std::string completion_arms(const CLI::App& app, const std::string& command) {
  std::string arms;
  std::vector<std::string> words;
  for (const CLI::App* each : commands_of(app)) words.push_back(each->get_name());
  for (const CLI::Option* option : options_of(app)) {
    if (option->get_positional()) continue;
    words.push_back(option->get_name());
    if (option->get_expected() == 0) continue;
    std::vector<std::string> choices = CLI::detail::split(option->get_type_name(), '|');
    std::erase_if(choices, [](const std::string& each) { return each != CLI::detail::to_lower(each); });
    arms += fmt::format("    {}' {}') words='{}' ;;\n", command, words.back(), fmt::join(choices, " "));
  }
  const bool takes_files = commands_of(app).empty();
  return arms + fmt::format("    {}' '*) {}words='{}' ;;\n", command, takes_files ? "[[ $2 != -* ]] || " : "",
                            fmt::join(words, " "));
}

inline std::string bash_completion(const CLI::App& app) {
  std::string arms;
  for (const CLI::App* command : commands_of(app)) arms += completion_arms(*command, command->get_name());
  return fmt::format(R"bash(_complete_{0}() {{
  local words=''
  [[ " ${{COMP_WORDS[*]:0:COMP_CWORD}} " != *' -- '* ]] || return 0
  case "${{COMP_WORDS[1]}} $3" in
{1}{2}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _complete_{0} {0}
)bash",
                     app.get_name(), arms, completion_arms(app, "*"));
}

/// Newer versions of CLI11 would rewrap the text after the options, and so break the examples there.
template <typename Formatter>
void keep_footers_as_written(Formatter& formatter) {
  if constexpr (requires { formatter.enable_footer_formatting(false); }) formatter.enable_footer_formatting(false);
}

/// Adds `--man` and `--completion`, each of which prints its text and ends the parse as `--help` does.
inline void add_flags(CLI::App& app) {
  keep_footers_as_written(*app.get_formatter());
  const auto add = [&app](const char* flag, std::string (*describe)(const CLI::App&), const char* help) {
    app.add_flag_callback(
        flag,
        [&app, describe] {
          write_stdout(describe(app));
          throw CLI::Success();
        },
        help);
  };
  add("--man", man_page, "Print the man page");
  add("--completion", bash_completion, "Print the completion script for bash");
}

}  // namespace rescheck::self_description
