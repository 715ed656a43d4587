#include "interp/ulang/arithmetic.hpp"

#include <charconv>
#include <cmath>

#include "interp/ulang/number.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

/// GMP cannot recover when memory runs out, so this makes sure beforehand that there is room for its work.
void afford(Machine& m, std::size_t digits) {
  constexpr std::size_t kBytesPerDigit = 32;
  constexpr std::size_t kDigitsPerStep = 8;
  if (!MemoryMeter::active().fits(digits * kBytesPerDigit)) reach_memory_limit(m.environment.limits.memory_bytes);
  m.steps.spend(digits / kDigitsPerStep);
}

void rely_on_kind(const Machine& m, const Number& number) {
  const auto* exact = std::get_if<mpq_class>(&number);
  if (exact == nullptr) return m.rely("number.decimal");
  m.rely_if(exact->get_den() != 1, "number.fraction");
  m.rely_if(!exact->get_num().fits_sint_p() || !exact->get_den().fits_sint_p(), "number.any-size");
}

Number number_of(Machine& m, const Value& value, std::string_view wanted = "a number") {
  if (value.symbol() == nullptr) m.fail_type(wanted, value);
  const std::string_view text = value.symbol()->text();
  afford(m, text.size());
  std::optional<Number> number = parse_number(text);
  if (!number) m.fail_type(wanted, value);
  rely_on_kind(m, *number);
  m.rely_if(m.is_recording() && number->index() == 0 && format_number(*number) != text, "number.any-spelling");
  return *std::move(number);
}

double finite(const Machine& m, double decimal) {
  if (!std::isfinite(decimal)) m.fail("number.overflow", "number-out-of-range", "a double cannot hold the number");
  return decimal;
}

template <class Operation>
Number apply_to(const Machine& m, const Number& x, const Number& y) {
  if (x.index() == 0 && y.index() == 0) return mpq_class(Operation()(std::get<0>(x), std::get<0>(y)));
  m.rely_if((x.index() == 0 && sign_of(x) == 0) || (y.index() == 0 && sign_of(y) == 0), "number.exact-zero");
  const double result = finite(m, Operation()(finite(m, to_double(x)), finite(m, to_double(y))));
  const bool is_plain = result == 0 ? !std::signbit(result) : std::abs(result) >= 0.001 && std::abs(result) < 1e10;
  m.rely_if(!is_plain, "number.no-exponent");
  return result;
}

template <class Operation>
void compute(Machine& m) {
  const auto [left, right] = m.take<2>();
  const Number x = number_of(m, left);
  const Number y = number_of(m, right);
  if (std::is_same_v<Operation, std::divides<>> && sign_of(y) == 0) {
    m.fail("number.by-zero", "division-by-zero", "the divisor is 0");
  }
  const Number result = apply_to<Operation>(m, x, y);
  rely_on_kind(m, result);
  m.push_text(format_number(result));
}

}  // namespace

int sign_of(Machine& m, const Value& value) { return sign_of(number_of(m, value)); }

std::int64_t whole_of(Machine& m, const Value& value, std::string_view wanted) {
  const Number number = number_of(m, value, wanted);
  const auto* exact = std::get_if<mpq_class>(&number);
  if (exact == nullptr || exact->get_den() != 1) m.fail_type(wanted, value);
  m.rely_if(is_unusual_numeral(value.symbol()->text()), "number.index-spelling");
  const mpz_class& whole = exact->get_num();
  return whole.fits_slong_p() ? whole.get_si() : sgn(whole) * std::numeric_limits<std::int64_t>::max();
}

std::size_t index_of(Machine& m, const Value& value) {
  const std::int64_t index = whole_of(m, value, "a whole number");
  if (index < 0) m.fail("error.index", "index-out-of-range", "an index cannot be negative");
  return static_cast<std::size_t>(index);
}

bool is_unusual_numeral(std::string_view text) {
  int small = 0;
  std::from_chars(text.begin(), text.end(), small);
  const std::size_t first_digit = text.find_first_not_of("+-.");
  return first_digit < text.size() && std::isdigit(static_cast<unsigned char>(text[first_digit])) != 0 &&
         text != std::to_string(small);
}

Builtins number_words() {
  return {
      {"add", "number.add", compute<std::plus<>>},
      {"sub", "number.subtract", compute<std::minus<>>},
      {"mul", "number.multiply", compute<std::multiplies<>>},
      {"div", "number.divide", compute<std::divides<>>},
      {"+", "number.plus", compute<std::plus<>>},
      {"/", "number.slash", compute<std::divides<>>},
  };
}

}  // namespace rescheck::ulang
