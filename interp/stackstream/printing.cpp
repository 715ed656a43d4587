#include "interp/core/nested_printing.hpp"
#include "interp/stackstream/token.hpp"

namespace rescheck::stackstream {
namespace {

void print_sequence(Output& output, const Sequence<Token>& outermost) {
  print_nested(output, outermost, [&](const Token& token) -> std::optional<Sequence<Token>> {
    if (const auto* block = std::get_if<Block>(&token.value)) {
      return Sequence<Token>{"{ ", **block, (*block)->empty() ? "}" : " }"};
    }
    if (const auto* number = std::get_if<Number>(&token.value)) output.write(std::to_string(*number));
    if (const auto* method = std::get_if<Method>(&token.value)) output.write(*method->name);
    if (std::holds_alternative<Stream>(token.value)) output.write("<stream>");
    if (const auto* symbol = std::get_if<Symbol>(&token.value)) {
      output.write("'");
      output.write(*symbol->name);
    }
    return std::nullopt;
  });
}

}  // namespace

void print_tokens(Output& output, std::span<const Token> tokens) { print_sequence(output, {"[", tokens, "]"}); }

std::string show_token(const Token& token) {
  constexpr std::size_t kMaxBytes = 100;
  return print_clipped(kMaxBytes, [&](Output& output) { print_sequence(output, {"", {&token, 1}, ""}); });
}

}  // namespace rescheck::stackstream
