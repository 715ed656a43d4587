#include "fuzz/generate/raw.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "harness/suite/case.hpp"
#include "harness/system/files.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::string_view kBeforeInput = "\xff";
constexpr std::string_view kBeforeFile = "\xff\xfe";

std::string_view cut_at(std::string_view& bytes, std::string_view mark) {
  const std::string_view before = bytes.substr(0, bytes.find(mark));
  bytes.remove_prefix(std::min(bytes.size(), before.size() + mark.size()));
  return before;
}

}  // namespace

Program from_raw(std::string_view bytes) {
  std::string_view head = cut_at(bytes, kBeforeFile);
  Program program = {to_utf8(to_utf32(cut_at(head, kBeforeInput))), std::string(head), {}};
  while (!bytes.empty()) {
    std::string_view content = cut_at(bytes, kBeforeFile);
    const std::string path(cut_at(content, "\n"));
    const auto clashes = [&](const Program::File& other) {
      return other.path.starts_with(path) || path.starts_with(other.path);
    };
    if (stays_inside(path) && visible(path) == path && !path.starts_with("program") &&
        std::ranges::none_of(program.files, clashes)) {
      program.files.push_back({path, std::string(content)});
    }
  }
  return program;
}

std::string to_raw(const Program& program) {
  std::string bytes = program.code;
  if (!program.input.empty()) bytes.append(kBeforeInput).append(program.input);
  for (const auto& [path, content] : program.files) bytes += fmt::format("{}{}\n{}", kBeforeFile, path, content);
  return bytes;
}

std::string fingerprint(std::string_view bytes) {
  // FNV-1a.
  std::uint32_t hash = 0x811C9DC5;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x01000193;
  return fmt::format("{:08x}", hash);
}

}  // namespace rescheck::fuzz
