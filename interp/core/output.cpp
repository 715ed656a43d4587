#include "interp/core/output.hpp"

#include <algorithm>

#include "interp/core/errors.hpp"
#include "interp/core/limits.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kFlushSize = 1 << 16;

}  // namespace

void Output::write(std::string_view bytes) {
  const std::string_view fitting = bytes.substr(0, std::min<std::uint64_t>(bytes.size(), limit_ - written_));
  buffer_ += fitting;
  written_ += fitting.size();
  if (fitting.size() < bytes.size()) reach_output_limit(limit_);
  if (buffer_.size() >= kFlushSize) flush();
}

void Output::write_char(char32_t code) {
  const bool is_plain = code < 0x80 && written_ < limit_ && buffer_.size() < kFlushSize;
  if (!is_plain) return write(to_utf8(code));
  buffer_ += static_cast<char>(code);
  ++written_;
}

void Output::flush() {
  if (!sink_ || buffer_.empty()) return;
  sink_(buffer_);
  buffer_.clear();
}

std::string print_clipped(std::size_t max_bytes, const std::function<void(Output&)>& print) {
  Output output(max_bytes);
  try {
    print(output);
    return output.take();
  } catch (const LimitReached&) {
    std::string text = output.take();
    text.resize(valid_utf8_length(text));
    return text + "...";
  }
}

}  // namespace rescheck
