#include "interp/ulang/number.hpp"

#include <cmath>
#include <cstdlib>
#include <cstring>
#include <limits>

#include "interp/core/decimal.hpp"

namespace rescheck::ulang {
namespace {

/// Each removes what it names from the front of the text, and says whether there was any.
bool skip_one_of(std::string_view& text, std::string_view bytes) {
  const bool found = !text.empty() && bytes.find(text.front()) != std::string_view::npos;
  if (found) text.remove_prefix(1);
  return found;
}

bool skip_digits(std::string_view& text) {
  const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
  text.remove_prefix(count);
  return count > 0;
}

bool spells_exact(std::string_view text) {
  skip_one_of(text, "+-");
  return skip_digits(text) && (!skip_one_of(text, "/") || skip_digits(text)) && text.empty();
}

bool spells_decimal(std::string_view text) {
  skip_one_of(text, "+-");
  const bool has_whole_part = skip_digits(text);
  const bool has_fraction = skip_one_of(text, ".") && skip_digits(text);
  if (!has_whole_part && !has_fraction) return false;
  if (!skip_one_of(text, "e")) return text.empty();
  skip_one_of(text, "+-");
  return skip_digits(text) && text.empty();
}

/// Both libraries take a leading 0 to mean octal.
Integer parse_digits(std::string_view digits) {
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  return Integer(std::string(digits));
}

std::optional<Number> parse_exact(std::string_view text) {
  const int sign = text.starts_with('-') ? -1 : 1;
  skip_one_of(text, "+-");
  const std::size_t slash = text.find('/');
  const Integer below = slash == std::string_view::npos ? Integer(1) : parse_digits(text.substr(slash + 1));
  if (below == 0) return std::nullopt;
  return in_lowest_terms(sign * parse_digits(text.substr(0, slash)), below);
}

bool is_even(double number) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &number, sizeof bits);
  return bits % 2 == 0;
}

double nearest_double(const Exact& positive) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const Exact overflow = Exact(Integer(Integer(1) << std::numeric_limits<double>::max_exponent));
  if (positive >= overflow) return kInfinity;
  const double below = round_down(positive);
  const double above = std::nextafter(below, kInfinity);
  const Exact middle = (Exact(below) + (std::isinf(above) ? overflow : Exact(above))) / 2;
  if (positive == middle) return is_even(below) ? below : above;
  return positive < middle ? below : above;
}

}  // namespace

std::optional<Number> parse_number(std::string_view text) {
  if (spells_exact(text)) return parse_exact(text);
  if (spells_decimal(text)) return std::strtod(std::string(text).c_str(), nullptr);
  return std::nullopt;
}

std::string format_number(const Number& number) {
  if (const auto* exact = std::get_if<Exact>(&number)) return to_text(*exact);
  const double decimal = std::get<double>(number);
  std::string text = decimal == 0 ? "0" : Decimal(std::abs(decimal)).positional();
  if (text.find('.') == std::string::npos) text += ".0";
  return std::signbit(decimal) ? "-" + text : text;
}

double to_double(const Number& number) {
  const auto* exact = std::get_if<Exact>(&number);
  if (exact == nullptr) return std::get<double>(number);
  return *exact < 0 ? -nearest_double(-*exact) : nearest_double(*exact);
}

int sign_of(const Number& number) {
  return std::visit([](const auto& value) { return int{value > 0} - int{value < 0}; }, number);
}

}  // namespace rescheck::ulang
