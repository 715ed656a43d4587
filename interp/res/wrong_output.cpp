#include "interp/res/wrong_output.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <string>

#include "interp/res/number_format.hpp"

namespace rescheck::res {
namespace {

constexpr std::array<std::string_view, 5> kRulesOfSpelling = {
    "print.whole-number", "print.shortest-digits", "print.exponent", "print.non-finite", "print.negative-zero"};

/// Reads the numbers in a text as C does, which covers `1e-07`, `inf` and `-0`, and writes them as Res does. Plain
/// digits stay as they are, since they may be several numbers.
template <class Change>
std::string with_numbers_changed(std::string_view text, Change change) {
  const std::string terminated(text);
  std::string changed;
  for (std::size_t at = 0; at < text.size();) {
    const bool may_start_number = std::string_view("-0123456789iInN").find(text[at]) != std::string_view::npos;
    char* end = nullptr;
    const double number = may_start_number ? std::strtod(&terminated[at], &end) : 0;
    const std::string_view word = text.substr(at, may_start_number ? end - &terminated[at] : 0);
    if (word.empty()) {
      changed += text[at++];
      continue;
    }
    const bool is_plain = word.find_first_not_of("0123456789") == std::string_view::npos;
    changed += is_plain ? std::string(word) : format_number(change(number));
    at += word.size();
  }
  return changed;
}

}  // namespace

bool could_explain(std::string_view rule, std::string_view expected, std::string_view actual) {
  const auto are_alike_after = [&](auto change) {
    return with_numbers_changed(expected, change) == with_numbers_changed(actual, change);
  };
  // Whatever computed a number is not at fault if that very number was printed, only in another way.
  if (are_alike_after([](double number) { return number; }))
    return std::count(kRulesOfSpelling.begin(), kRulesOfSpelling.end(), rule) > 0;
  // This rule promises an infinity. Its sign is that of a zero, which is up to whatever made the zero.
  return rule != "number.divide-by-zero" ||
         !are_alike_after([](double number) { return std::isinf(number) ? std::abs(number) : number; });
}

}  // namespace rescheck::res
