#include "harness/system/signals.hpp"

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <utility>

namespace rescheck {
namespace {

constexpr std::array<std::pair<int, const char*>, 5> kFatalSignals = {
    {{SIGINT, "SIGINT"}, {SIGTERM, "SIGTERM"}, {SIGHUP, "SIGHUP"}, {SIGQUIT, "SIGQUIT"}, {SIGXCPU, "SIGXCPU"}}};

std::atomic<int> pending_signal = 0;

using Time = std::chrono::steady_clock::time_point;
std::atomic<Time> current_deadline = Time::max();

}  // namespace

std::string Interrupted::signal_name() const {
  for (const auto& [signal, name] : kFatalSignals) {
    if (signal == signal_) return name;
  }
  return "signal " + std::to_string(signal_);
}

void Interrupted::die() const {
  std::signal(signal_, SIG_DFL);
  std::raise(signal_);
  std::_Exit(128 + signal_);
}

Deadline::Deadline(Time time) { current_deadline = time; }
Deadline::~Deadline() { current_deadline = Time::max(); }

void defer_fatal_signals() {
  struct sigaction action = {};
  action.sa_handler = [](int signal) { pending_signal = signal; };
  for (const auto& [signal, name] : kFatalSignals) {
    struct sigaction inherited = {};
    sigaction(signal, nullptr, &inherited);
    const bool under_nohup = signal == SIGHUP && inherited.sa_handler == SIG_IGN;
    if (!under_nohup) sigaction(signal, &action, nullptr);
  }
}

void throw_if_interrupted() {
  if (const int signal = pending_signal; signal != 0) throw Interrupted(signal);
}

void throw_if_cancelled() {
  throw_if_interrupted();
  if (const Time time = current_deadline; time != Time::max() && std::chrono::steady_clock::now() >= time)
    throw OutOfTime();
}

void forget_interruption() { pending_signal = 0; }

}  // namespace rescheck
