#include "fuzz/kit/user_function.hpp"

#include <fmt/format.h>
#include <rescheck/fuzz.h>

#include <memory>

#include "harness/target/target.hpp"

struct rescheck_output {  // NOLINT(readability-identifier-naming): the name is C's.
  std::string bytes;
};

extern "C" void rescheck_print(rescheck_output* out, const char* bytes, std::size_t size) {
  // Far more than any program that we run should print, so what is cut off would be wrong anyway.
  if (size > 0 && out->bytes.size() < rescheck::kSpareOutputBytes) out->bytes.append(bytes, size);
}

namespace rescheck::fuzz {
namespace {

/// With nothing to spare, so that the address sanitizer sees a read past the end. It is never null.
auto exact_copy(const std::string& text) {
  auto copy = std::make_unique<char[]>(text.size());  // NOLINT(modernize-avoid-c-arrays)
  text.copy(copy.get(), text.size());
  return copy;
}

}  // namespace

Outcome run_user_function(const Program& program) {
  rescheck_output output;
  const int result = rescheck_run_program(exact_copy(program.code).get(), program.code.size(),
                                          exact_copy(program.input).get(), program.input.size(), &output);
  Outcome outcome;
  outcome.output = std::move(output.bytes);
  if (result == 1) {
    outcome.status = Status::error;
  } else if (result == 3) {
    outcome.status = Status::limit;
    outcome.fault.message = "the interpreter stopped it at a limit";
  } else if (result != 0) {
    outcome.status = Status::crash;
    outcome.fault.message = fmt::format("rescheck_run_program returned {}, and not 0, 1 or 3", result);
  }
  return outcome;
}

}  // namespace rescheck::fuzz
