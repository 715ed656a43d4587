#include "fuzz/generate/raw.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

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

struct Cut {
  std::string_view before;
  std::string_view part;
  std::string_view after;
};

/// The part is up to `most` tokens and whole groups.
Cut cut_somewhere(const Dialect& dialect, std::string_view code, std::size_t most, Choices& choices) {
  const Tokens tokens = dialect.tokenize(code);
  const std::vector<std::size_t> ends = group_ends(dialect, tokens);
  const std::size_t from = choices.below(tokens.size() + 1);
  std::size_t to = from;
  for (std::size_t count = most == 0 ? 0 : choices.between(1, most); count > 0 && to < tokens.size(); --count) {
    if (std::find(ends.begin(), ends.begin() + static_cast<std::ptrdiff_t>(to), to) - ends.begin() <
        static_cast<std::ptrdiff_t>(to))
      break;
    to = ends[to] + 1;
  }
  const auto offset_of = [&](std::size_t index) {
    std::size_t offset = 0;
    for (const std::string& token : std::span(tokens).first(index)) offset += token.size();
    return offset;
  };
  const std::size_t start = offset_of(from);
  const std::size_t end = offset_of(to);
  return {code.substr(0, start), code.substr(start, end - start), code.substr(end)};
}

std::string mutate_code(const Language& language, std::string_view code, Choices& choices) {
  const Dialect& dialect = dialect_of(language);
  const std::string gap(dialect.gap);
  const std::size_t way = choices.below(8);
  if (way == 0) return splice(language, code, dialect.generate(choices, any_rule).code, choices);
  if (way == 1) return splice(language, code, code, choices);
  const Cut cut = cut_somewhere(dialect, code, way == 2 || way == 3 ? way - 2 : 6, choices);
  std::string part(cut.part);
  if (way == 2 || way == 3) {
    part = std::string(choices.pick(language.entries)) + gap;
  } else if (way == 4) {
    part.clear();
  } else if (way == 5) {
    part += part;
  } else if (way == 6 && !dialect.brackets.empty()) {
    const auto [opener, closer] = choices.pick(dialect.brackets);
    part = fmt::format("{1}{0}{2}{0}{3}{0}{4}{0}", gap, opener, part, closer, choices.pick(language.entries));
  } else {
    part = choices.pick(dialect.atoms);
  }
  return fmt::format("{}{}{}", cut.before, part, cut.after);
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

Program mutate(const Language& language, Program program, Choices& choices) {
  if (choices.chance(4)) return dialect_of(language).generate(choices, any_rule);
  program.code = mutate_code(language, program.code, choices);
  return program;
}

std::string splice(const Language& language, std::string_view code, std::string_view donor, Choices& choices) {
  const Dialect& dialect = dialect_of(language);
  const Cut host = cut_somewhere(dialect, code, choices.below(4), choices);
  const std::string_view graft = choices.chance(30) ? donor : cut_somewhere(dialect, donor, 12, choices).part;
  return fmt::format("{}{}{}{}", host.before, graft, dialect.gap, host.after);
}

}  // namespace rescheck::fuzz
