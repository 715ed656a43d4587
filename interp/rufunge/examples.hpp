#pragma once

#include "interp/core/examples.hpp"

namespace rescheck::rufunge {

Examples examples();

}  // namespace rescheck::rufunge
