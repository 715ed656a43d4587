// libFuzzer's entry points for a user's interpreter.

#include <fmt/format.h>
#include <rescheck/fuzz.h>

#include <cstdio>
#include <cstdlib>

#include "fuzz/kit/kit.hpp"
#include "fuzz/kit/options.hpp"
#include "fuzz/targets/libfuzzer.hpp"
#include "harness/protocol/adapter_server.hpp"
#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"

extern "C" __attribute__((weak)) const char* rescheck_default_options() { return ""; }

namespace rescheck::fuzz {
namespace {

// Left alone, mutants grow to libFuzzer's 4,096 bytes, and get slow without reaching anything new.
constexpr std::size_t kUsualLength = 200;

// Never destroyed, since libFuzzer may still be running an input when it exits.
const KitOptions* kit_options = nullptr;
Kit* kit = nullptr;
Tally kit_tally;

void serve_as_adapter(const Implementation& implementation) {
  Input requests([] { return read_stdin(); });
  serve_adapter(
      *implementation.language, [&](const Request& request) { return implementation.function(request.program); },
      requests, false);
}

void start_kit(std::span<char*> command_line) {
  kit_options = new KitOptions(rescheck_default_options(), command_line);
  const Implementation& implementation = kit_options->implementation;
  if (kit_options->is_adapter) {
    serve_as_adapter(implementation);
    std::exit(0);
  }
  kit = new Kit(implementation);
  fmt::print(stderr, "rescheck: {} at level {}. To reduce what it finds: {}\n{}", implementation.language->title,
             to_string(implementation.level), kit_options->reduce_command(), kit->habits());
  std::atexit([] { fmt::print(stderr, "rescheck: {}\n", kit_tally.shares()); });
}

}  // namespace

extern "C" {

int LLVMFuzzerInitialize(int* argc, char*** argv) {
  try {
    start_kit(std::span(*argv, *argc));
  } catch (const UserError& error) {
    fmt::print(stderr, "rescheck: {}\n", error.what());
    std::exit(2);
  }
  // Programs are fair under this time-out, and libFuzzer's own is twenty minutes.
  static const std::string timeout = fmt::format("-timeout={:.0f}", kit_options->implementation.timeout.count());
  insert_default_flags(*argc, *argv, {timeout.c_str(), "-entropic_scale_per_exec_time=1"});
  return 0;
}

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Program program = from_raw(view_of(data, size));
  const Comparison result = kit->run(program);
  kit_tally.add(result.agreement);
  if (result.agreement != Agreement::differ) return 0;
  fmt::print(stderr, "difference ({}): {}\n  program: {}\n  reduce:  {}\n", result.kind, result.detail,
             visible(program.code), kit_options->reduce_command());
  std::abort();
}

/// Every input that it makes is whole as text, so that `rescheck promote` takes it for a program.
std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t max_size, unsigned seed) {
  Choices choices(seed);
  // Seeds go in by turns with mutants, so that a short run has some of each.
  if (const auto next = choices.chance(50) ? kit->next_seed() : std::nullopt) return hand_back(*next, data, max_size);
  max_size = std::min(max_size, std::max(size, kUsualLength));
  if (choices.chance(15))
    return hand_back(from_raw(view_of(data, LLVMFuzzerMutate(data, size, max_size))), data, max_size);
  return hand_back(kit->mutant_of(from_raw(view_of(data, size)), choices), data, max_size);
}

std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* one, std::size_t one_size, const std::uint8_t* other,
                                      std::size_t other_size, std::uint8_t* data, std::size_t max_size, unsigned seed) {
  const Language& language = *kit_options->implementation.language;
  return hand_back(crossed(language, view_of(one, one_size), view_of(other, other_size), seed), data,
                   std::min(max_size, kUsualLength));
}
}

}  // namespace rescheck::fuzz
