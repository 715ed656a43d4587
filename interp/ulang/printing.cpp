#include "interp/ulang/printing.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interp/core/nested_printing.hpp"

namespace rescheck::ulang {
namespace {

void print_escaped(Output& output, char byte) {
  constexpr std::string_view kEscaped = "\"\\\n\r\t";
  constexpr std::string_view kLetters = "\"\\nrt";
  if (const std::size_t index = kEscaped.find(byte); index != std::string_view::npos) {
    output.write(std::string{'\\', kLetters[index]});
  } else if (static_cast<unsigned char>(byte) < ' ') {
    output.write(fmt::format("\\u{:04x}", int{byte}));
  } else {
    output.write(std::string{byte});
  }
}

void print_symbol(Output& output, std::string_view text) {
  const auto is_special = [](unsigned char byte) {
    return byte <= ' ' || std::string_view("()[]\"\\").find(static_cast<char>(byte)) != std::string_view::npos;
  };
  if (!text.empty() && std::none_of(text.begin(), text.end(), is_special)) return output.write(text);
  output.write("\"");
  for (const char byte : text) print_escaped(output, byte);
  output.write("\"");
}

void print_sequence(const Machine& m, Output& output, const Sequence<Value>& outermost) {
  print_nested(output, outermost, [&](const Value& value) -> std::optional<Sequence<Value>> {
    if (value.has_tag(kQuoteTag)) return Sequence<Value>{"[", std::span(**value.list()).subspan(1), "]"};
    if (value.list() != nullptr) return Sequence<Value>{"(", **value.list(), ")"};
    print_symbol(output, m.text_of(value));
    return std::nullopt;
  });
}

}  // namespace

void print_values(const Machine& m, Output& output, std::span<const Value> values) {
  print_sequence(m, output, {"[", values, "]"});
}

std::string show_value(const Machine& m, const Value& value) {
  constexpr std::size_t kMaxBytes = 60;
  return print_clipped(kMaxBytes, [&](Output& output) { print_sequence(m, output, {"", {&value, 1}, ""}); });
}

}  // namespace rescheck::ulang
