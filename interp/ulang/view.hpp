#pragma once

#include "interp/core/view.hpp"
#include "interp/ulang/machine.hpp"

namespace rescheck::ulang {

MachineView view_of(const Machine& m);

}  // namespace rescheck::ulang
