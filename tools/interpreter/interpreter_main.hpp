#pragma once

#include <string_view>

namespace rescheck {

/// The whole of the command-line program of one language.
int interpreter_main(std::string_view language_name, int argc, char** argv);

}  // namespace rescheck
