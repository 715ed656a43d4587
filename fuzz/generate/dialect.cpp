#include "fuzz/generate/dialect.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "interp/core/utf8.hpp"
#include "interp/languages.hpp"

#define RESCHECK_DECLARE(name)    \
  namespace rescheck::name {      \
  const fuzz::Dialect& dialect(); \
  }
RESCHECK_LANGUAGES(RESCHECK_DECLARE)
#undef RESCHECK_DECLARE

namespace rescheck::fuzz {
namespace {

constexpr std::string_view kWhitespace = " \t\r\n";

std::map<const Language*, const Dialect*>& added_dialects() {
  static std::map<const Language*, const Dialect*> added;
  return added;
}

}  // namespace

void add_dialect(const Language& language, const Dialect& dialect) { added_dialects()[&language] = &dialect; }

const Dialect& dialect_of(const Language& language) {
  if (!language.is_built_in()) return *added_dialects().at(&language);
#define RESCHECK_ENTRY(name) {#name, &name::dialect()},
  static const std::map<std::string_view, const Dialect*> dialects = {RESCHECK_LANGUAGES(RESCHECK_ENTRY)};
#undef RESCHECK_ENTRY
  return *dialects.at(language.name);
}

std::uint64_t boundary_integer(Choices& choices) {
  const std::uint64_t round =
      choices.chance(70)
          ? std::uint64_t{1} << choices.pick(
                {0, 0, 1, 2, 3, 4, 5, 6, 7, 7, 8, 8, 10, 12, 15, 16, 16, 24, 30, 31, 31, 32, 53, 63})
          : choices.pick<std::uint64_t>({10, 10, 100, 100, 1000, 10'000, 1'000'000, 10'000'000, 1'000'000'000});
  return round + choices.below(3) - 1;
}

std::string signed_boundary_integer(Choices& choices) {
  return join({choices.chance(25) ? "-" : "", std::to_string(boundary_integer(choices))});
}

Tokens split_characters(std::string_view code) {
  Tokens tokens;
  tokens.reserve(code.size());
  for (; !code.empty(); code.remove_prefix(tokens.back().size())) {
    tokens.emplace_back(code.substr(0, decode_first(code).length));
  }
  return tokens;
}

Tokens split_words(std::string_view code) {
  Tokens tokens;
  for (; !code.empty(); code.remove_prefix(tokens.back().size())) {
    tokens.emplace_back(code.substr(0, code.find_first_not_of(kWhitespace, code.find_first_of(kWhitespace))));
  }
  return tokens;
}

std::string join(const Tokens& tokens) {
  std::string code;
  for (const std::string& token : tokens) code += token;
  return code;
}

std::vector<std::size_t> group_ends(const Dialect& dialect, const Tokens& tokens) {
  std::vector<std::size_t> ends(tokens.size());
  std::iota(ends.begin(), ends.end(), 0);
  std::vector<std::pair<std::size_t, std::string_view>> open;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const std::string_view token = std::string_view(tokens[index]).substr(0, tokens[index].find_first_of(kWhitespace));
    const auto closed = std::find_if(open.rbegin(), open.rend(), [&](auto& each) { return each.second == token; });
    if (closed != open.rend()) {
      ends[closed->first] = index;
      open.erase(closed.base() - 1, open.end());
      continue;
    }
    for (const auto& [opener, closer] : dialect.brackets) {
      if (token == opener) open.emplace_back(index, closer);
    }
  }
  return ends;
}

}  // namespace rescheck::fuzz
