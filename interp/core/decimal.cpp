#include "interp/core/decimal.hpp"

#include <array>
#include <charconv>
#include <cstdlib>

namespace rescheck {

Decimal::Decimal(double positive) {
  std::array<char, 32> buffer{};
  char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), positive, std::chars_format::scientific).ptr;
  const std::string text(buffer.data(), end);
  const std::size_t exponent_at = text.find('e');
  digits = text.substr(0, exponent_at);
  std::erase(digits, '.');
  point = std::stoi(text.substr(exponent_at + 1)) + 1;
}

std::string Decimal::positional() const {
  const auto places = static_cast<std::size_t>(std::abs(point));
  if (point <= 0) return "0." + std::string(places, '0') + digits;
  if (places < digits.size()) return std::string(digits).insert(places, 1, '.');
  return digits + std::string(places - digits.size(), '0');
}

}  // namespace rescheck
