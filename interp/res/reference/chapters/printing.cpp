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
  // Other languages switch to an exponent sooner than Res does, so the rule matters on both sides of its bounds.
  m.rely_if(std::isfinite(size) && size != 0 && (size >= 1e15 || size < 1e-4), "print.exponent");
  output.write(format_number(number));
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

void print_value(const Machine& m, Output& output, const Value& value) {
  if (value.is<Bookend>()) print_bookend(m, output);
  if (value.is<Number>()) print_number(m, output, value.as<Number>());
  if (value.is<Char>()) print_quoted_char(m, output, value.as<Char>().code);
  if (value.is<List>()) print_items(m, output, *value.as<List>());
}

void print_bare(const Machine& m, Output& output, const Value& value) {
  if (value.is<Char>()) {
    output.write_char(value.as<Char>().code);
  } else {
    print_value(m, output, value);
  }
}

void record_end_of_print(const Machine& m) {
  if (m.is_recording()) m.environment.record->print_ends.push_back(m.environment.output.written());
}

void print(Machine& m) {
  const auto [item] = take<Value>(m);
  print_value(m, m.environment.output, item);
  record_end_of_print(m);
}

void pretty_print(Machine& m) {
  const auto [item] = take<Value>(m);
  if (item.is<List>()) {
    m.rely("print.pretty-list");
    for (const Value& inner : *item.as<List>()) print_bare(m, m.environment.output, inner);
  } else {
    print_bare(m, m.environment.output, item);
  }
  record_end_of_print(m);
}

}  // namespace

void print_items(const Machine& m, Output& output, std::span<const Value> items) {
  struct OpenList {
    std::span<const Value> items;
    std::size_t printed = 0;
  };
  m.rely("print.list");
  output.write("[");
  std::vector<OpenList> open = {{items}};
  while (!open.empty()) {
    OpenList& list = open.back();
    if (list.printed == list.items.size()) {
      output.write("]");
      open.pop_back();
      continue;
    }
    if (list.printed > 0) output.write(" ");
    const Value& item = list.items[list.printed++];
    if (item.is<List>()) {
      output.write("[");
      open.push_back({*item.as<List>()});
    } else {
      print_value(m, output, item);
    }
  }
}

Builtins printing_builtins() {
  return {
      {"p", "print.item", print},
      {"P", "print.pretty", pretty_print},
  };
}

}  // namespace rescheck::res::reference
