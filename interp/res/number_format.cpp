#include "interp/res/number_format.hpp"

#include <cmath>
#include <cstdint>

#include "interp/core/decimal.hpp"

namespace rescheck::res {
namespace {

std::string format_positive(double number) {
  Decimal decimal(number);
  if (decimal.point <= 21 && decimal.point > -6) return decimal.positional();
  if (decimal.digits.size() > 1) decimal.digits.insert(1, 1, '.');
  return decimal.digits + (decimal.point > 0 ? "e+" : "e") + std::to_string(decimal.point - 1);
}

}  // namespace

std::string format_number(double number) {
  if (std::isnan(number)) return "NaN";
  if (std::isinf(number)) return number > 0 ? "Infinity" : "-Infinity";
  if (std::abs(number) < 1e15 && number == std::trunc(number)) return std::to_string(static_cast<std::int64_t>(number));
  return (number < 0 ? "-" : "") + format_positive(std::abs(number));
}

bool is_near_exponent(double number) {
  const double size = std::abs(number);
  return std::isfinite(size) && size != 0 && (size >= 1e15 || size < 1e-3);
}

}  // namespace rescheck::res
