#pragma once

#include "interp/core/examples.hpp"

namespace rescheck::res {

Examples examples();

}  // namespace rescheck::res
