// Helps the reducer by replacing code with literals for what it leaves on the stack.

#include <algorithm>
#include <charconv>

#include "fuzz/generate/res/writer.hpp"
#include "interp/core/utf8.hpp"
#include "interp/res/language.hpp"

namespace rescheck::res::generator {
namespace {

std::string literal_for_number(std::string_view text) {
  if (text.starts_with('-')) return literal_for_number(text.substr(1)) + "~";
  if (text == "(BOOKEND)") return "[";
  if (text == "Infinity") return "10/";
  if (text == "NaN") return "00/";
  std::size_t whole = 0;
  const char* end = text.data() + text.size();
  // Any fraction may do as well as the exact one.
  return std::from_chars(text.data(), end, whole).ptr == end ? whole_number(whole) : "12/";
}

/// Code that pushes the items of a final stack.
std::string literals_for(std::string_view stack) {
  std::string code;
  for (stack = stack.substr(1, stack.size() - 2); !stack.empty();) {
    std::size_t length = 1;
    if (stack[0] == '\'') {
      length = decode_first(stack.substr(1)).length + 2;
      code += stack.substr(0, length - 1);
    } else if (stack[0] == '[' || stack[0] == ']') {
      code += stack[0];
    } else if (stack[0] != ' ') {
      length = std::min(stack.find_first_of(" ]"), stack.size());
      code += literal_for_number(stack.substr(0, length));
    }
    stack.remove_prefix(length);
  }
  return code;
}

}  // namespace

std::vector<std::string> fold_constants(std::string_view code) {
  constexpr std::size_t kMaxCodeBytes = 400;
  constexpr std::size_t kMaxInnerBytes = 24;
  std::vector<std::string> shorter;
  if (code.size() > kMaxCodeBytes) return shorter;
  for (std::size_t start = 0; start < code.size(); ++start) {
    const std::size_t longest = start == 0 ? code.size() : std::min(code.size() - start, kMaxInnerBytes);
    for (std::size_t length = 2; length <= longest; ++length) {
      const std::string part(code.substr(start, length));
      if (!is_utf8(part)) continue;
      const Outcome outcome = language().reference().run(
          {part, "", {}}, {.limits = {.steps = 2000, .memory_bytes = kMebibyte, .output_bytes = 2000}});
      if (outcome.fault.kind == "stack-underflow" || outcome.status == Status::limit) break;
      if (!outcome.stack) continue;
      const std::string literals = literals_for(*outcome.stack);
      if (literals.size() < length) shorter.push_back(std::string(code).replace(start, length, literals));
    }
  }
  std::ranges::stable_sort(shorter, {}, &std::string::size);
  return shorter;
}

}  // namespace rescheck::res::generator
