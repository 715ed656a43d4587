#include "harness/system/signals.hpp"

#include <atomic>
#include <csignal>
#include <cstdlib>

namespace rescheck {
namespace {

std::atomic<int> pending_signal = 0;

}  // namespace

void Interrupted::die() const {
  std::signal(signal_, SIG_DFL);
  std::raise(signal_);
  std::_Exit(128 + signal_);
}

void defer_fatal_signals() {
  struct sigaction action = {};
  action.sa_handler = [](int signal) { pending_signal = signal; };
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    struct sigaction inherited = {};
    sigaction(signal, nullptr, &inherited);
    const bool under_nohup = signal == SIGHUP && inherited.sa_handler == SIG_IGN;
    if (!under_nohup) sigaction(signal, &action, nullptr);
  }
}

void throw_if_interrupted() {
  if (const int signal = pending_signal; signal != 0) throw Interrupted(signal);
}

}  // namespace rescheck
