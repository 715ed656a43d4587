#include "harness/protocol/base64.hpp"

#include <yaml-cpp/binary.h>

#include <algorithm>
#include <cctype>

namespace rescheck {

std::string to_base64(std::string_view bytes) {
  return YAML::EncodeBase64(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size());
}

std::optional<std::string> from_base64(std::string text) {
  std::erase_if(text, [](unsigned char byte) { return std::isspace(byte) != 0; });
  // yaml-cpp indexes its table with a signed char, and ignores a ragged end.
  if (std::any_of(text.begin(), text.end(), [](unsigned char byte) { return byte > 0x7F; })) return std::nullopt;
  const std::vector<unsigned char> decoded = YAML::DecodeBase64(text);
  std::string bytes(decoded.begin(), decoded.end());
  if (to_base64(bytes) != text) return std::nullopt;
  return bytes;
}

}  // namespace rescheck
