#pragma once

namespace rescheck {

/// Reads the command line, runs the subcommand that it names, and returns the exit status.
int dispatch(int argc, char** argv);

}  // namespace rescheck
