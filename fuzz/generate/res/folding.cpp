// Helps the reducer by replacing code with literals for what it leaves on the stack.

#include <algorithm>

#include "fuzz/generate/res/writer.hpp"
#include "interp/core/utf8.hpp"
#include "interp/res/language.hpp"
#include "interp/res/literals.hpp"

namespace rescheck::res::generator {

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
      const std::string literals = ways_to_push(*outcome.stack).front();
      if (literals.size() < length) shorter.push_back(std::string(code).replace(start, length, literals));
    }
  }
  std::ranges::stable_sort(shorter, {}, &std::string::size);
  return shorter;
}

}  // namespace rescheck::res::generator
