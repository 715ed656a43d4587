#pragma once

#include <string>

namespace rescheck::res {

/// A number as Res prints it, which is as ECMAScript's Number::toString does.
std::string format_number(double number);

}  // namespace rescheck::res
