#pragma once

#include "interp/core/view.hpp"
#include "interp/stackstream/machine.hpp"

namespace rescheck::stackstream {

MachineView view_of(const Machine& m);

}  // namespace rescheck::stackstream
