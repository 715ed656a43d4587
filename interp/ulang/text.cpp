#include "interp/core/utf8.hpp"
#include "interp/ulang/arithmetic.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

void rely_on_code(const Machine& m, std::int64_t code) {
  m.rely_if(code > 0x7F, "text.code-points");
  m.rely_if(code < ' ' && code != '\n' && code != '\t', "text.control-codes");
}

void to_codes(Machine& m) {
  const auto [symbol] = m.take<1>();
  const std::string_view text = m.text_of(symbol);
  m.rely_if(text.empty(), "text.empty");
  m.spend_for(text.size());
  Items codes = {Symbol(kListTag)};
  for (const char32_t code : to_utf32(text)) {
    rely_on_code(m, code);
    codes.emplace_back(Symbol(std::to_string(code)));
  }
  m.push(List(std::move(codes)));
}

void from_codes(Machine& m) {
  constexpr std::string_view kWanted = "a character code";
  const auto [codes] = m.take<1>();
  MeteredString text;
  for (const Value& item : m.items_of_tagged(codes)) {
    const std::int64_t code = whole_of(m, item, kWanted);
    if (!is_scalar_value(code)) m.fail_type(kWanted, item);
    rely_on_code(m, code);
    text += to_utf8(static_cast<char32_t>(code));
  }
  m.rely_if(text.empty(), "text.empty");
  m.spend_for(text.size());
  m.push_text(text, Maker::codes);
}

void write_symbol(Machine& m) {
  const auto [symbol] = m.take<1>();
  const std::string_view text = m.text_of(symbol);
  m.rely_if(text.find_first_of("~%\\") != std::string_view::npos, "text.out-verbatim");
  m.print(text);
}

void read_line(Machine& m) {
  Input& input = m.environment.input;
  if (!input.peek_byte()) m.fail("input.end", "end-of-input", "there is no line left to read");
  MeteredString line;
  auto byte = input.read_byte();
  for (; byte && *byte != '\n'; byte = input.read_byte()) line += static_cast<char>(*byte);
  m.rely_if(!byte, "input.last-line");
  m.rely_if(line.empty() || line.find_first_of(" \t\"~[](){}") != MeteredString::npos, "input.verbatim");
  m.rely_if(count_chars(line) != line.size(), "lex.utf8");
  m.rely_if(line.find('\r') != MeteredString::npos || !is_utf8(line), "input.raw");
  m.push_text(line, Maker::input);
}

}  // namespace

Builtins text_words() {
  return {
      {">codes", "text.codes", to_codes},
      {">chars", "text.chars", from_codes},
      {"out", "text.out", write_symbol},
      {"in>", "input.line", read_line},
  };
}

}  // namespace rescheck::ulang
