#include "interp/core/version.hpp"

namespace rescheck {

std::string_view version() { return RESCHECK_VERSION; }

}  // namespace rescheck
