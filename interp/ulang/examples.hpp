#pragma once

#include "interp/core/examples.hpp"

namespace rescheck::ulang {

Examples examples();

}  // namespace rescheck::ulang
