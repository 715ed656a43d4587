#pragma once

#include <exception>
#include <string>

namespace rescheck {

/// The system's words for an `errno`. Where something has run out, these say what, and name the cure.
std::string describe_system_error(int error);

/// An exception's message, with the same care for what has run out.
std::string describe_exception(const std::exception& exception);

/// A literal, since there may be no room to build a message.
inline constexpr const char* kOutOfMemory =
    "out of memory; raise the limit (`ulimit -v`, `ulimit -d`, or the container's), or run fewer --jobs";

}  // namespace rescheck
