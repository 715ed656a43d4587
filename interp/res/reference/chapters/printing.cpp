#include "interp/core/nested_printing.hpp"
#include "interp/res/number_format.hpp"
#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

std::string_view rule_for_printing(Number number) {
  if (is_portable(number)) return "print.whole-number";
  if (is_negative_zero(number)) return "print.negative-zero";
  return std::isfinite(number) ? "print.shortest-digits" : "print.non-finite";
}

void print_number(const Machine& m, Output& output, Number number) {
  const Number size = std::abs(number);
  m.rely(rule_for_printing(number));
  m.rely_if(is_near_exponent(number), "print.exponent");
  output.write(format_number(number));
  if (is_whole(number) && size < 1e21) m.record_end_of_whole_number(output);
}

void print_quoted_char(const Machine& m, Output& output, char32_t code) {
  m.rely("print.char");
  m.rely_if(code < U' ' || code > U'~' || code == U'\'' || code == U'"' || code == U'\\', "print.unescaped");
  output.write("'");
  output.write_char(code);
  output.write("'");
}

void print_bookend(const Machine& m, Output& output) {
  m.rely("print.bookend");
  output.write("(BOOKEND)");
}

void print_bare(const Machine& m, Output& output, const Value& value) {
  if (value.is<Char>()) {
    output.write_char(value.as<Char>().code);
  } else {
    print_value(m, output, value);
  }
}

void print(Machine& m) {
  const auto [item] = take<Value>(m);
  print_value(m, m.environment.output, item);
  m.record_end_of_print();
}

void pretty_print(Machine& m) {
  const auto [item] = take<Value>(m);
  if (item.is<List>()) {
    m.rely("print.pretty-list");
    for (const Value& inner : *item.as<List>()) print_bare(m, m.environment.output, inner);
  } else {
    print_bare(m, m.environment.output, item);
  }
  m.record_end_of_print();
}

}  // namespace

void print_value(const Machine& m, Output& output, const Value& value) {
  if (value.is<Bookend>()) print_bookend(m, output);
  if (value.is<Number>()) print_number(m, output, value.as<Number>());
  if (value.is<Char>()) print_quoted_char(m, output, value.as<Char>().code);
  if (value.is<List>()) print_items(m, output, *value.as<List>());
}

void print_items(const Machine& m, Output& output, std::span<const Value> items) {
  m.rely("print.list");
  print_nested<Value>(output, {"[", items, "]"}, [&](const Value& item) -> std::optional<Sequence<Value>> {
    if (item.is<List>()) return Sequence<Value>{"[", *item.as<List>(), "]"};
    print_value(m, output, item);
    return std::nullopt;
  });
}

Builtins printing_builtins() {
  return {
      {"p", "print.item", print},
      {"P", "print.pretty", pretty_print},
  };
}

}  // namespace rescheck::res::reference
