#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace rescheck {

/// What a program reads. It asks its source for more only when it must, so that interactive programs work.
class Input {
 public:
  /// Waits for some more bytes, and gives none at the end of the input.
  using Source = std::function<std::string()>;

  struct Char {
    char32_t code;
    /// False for a byte that is not UTF-8, which reads as U+FFFD.
    bool valid;
  };

  explicit Input(std::string bytes) : buffer_(std::move(bytes)) {}
  explicit Input(Source source) : source_(std::move(source)) {}

  /// The byte `ahead` places after the next one, without consuming anything.
  std::optional<unsigned char> peek_byte(std::size_t ahead = 0);
  std::optional<unsigned char> read_byte();
  std::optional<Char> read_char();

  /// The bytes that have arrived and are still unread, of which `skip` consumes some.
  [[nodiscard]] std::string_view buffered() const { return std::string_view(buffer_).substr(position_); }
  void skip(std::size_t count) { position_ += count; }

  /// The bytes up to the next LF or the end of the input. The LF is consumed and left out.
  std::optional<std::string> read_line();

 private:
  Source source_;
  std::string buffer_;
  std::size_t position_ = 0;
};

}  // namespace rescheck
