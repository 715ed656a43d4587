// libFuzzer's entry points, compiled once for each target's name.

#include <cstdio>
#include <cstdlib>
#include <vector>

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

// A quarantine that fits the processor's cache still holds several runs.
// To see where memory was allocated, run an input again with ASAN_OPTIONS=malloc_context_size=30.
const char* __asan_default_options() {
  return "malloc_context_size=2:quarantine_size_mb=1:thread_local_quarantine_size_kb=128";
}

int LLVMFuzzerInitialize(int* argc, char*** argv) {
  // The user's flags come later, and so win. A program touches thousands of edges, and libFuzzer's entropic schedule
  // would spend most of the time counting them.
  std::vector defaults = {"-entropic=0", "-print_funcs=0", "-len_control=0", "-max_len=512"};
  // Told how often each edge is passed, libFuzzer breeds ever longer loops, which are slow and reach few new edges.
  if (kTarget.favours_speed()) defaults.insert(defaults.end(), {"-max_len=80", "-use_counters=0"});
  static std::vector<const char*> arguments(*argv, *argv + *argc + 1);
  arguments.insert(arguments.begin() + 1, defaults.begin(), defaults.end());
  *argv = const_cast<char**>(arguments.data());
  *argc += static_cast<int>(defaults.size());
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
