#pragma once

#include "interp/core/language.hpp"

namespace rescheck {

/// The whole of the command-line program of one language.
int interpreter_main(const Language& language, int argc, char** argv);

}  // namespace rescheck
