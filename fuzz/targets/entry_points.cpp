// libFuzzer's entry points, compiled once for each target's name.

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <span>

#include "fuzz/parsers/parsers.hpp"
#include "fuzz/targets/fuzz_target.hpp"
#include "fuzz/targets/libfuzzer.hpp"
#include "fuzz/targets/run_arena.hpp"

namespace {

using namespace rescheck::fuzz;

#if RESCHECK_FUZZ_PARSERS
const FuzzTarget kTarget(check_parsers);
#else
const FuzzTarget kTarget(RESCHECK_FUZZ_TARGET);
#endif
Tally tally;
bool is_replaying = false;
// The mutators keep to this. As `-max_len` it would also cut the inputs that libFuzzer reads from files.
std::size_t longest_mutant = kTarget.usual_length();

template <class Action>
auto with_arena(const Action& action) {
#if RESCHECK_FUZZ_ARENA
  const RunArena arena;
#endif
  return action();
}

Agreement check_or_abort(std::string_view bytes) {
  const Comparison result = is_replaying ? kTarget.replay(bytes) : kTarget.run(bytes);
  if (result.agreement != Agreement::differ) return result.agreement;
  std::fprintf(stderr, "difference (%s): %s\n", result.kind.c_str(), result.detail.c_str());
  std::abort();
}

}  // namespace

extern "C" {

// A quarantine that fits the processor's cache still holds several runs.
// To see where memory was allocated, run an input again with ASAN_OPTIONS=malloc_context_size=30.
const char* __asan_default_options() {
  return "malloc_context_size=2:quarantine_size_mb=1:thread_local_quarantine_size_kb=128";
}

int LLVMFuzzerInitialize(int* argc, char*** argv) {
  for (const std::string_view word : std::span(*argv + 1, *argc - 1)) {
    std::error_code ignored;
    is_replaying |= std::filesystem::is_regular_file(word, ignored);
    if (word.starts_with("-max_len=")) longest_mutant = SIZE_MAX;
  }
  // A program touches thousands of edges, and libFuzzer's entropic schedule would spend most of the time counting them.
  std::vector defaults = {"-entropic=0", "-print_funcs=0", "-len_control=0"};
  // Told how often each edge is passed, libFuzzer breeds ever longer loops, which are slow and reach few new edges.
  if (kTarget.is_differential()) defaults.push_back("-use_counters=0");
  insert_default_flags(*argc, *argv, defaults);
  return std::atexit([] { std::fprintf(stderr, "%s: %s\n", RESCHECK_FUZZ_TARGET, tally.shares().c_str()); });
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const auto check = [&] { return check_or_abort(view_of(data, size)); };
#if RESCHECK_FUZZ_ARENA
  // A replay keeps to the sanitizer's own allocator, whose reports say more.
  tally.add(is_replaying ? check() : run_with_leak_check(check));
#else
  tally.add(check());
#endif
  return 0;
}

std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size, unsigned seed) {
  max_size = std::min(max_size, longest_mutant);
  Choices choices(seed);
  const rescheck::Language* language = kTarget.text_language();
  if (language == nullptr || choices.chance(40)) return LLVMFuzzerMutate(data, std::min(size, max_size), max_size);
  return with_arena(
      [&] { return hand_back(mutate(*language, from_raw(view_of(data, size)), choices), data, max_size); });
}

#if RESCHECK_FUZZ_TEXT
std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* one, std::size_t one_size, const std::uint8_t* other,
                                      std::size_t other_size, std::uint8_t* data, std::size_t max_size, unsigned seed) {
  return with_arena([&] {
    const rescheck::Program child =
        crossed(*kTarget.text_language(), view_of(one, one_size), view_of(other, other_size), seed);
    return hand_back(child, data, std::min(max_size, longest_mutant));
  });
}
#endif
}
