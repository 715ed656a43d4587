#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

#include "harness/system/descriptor.hpp"

namespace rescheck {

struct Command {
  /// The program, found as a shell would find it, and its arguments. No shell sees them.
  std::vector<std::string> words;
  /// Empty for our own working folder.
  std::string directory = {};
};

/// A started program, and our ends of its standard streams. They never block, and no other child inherits them.
struct Child {
  pid_t id = -1;
  Descriptor input = Descriptor();
  Descriptor output = Descriptor();
  Descriptor errors = Descriptor();
  /// Becomes readable when the child exits. It is closed where the system gives no such notice.
  Descriptor exit_notice = Descriptor();
};

/// Starts a program in a session of its own, where SIGPIPE and SIGXFSZ have their default effects. The caller reaps
/// it. Throws `UserError` when it cannot be started. Defined in linux/ and in posix/.
Child spawn(const Command& command);

[[noreturn]] void fail_to_make_pipe(int error);
[[noreturn]] void fail_to_start(const Command& command, int error);

/// The words as `exec` takes them. They point into `command`.
std::vector<char*> argument_vector(const Command& command);

}  // namespace rescheck
