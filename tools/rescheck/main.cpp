#include <sys/resource.h>

#include <csignal>
#include <cstdio>

#include "harness/system/executable.hpp"
#include "harness/system/process_table.hpp"
#include "harness/system/signals.hpp"
#include "interp/core/system_error.hpp"
#include "tools/rescheck/command_line.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/publish.hpp"

namespace rescheck {
namespace {

/// Memory can also run out where nothing may be thrown, as in a destructor.
[[noreturn]] void end_after_uncaught_exception() {
  try {
    if (const std::exception_ptr error = std::current_exception()) std::rethrow_exception(error);
  } catch (const std::bad_alloc&) {
    std::fprintf(stderr, "rescheck: %s\n", kOutOfMemory);
    std::_Exit(kCouldNotRun);
  } catch (const std::exception& error) {
    print_error(describe_exception(error));
    std::_Exit(kCouldNotRun);
  }
  std::abort();
}

void prepare_process() {
  std::set_terminate(end_after_uncaught_exception);
  defer_fatal_signals();
  // A file-size limit then shows as a failed write, which leaves no half-written report.
  std::signal(SIGXFSZ, SIG_IGN);
  // Targets inherit this, and one that crashes on every case would fill the disk.
  const rlimit no_core_dumps = {0, 0};
  setrlimit(RLIMIT_CORE, &no_core_dumps);
}

}  // namespace
}  // namespace rescheck

int main(int argc, char** argv) {
  try {
    rescheck::remember_program_name(argv[0]);
    rescheck::prepare_process();
    const rescheck::OrphanReaper reaper;
    const int status = rescheck::dispatch(argc, argv);
    rescheck::throw_if_interrupted();
    return status;
  } catch (const rescheck::Interrupted& interrupted) {
    interrupted.die();
  } catch (const std::exception& error) {
    rescheck::print_error(rescheck::describe_exception(error));
    return rescheck::kCouldNotRun;
  }
}
