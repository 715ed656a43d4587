// libFuzzer's entry points, compiled once for each target's name.

#include <cstdio>
#include <cstdlib>

#include "fuzz/generate/raw.hpp"
#include "fuzz/targets/fuzz_target.hpp"

namespace {

using namespace rescheck::fuzz;

const FuzzTarget kTarget(RESCHECK_FUZZ_TARGET);
Tally tally;

std::string_view view_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

[[maybe_unused]] std::size_t hand_back(const rescheck::Program& program, std::uint8_t* data, std::size_t max_size) {
  return to_raw(program).copy(reinterpret_cast<char*>(data), max_size);
}

}  // namespace

extern "C" {

std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  return std::atexit([] { std::fprintf(stderr, "%s: %s\n", RESCHECK_FUZZ_TARGET, tally.shares().c_str()); });
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Comparison result = kTarget.run(view_of(data, size));
  tally.add(result.agreement);
  if (result.agreement != Agreement::differ) return 0;
  std::fprintf(stderr, "difference (%s): %s\n", result.kind.c_str(), result.detail.c_str());
  std::abort();
}

#if RESCHECK_FUZZ_TEXT
std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size, unsigned seed) {
  Choices choices(seed);
  if (choices.chance(40)) return LLVMFuzzerMutate(data, size, max_size);
  return hand_back(mutate(*kTarget.text_language(), from_raw(view_of(data, size)), choices), data, max_size);
}

std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* one, std::size_t one_size, const std::uint8_t* other,
                                      std::size_t other_size, std::uint8_t* data, std::size_t max_size, unsigned seed) {
  Choices choices(seed);
  rescheck::Program program = from_raw(view_of(one, one_size));
  program.code = splice(*kTarget.text_language(), program.code, from_raw(view_of(other, other_size)).code, choices);
  return hand_back(program, data, max_size);
}
#endif
}
