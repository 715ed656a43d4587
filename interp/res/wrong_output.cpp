#include "interp/res/wrong_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <optional>
#include <string>

#include "interp/res/number_format.hpp"

namespace rescheck::res {
namespace {

constexpr std::size_t kLongestNumber = 26;

struct PrintedNumber {
  std::string text;
  double value = 0;

  [[nodiscard]] bool has_exponent() const { return text.find_first_of("eE") != std::string::npos; }

  /// Without the zeros at either end.
  [[nodiscard]] std::string significant_digits() const {
    std::string digits = text.substr(0, text.find_first_of("eE"));
    std::erase_if(digits, [](char each) { return each < '0' || each > '9'; });
    digits.erase(digits.find_last_not_of('0') + 1);
    return digits.erase(0, digits.find_first_not_of('0'));
  }
};

/// Reads as C does, which covers `1e-07`, `inf` and `-0`.
std::optional<PrintedNumber> number_at_start(std::string_view text) {
  // A zero before another digit is a number of its own.
  const bool has_leading_zero = text.size() > 1 && text[0] == '0' && text[1] >= '0' && text[1] <= '9';
  if (text.find_first_of("-0123456789iInN") != 0 || has_leading_zero) return std::nullopt;
  const std::string terminated(text);
  char* end = nullptr;
  const double value = std::strtod(terminated.c_str(), &end);
  if (end == terminated.c_str()) return std::nullopt;
  return PrintedNumber{terminated.substr(0, end - terminated.c_str()), value};
}

struct WrongNumber {
  PrintedNumber expected;
  PrintedNumber actual;
};

/// The numbers in which two texts differ, given where they first do.
std::optional<WrongNumber> numbers_around(std::string_view expected, std::string_view actual, std::size_t difference) {
  for (std::size_t start = difference - std::min(difference, kLongestNumber); start <= difference; ++start) {
    const auto wanted = number_at_start(expected.substr(start));
    if (!wanted || start + wanted->text.size() < difference) continue;
    const auto printed = number_at_start(actual.substr(start));
    // Numbers that were printed side by side seldom read as one that Res would print so.
    if (!printed || printed->text == wanted->text || format_number(wanted->value) != wanted->text) return std::nullopt;
    return WrongNumber{*wanted, *printed};
  }
  return std::nullopt;
}

/// Whether the right number was cut short, as by `%.14g`. Single precision would leave fewer digits, and other
/// arithmetic a smaller error.
bool is_rounded_for_printing(const WrongNumber& number) {
  constexpr std::size_t kDigitsOfAFloat = 9;
  constexpr double kFewUlps = 1e-15;
  const std::size_t digits = number.actual.significant_digits().size();
  const double wanted = number.expected.value;
  return digits > kDigitsOfAFloat && std::abs(number.actual.value - wanted) > kFewUlps * std::abs(wanted) &&
         std::strtod(fmt::format("{:.{}e}", wanted, digits - 1).c_str(), nullptr) == number.actual.value;
}

/// Whatever computed a number is not at fault if that very number was printed, only in another way.
std::optional<std::string_view> rule_of_spelling(const WrongNumber& number) {
  const double value = number.expected.value;
  if (format_number(number.actual.value) != number.expected.text)
    return is_rounded_for_printing(number) ? std::optional("print.shortest-digits") : std::nullopt;
  const bool has_right_digits = number.actual.significant_digits() == number.expected.significant_digits();
  if (has_right_digits && is_near_exponent(value)) return "print.exponent";
  if (number.actual.text == "-0") return "print.negative-zero";
  if (!std::isfinite(value)) return "print.non-finite";
  return value == std::trunc(value) && std::abs(value) < 0x1p31 ? "print.whole-number" : "print.shortest-digits";
}

/// Whether a list has another language's punctuation. The texts start where they differ.
bool is_foreign_list(std::string_view expected, std::string_view actual) {
  if (expected.starts_with(' ')) return actual.starts_with(',');
  return expected.starts_with('[') && actual.find_first_of("\"{(") == 0 && !actual.starts_with("(BOOKEND)");
}

/// Whether a letter was printed without its single quotes. No other item looks like that.
bool is_unquoted_letter(std::string_view expected, std::string_view actual) {
  if (expected.size() < 3 || expected[0] != '\'' || expected[2] != '\'' || std::isalpha(expected[1] & 0xFF) == 0)
    return false;
  return actual.starts_with(expected[1]) || actual.starts_with(std::string{'"', expected[1], '"'});
}

}  // namespace

bool could_explain(std::string_view rule, std::string_view expected, std::string_view actual) {
  const std::size_t at =
      std::mismatch(expected.begin(), expected.end(), actual.begin(), actual.end()).first - expected.begin();
  if (is_foreign_list(expected.substr(at), actual.substr(at))) return rule == "print.list";
  if (is_unquoted_letter(expected.substr(at), actual.substr(at))) return rule == "print.char";
  const bool is_escaped = expected.substr(0, at).ends_with('\'') && actual.substr(at).starts_with('\\') &&
                          !actual.substr(at + 1).starts_with('\'');
  if (is_escaped) return rule == "print.unescaped";
  const std::optional<WrongNumber> number = numbers_around(expected, actual, at);
  if (!number) return true;
  if (const auto broken = rule_of_spelling(*number)) return rule == *broken;
  return rule != "print.exponent" || number->expected.has_exponent() || number->actual.has_exponent();
}

}  // namespace rescheck::res
