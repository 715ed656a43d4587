#include "fuzz/generate/dialect.hpp"

#include <algorithm>
#include <numeric>

#include "interp/core/utf8.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::string_view kWhitespace = " \t\r\n";

/// Most tokens differ in their first byte, and under the address sanitizer a call to `memcmp` is slow.
bool is_bracket(std::string_view token, std::string_view bracket) {
  return token.size() >= bracket.size() && (bracket.empty() || token.front() == bracket.front()) &&
         token.substr(0, token.find_first_of(kWhitespace)) == bracket;
}

}  // namespace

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

std::string join(std::initializer_list<std::string_view> parts) {
  std::size_t size = 0;
  for (const std::string_view part : parts) size += part.size();
  std::string code;
  code.reserve(size);
  for (const std::string_view part : parts) code += part;
  return code;
}

std::vector<std::size_t> group_ends(const Dialect& dialect, const Tokens& tokens) {
  std::vector<std::size_t> ends(tokens.size());
  std::iota(ends.begin(), ends.end(), 0);
  std::vector<std::pair<std::size_t, std::string_view>> open;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const std::string_view token = tokens[index];
    const auto closed =
        std::find_if(open.rbegin(), open.rend(), [&](auto& each) { return is_bracket(token, each.second); });
    if (closed != open.rend()) {
      ends[closed->first] = index;
      open.erase(closed.base() - 1, open.end());
      continue;
    }
    for (const auto& [opener, closer] : dialect.brackets) {
      if (is_bracket(token, opener)) open.emplace_back(index, closer);
    }
  }
  return ends;
}

}  // namespace rescheck::fuzz
