#include "harness/system/spawn.hpp"

#include <fmt/format.h>

#include <cerrno>

#include "interp/core/errors.hpp"
#include "interp/core/system_error.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::string_view cure_for_spawn_error(int error) {
  if (error == ENOENT) return "; check the path (one in this folder needs ./ before it) and a script's #! line";
  if (error == EACCES) return "; make it executable, or name its interpreter first";
  if (error == ENOEXEC) return "; start a script with a #! line, or name its interpreter first";
  return "";
}

}  // namespace

void fail_to_make_pipe(int error) { throw UserError("cannot make a pipe: " + describe_system_error(error)); }

void fail_to_start(const Command& command, int error) {
  throw UserError(fmt::format("cannot start {}: {}{}", visible(command.words.front()), describe_system_error(error),
                              cure_for_spawn_error(error)));
}

std::vector<char*> argument_vector(const Command& command) {
  std::vector<char*> words;
  words.reserve(command.words.size() + 1);
  for (const std::string& word : command.words) words.push_back(const_cast<char*>(word.c_str()));
  words.push_back(nullptr);
  return words;
}

}  // namespace rescheck
