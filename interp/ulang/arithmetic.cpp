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
  const auto* exact = std::get_if<Exact>(&number);
  if (exact == nullptr) return m.rely("number.decimal");
  m.rely_if(denominator(*exact) != 1, "number.fraction");
  m.rely_if(!fits<std::int32_t>(numerator(*exact)) || !fits<std::int32_t>(denominator(*exact)), "number.any-size");
}

void rely_on_operand(const Machine& m, const Symbol& symbol) {
  const bool is_computed = symbol.maker == Maker::arithmetic || symbol.maker == Maker::division;
  m.rely_if(!is_computed && symbol.text().starts_with('-'), "number.negative");
  m.rely_if(symbol.maker == Maker::codes || symbol.maker == Maker::input, "text.like-written");
  m.rely_if(symbol.maker == Maker::input, "input.no-line-feed");
}

Number number_of(Machine& m, const Value& value, std::string_view wanted = "a number") {
  if (value.symbol() == nullptr) m.fail_type(wanted, value);
  const std::string_view text = value.symbol()->text();
  afford(m, text.size());
  rely_on_operand(m, *value.symbol());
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
  if (x.index() == 0 && y.index() == 0) return Exact(Operation()(std::get<0>(x), std::get<0>(y)));
  m.rely_if((x.index() == 0 && sign_of(x) == 0) || (y.index() == 0 && sign_of(y) == 0), "number.exact-zero");
  const double result = finite(m, Operation()(finite(m, to_double(x)), finite(m, to_double(y))));
  const bool is_plain = result == 0 ? !std::signbit(result) : std::abs(result) >= 0.001 && std::abs(result) < 1e10;
  m.rely_if(!is_plain, "number.no-exponent");
  return result;
}

/// Where a quotient is a decimal, so is all that is computed from it.
template <class Operation>
Maker maker_of_result(const Value& left, const Value& right) {
  const bool has_quotient = left.symbol()->maker == Maker::division || right.symbol()->maker == Maker::division;
  return has_quotient || std::is_same_v<Operation, std::divides<>> ? Maker::division : Maker::arithmetic;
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
  m.rely_if(sign_of(result) == 0 && sign_of(x) + sign_of(y) == -1, "number.unsigned-zero");
  m.push_text(format_number(result), maker_of_result<Operation>(left, right));
}

/// The document uses `+` and `/` without saying where they come from.
template <class Operation>
void compute_by_sign(Machine& m) {
  m.rely_if(!m.history.has_prelude, "number.signs-built-in");
  compute<Operation>(m);
}

}  // namespace

int sign_of(Machine& m, const Value& value) { return sign_of(number_of(m, value)); }

std::int64_t whole_of(Machine& m, const Value& value, std::string_view wanted) {
  const Number number = number_of(m, value, wanted);
  const auto* exact = std::get_if<Exact>(&number);
  if (exact == nullptr || denominator(*exact) != 1) m.fail_type(wanted, value);
  m.rely_on_spelling(*value.symbol());
  m.rely_if(is_unusual_numeral(value.symbol()->text()), "number.index-spelling");
  const Integer& whole = numerator(*exact);
  return fits<std::int64_t>(whole) ? to_int64(whole) : sign_of(number) * std::numeric_limits<std::int64_t>::max();
}

std::size_t index_of(Machine& m, const Value& value) {
  const std::int64_t index = whole_of(m, value, "a whole number");
  if (index < 0) m.fail("error.index", "index-out-of-range", "an index cannot be negative");
  // A 32-bit build must not wrap a large index round to a small one.
  return static_cast<std::size_t>(std::min<std::uint64_t>(index, std::numeric_limits<std::ptrdiff_t>::max()));
}

bool is_unusual_numeral(std::string_view text) {
  int small = 0;
  std::from_chars(text.data(), text.data() + text.size(), small);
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
      {"+", "number.plus", compute_by_sign<std::plus<>>},
      {"/", "number.slash", compute_by_sign<std::divides<>>},
  };
}

}  // namespace rescheck::ulang
