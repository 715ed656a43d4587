#pragma once

#include <string>

namespace rescheck::res {

/// A number as Res prints it, which is as ECMAScript's Number::toString does.
std::string format_number(double number);

/// Whether Res prints a number with an exponent, or another language might. Most switch to one sooner.
bool is_near_exponent(double number);

}  // namespace rescheck::res
