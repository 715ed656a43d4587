#pragma once

#include "interp/core/examples.hpp"

namespace rescheck::stackstream {

Examples examples();

}  // namespace rescheck::stackstream
