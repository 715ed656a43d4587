#include "tools/interpreter/console.hpp"

#include <cstdio>

#include "harness/system/files.hpp"

namespace rescheck {

Console::Console(const Limits& limits)
    : input_([this] { return read_some(); }),
      output_(limits.output_bytes, [this](std::string_view bytes) { write_out(bytes); }),
      environment_{.input = input_, .output = output_, .limits = limits, .poll = [this] { poll(); }} {}

void Console::tell(std::string_view message) {
  output_.flush();
  std::fwrite(message.data(), 1, message.size(), stderr);
}

void Console::end_line() {
  output_.flush();
  if (!at_line_start_) write_out("\n");
}

std::string Console::read_some() {
  output_.flush();
  return read_stdin(interrupt_);
}

void Console::write_out(std::string_view bytes) {
  write_stdout(bytes);
  at_line_start_ = bytes.ends_with('\n');
}

void Console::poll() {
  // A long computation shows what it has printed so far, without a system call for every print.
  constexpr std::chrono::milliseconds kFlushInterval(50);
  if (const auto now = std::chrono::steady_clock::now(); now - last_flush_ >= kFlushInterval) {
    output_.flush();
    last_flush_ = now;
  }
  if (interrupt_) interrupt_();
}

}  // namespace rescheck
