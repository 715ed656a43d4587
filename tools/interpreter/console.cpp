#include "tools/interpreter/console.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"

namespace rescheck {

Console::Console(const Limits& limits, Poll interrupt)
    : interrupt_(std::move(interrupt)),
      input_([this] { return read_some(); }),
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
  std::array<char, 1 << 14> chunk;  // NOLINT(cppcoreguidelines-pro-type-member-init): `read` fills it.
  while (true) {
    const ssize_t count = read(STDIN_FILENO, chunk.data(), chunk.size());
    if (count >= 0) return {chunk.data(), static_cast<std::size_t>(count)};
    if (errno == EBADF) return {};
    if (errno != EINTR) throw UserError(std::string("cannot read standard input: ") + std::strerror(errno));
    if (interrupt_) interrupt_();
  }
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
