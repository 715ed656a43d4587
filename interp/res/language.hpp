#pragma once

#include "interp/core/language.hpp"

namespace rescheck::res {

const Language& language();

}  // namespace rescheck::res
