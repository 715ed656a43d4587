#pragma once

// What our own fuzz targets and the kit share of libFuzzer's interface.

#include <cstdint>
#include <string_view>
#include <vector>

#include "fuzz/generate/mutator.hpp"
#include "fuzz/generate/raw.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

namespace rescheck::fuzz {

inline std::string_view view_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// Writes a program as an input. One that is too long loses its end, and stays whole as text.
inline std::size_t hand_back(const Program& program, std::uint8_t* data, std::size_t max_size) {
  std::string bytes = to_raw(program);
  if (bytes.size() > max_size) bytes.resize(char_boundary(bytes, max_size));
  return bytes.copy(reinterpret_cast<char*>(data), max_size);
}

inline Program crossed(const Language& language, std::string_view one, std::string_view other, unsigned seed) {
  Choices choices(seed);
  Program program = from_raw(one);
  program.code = splice(language, program.code, from_raw(other).code, choices);
  return program;
}

/// For `LLVMFuzzerInitialize`, once. The user's flags come later, and so win.
inline void insert_default_flags(int& argc, char**& argv, const std::vector<const char*>& flags) {
  static std::vector<const char*> arguments(argv, argv + argc + 1);
  arguments.insert(arguments.begin() + 1, flags.begin(), flags.end());
  argv = const_cast<char**>(arguments.data());
  argc += static_cast<int>(flags.size());
}

}  // namespace rescheck::fuzz
