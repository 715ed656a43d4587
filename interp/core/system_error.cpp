#include "interp/core/system_error.hpp"

#include <cerrno>
#include <cstring>
#include <new>
#include <system_error>

namespace rescheck {

std::string describe_system_error(int error) {
  switch (error) {
    case EMFILE:
      return "out of file descriptors; raise the limit on open files (`ulimit -n`), or run fewer --jobs";
    case ENFILE:
      return "the whole system is out of file descriptors; close other programs, or run fewer --jobs";
    case EAGAIN:
      // A thread's stack that does not fit gives this error too.
      return "out of threads or processes, or of memory for their stacks; raise the limit (`ulimit -u`, `ulimit -v`, "
             "or the container's), or run fewer --jobs";
    case ENOMEM:
      return kOutOfMemory;
    case ENOSPC:
    case EDQUOT:
      return std::string(std::strerror(error)) + "; free some space, or write elsewhere";
    default:
      return std::strerror(error);
  }
}

std::string describe_exception(const std::exception& exception) {
  if (dynamic_cast<const std::bad_alloc*>(&exception) != nullptr) return kOutOfMemory;
  std::string message = exception.what();
  if (const auto* failure = dynamic_cast<const std::system_error*>(&exception)) {
    const std::string plain = failure->code().message();
    if (const std::size_t at = message.find(plain); at != std::string::npos)
      message.replace(at, plain.size(), describe_system_error(failure->code().value()));
  }
  return message;
}

}  // namespace rescheck
