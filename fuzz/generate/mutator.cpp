#include "fuzz/generate/mutator.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <span>

#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::string_view kDecimalDigits = "0123456789";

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

/// What readers and host languages treat specially, and the code points at which an encoding changes its length.
std::string boundary_character(Choices& choices) {
  using namespace std::string_view_literals;
  const std::u32string_view special = U"\n\n\n\r\t   \0\"'\\;#{}[]()%$,.-_09AZaz~"sv;
  const std::u32string_view wide =
      U"\x7F\x80\xA0\xFF\x100\x7FF\x800\x2028\xD7FF\xE000\xFFFD\xFFFF\x10000\x1F600\x10FFFF";
  return to_utf8(std::u32string(1, choices.pick(choices.chance(70) ? special : wide)));
}

void insert_character(std::string& text, Choices& choices) {
  const std::size_t place = char_boundary(text, choices.below(text.size() + 1));
  text.insert(place, boundary_character(choices));
}

/// The runs of so many decimal digits or more, in whatever notation they stand.
std::vector<std::string_view> numerals_of(std::string_view code, std::size_t least_digits) {
  std::vector<std::string_view> numerals;
  for (std::size_t start = 0; (start = code.find_first_of(kDecimalDigits, start)) != std::string_view::npos;) {
    const std::string_view digits = code.substr(start, code.find_first_not_of(kDecimalDigits, start) - start);
    if (digits.size() >= least_digits) numerals.push_back(digits);
    start += digits.size();
  }
  return numerals;
}

/// The numeral must be a view of the code.
void rewrite_numeral(std::string& code, std::string_view numeral, std::uint64_t value) {
  code.replace(numeral.data() - code.data(), numeral.size(), std::to_string(value));
}

/// Replaces a number, or else any token.
std::string with_boundary_value(const Dialect& dialect, std::string_view code, Choices& choices) {
  Tokens tokens = dialect.tokenize(code);
  std::vector<std::size_t> numbers;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    if (kDecimalDigits.find(tokens[index].front()) != std::string_view::npos) numbers.push_back(index);
  }
  if (tokens.empty()) tokens.emplace_back();
  const std::size_t place =
      numbers.empty() || choices.chance(10) ? choices.below(tokens.size()) : choices.pick(numbers);
  tokens[place] = dialect.boundary_value(choices).append(dialect.gap);
  return join(tokens);
}

}  // namespace

Program mutate(const Language& language, Program program, Choices& choices) {
  if (choices.chance(4)) return dialect_of(language).generate(choices, any_rule);
  program.code = mutate_code(language, program.code, choices);
  return program;
}

Program perturb(const Language& language, Program program, Choices& choices) {
  const Dialect& dialect = dialect_of(language);
  const std::size_t way = choices.below(8);
  if (!program.input.empty() && choices.chance(60)) {
    insert_character(program.input, choices);
  } else if (way < 2) {
    insert_character(program.code, choices);
  } else if (way < 4) {
    const Cut cut = cut_somewhere(dialect, program.code, 0, choices);
    program.code = fmt::format("{1}{0}{2}{0}{3}", dialect.gap, cut.before, choices.pick(dialect.nudges), cut.after);
  } else if (way < 6 && !dialect.contexts.empty()) {
    const auto [before, after] = choices.pick(dialect.contexts);
    program.code = fmt::format("{}{}{}", before, program.code, after);
  } else if (const auto numerals = numerals_of(program.code, 2); !numerals.empty() && choices.chance(50)) {
    const std::string_view numeral = choices.pick(numerals);
    rewrite_numeral(program.code, numeral, boundary_integer(choices));
  } else {
    program.code = with_boundary_value(dialect, program.code, choices);
  }
  return program;
}

std::optional<Program> scaled(Program program, double factor) {
  const std::vector<std::string_view> numerals = numerals_of(program.code, 3);
  if (numerals.empty()) return std::nullopt;
  const std::string_view largest =
      std::ranges::max(numerals, {}, [](auto each) { return std::pair(each.size(), each); });
  std::uint64_t value = 0;
  std::from_chars(largest.data(), largest.data() + largest.size(), value);
  rewrite_numeral(program.code, largest, static_cast<std::uint64_t>(static_cast<double>(value) * factor));
  return program;
}

std::string splice(const Language& language, std::string_view code, std::string_view donor, Choices& choices) {
  const Dialect& dialect = dialect_of(language);
  const Cut host = cut_somewhere(dialect, code, choices.below(4), choices);
  const std::string_view graft = choices.chance(30) ? donor : cut_somewhere(dialect, donor, 12, choices).part;
  return fmt::format("{}{}{}{}", host.before, graft, dialect.gap, host.after);
}

}  // namespace rescheck::fuzz
