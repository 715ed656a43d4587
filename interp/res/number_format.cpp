#include "interp/res/number_format.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace rescheck::res {
namespace {

/// The number 0.digits * 10^point.
struct Decimal {
  std::string digits;
  int point;
};

Decimal shortest_decimal(double positive) {
  std::array<char, 32> buffer{};
  char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), positive, std::chars_format::scientific).ptr;
  const std::string text(buffer.data(), end);
  const std::size_t exponent_at = text.find('e');
  std::string digits = text.substr(0, exponent_at);
  std::erase(digits, '.');
  return {digits, std::stoi(text.substr(exponent_at + 1)) + 1};
}

std::string format_positive(double number) {
  auto [digits, point] = shortest_decimal(number);
  const auto places = static_cast<std::size_t>(std::abs(point));
  if (point > 21 || point <= -6) {
    if (digits.size() > 1) digits.insert(1, 1, '.');
    return digits + (point > 0 ? "e+" : "e") + std::to_string(point - 1);
  }
  if (point <= 0) return "0." + std::string(places, '0') + digits;
  if (places < digits.size()) return digits.insert(places, 1, '.');
  return digits.append(places - digits.size(), '0');
}

}  // namespace

std::string format_number(double number) {
  if (std::isnan(number)) return "NaN";
  if (std::isinf(number)) return number > 0 ? "Infinity" : "-Infinity";
  if (std::abs(number) < 1e15 && number == std::trunc(number)) return std::to_string(static_cast<std::int64_t>(number));
  return (number < 0 ? "-" : "") + format_positive(std::abs(number));
}

}  // namespace rescheck::res
