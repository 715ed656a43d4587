#include "interp/ulang/number.hpp"

#include <bit>
#include <cmath>
#include <cstdlib>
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

/// GMP's own conversion rounds toward zero.
double nearest_double(const mpq_class& positive) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const mpq_class overflow = mpq_class(1) << std::numeric_limits<double>::max_exponent;
  if (positive >= overflow) return kInfinity;
  const double below = positive.get_d();
  const double above = std::nextafter(below, kInfinity);
  const mpq_class middle = (mpq_class(below) + (std::isinf(above) ? overflow : mpq_class(above))) / 2;
  if (positive == middle) return std::bit_cast<std::uint64_t>(below) % 2 == 0 ? below : above;
  return positive < middle ? below : above;
}

}  // namespace

std::optional<Number> parse_number(std::string_view text) {
  if (spells_exact(text)) {
    skip_one_of(text, "+");
    mpq_class exact(std::string(text), 10);
    if (exact.get_den() == 0) return std::nullopt;
    exact.canonicalize();
    return exact;
  }
  if (spells_decimal(text)) return std::strtod(std::string(text).c_str(), nullptr);
  return std::nullopt;
}

std::string format_number(const Number& number) {
  if (const auto* exact = std::get_if<mpq_class>(&number)) return exact->get_str();
  const double decimal = std::get<double>(number);
  std::string text = decimal == 0 ? "0" : Decimal(std::abs(decimal)).positional();
  if (text.find('.') == std::string::npos) text += ".0";
  return std::signbit(decimal) ? "-" + text : text;
}

double to_double(const Number& number) {
  const auto* exact = std::get_if<mpq_class>(&number);
  if (exact == nullptr) return std::get<double>(number);
  return *exact < 0 ? -nearest_double(-*exact) : nearest_double(*exact);
}

int sign_of(const Number& number) {
  return std::visit([](const auto& value) { return int{value > 0} - int{value < 0}; }, number);
}

}  // namespace rescheck::ulang
