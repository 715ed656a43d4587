#pragma once

#include "interp/core/view.hpp"
#include "interp/res/reference/machine.hpp"

namespace rescheck::res::reference {

MachineView view_of(const Machine& m);

}  // namespace rescheck::res::reference
