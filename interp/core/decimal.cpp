#include "interp/core/decimal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

namespace rescheck {

Decimal::Decimal(double positive) {
  // fmt gives the shortest digits that read back the same, with or without an exponent.
  const std::string text = fmt::format("{}", positive);
  const std::size_t exponent_at = text.find('e');
  digits = text.substr(0, exponent_at);
  point = static_cast<int>(std::min(digits.find('.'), digits.size()));
  if (exponent_at != std::string::npos) point += std::stoi(text.substr(exponent_at + 1));
  std::erase(digits, '.');
  const std::size_t leading_zeros = digits.find_first_not_of('0');
  point -= static_cast<int>(leading_zeros);
  digits = digits.substr(leading_zeros, digits.find_last_not_of('0') + 1 - leading_zeros);
}

std::string Decimal::positional() const {
  const auto places = static_cast<std::size_t>(std::abs(point));
  if (point <= 0) return "0." + std::string(places, '0') + digits;
  if (places < digits.size()) return std::string(digits).insert(places, 1, '.');
  return digits + std::string(places - digits.size(), '0');
}

}  // namespace rescheck
