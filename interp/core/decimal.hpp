#pragma once

#include <string>

namespace rescheck {

/// The number 0.digits * 10^point.
struct Decimal {
  /// The fewest digits that read back as the same double, which must be finite and above zero.
  explicit Decimal(double positive);

  /// With no exponent, and with no point when it is whole.
  [[nodiscard]] std::string positional() const;

  std::string digits;
  int point;
};

}  // namespace rescheck
