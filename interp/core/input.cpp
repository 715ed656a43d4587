#include "interp/core/input.hpp"

#include "interp/core/utf8.hpp"

namespace rescheck {

std::optional<unsigned char> Input::peek_byte(std::size_t ahead) {
  while (position_ + ahead >= buffer_.size()) {
    const std::string more = source_ ? source_() : std::string();
    if (more.empty()) return std::nullopt;
    buffer_ = buffer_.substr(position_) + more;
    position_ = 0;
  }
  return static_cast<unsigned char>(buffer_[position_ + ahead]);
}

std::optional<unsigned char> Input::read_byte() {
  const auto byte = peek_byte();
  if (byte) ++position_;
  return byte;
}

std::optional<std::string> Input::read_line() {
  if (!peek_byte()) return std::nullopt;
  std::string line;
  for (auto byte = read_byte(); byte && *byte != '\n'; byte = read_byte()) line += static_cast<char>(*byte);
  return line;
}

std::optional<Input::Char> Input::read_char() {
  if (!peek_byte()) return std::nullopt;
  for (std::size_t length = 1;; ++length) {
    const Decoded decoded = decode_first(std::string_view(buffer_).substr(position_, length));
    if (decoded.state == Decoded::State::incomplete && peek_byte(length)) continue;
    position_ += decoded.length;
    return Char{decoded.code, decoded.state == Decoded::State::valid};
  }
}

}  // namespace rescheck
