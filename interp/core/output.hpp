#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace rescheck {

/// Where a program prints: buffered, and counted against a limit.
class Output {
 public:
  using Sink = std::function<void(std::string_view)>;

  /// Without a sink, everything is kept for `take`.
  explicit Output(std::uint64_t limit, Sink sink = {}) : limit_(limit), sink_(std::move(sink)) {}

  /// At the limit, writes the bytes that fit and throws `LimitReached`.
  void write(std::string_view bytes);
  void write_char(char32_t code);
  void flush();

  [[nodiscard]] std::uint64_t written() const { return written_; }
  void restart_count() { written_ = 0; }
  std::string take() { return std::exchange(buffer_, {}); }

 private:
  std::uint64_t limit_;
  Sink sink_;
  std::string buffer_;
  std::uint64_t written_ = 0;
};

/// What `print` writes, cut off with an ellipsis after `max_bytes`.
std::string print_clipped(std::size_t max_bytes, const std::function<void(Output&)>& print);

}  // namespace rescheck
