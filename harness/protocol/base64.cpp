#include "harness/protocol/base64.hpp"

#include <cctype>
#include <cstdint>

namespace rescheck {
namespace {

constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

std::string to_base64(std::string_view bytes) {
  std::string text;
  std::uint32_t bits = 0;
  int count = 0;
  for (const unsigned char byte : bytes) {
    bits = bits << 8 | byte;
    for (count += 8; count >= 6; count -= 6) text += kBase64Digits[bits >> (count - 6) & 63];
  }
  if (count > 0) text += kBase64Digits[bits << (6 - count) & 63];
  return text.append((4 - text.size() % 4) % 4, '=');
}

std::optional<std::string> from_base64(std::string text) {
  std::erase_if(text, [](unsigned char byte) { return std::isspace(byte) != 0; });
  std::string bytes;
  std::uint32_t bits = 0;
  int count = 0;
  for (const char digit : text.substr(0, text.find('='))) {
    bits = bits << 6 | (kBase64Digits.find(digit) & 63);
    if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  // Only the one right spelling survives the way back, which rules out stray characters and a ragged end.
  if (to_base64(bytes) != text) return std::nullopt;
  return bytes;
}

}  // namespace rescheck
