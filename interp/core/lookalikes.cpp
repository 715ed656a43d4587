#include "interp/core/lookalikes.hpp"

#include <fmt/format.h>

#include <array>
#include <cstdint>
#include <string_view>

namespace rescheck {

std::optional<std::string> describe_lookalike(char32_t code) {
  struct Kind {
    std::u32string_view codes;
    std::string_view name;
    std::string_view cure;
  };
  static constexpr std::array<Kind, 5> kKinds = {{
      {U"\u201C\u201D\u201E", "a curly quote", "type a straight \" in its place"},
      {U"\u2018\u2019\u201A", "a curly quote", "type a straight ' in its place"},
      {U"\u00A0\u202F\u2007", "a no-break space", "type a plain space in its place"},
      {U"\u2010\u2011\u2013\u2014\u2212", "a typographic dash", "type a plain - in its place"},
      {U"\u200B\u2060\uFEFF\u00AD", "an invisible character", "delete it"},
  }};
  for (const Kind& kind : kKinds) {
    if (kind.codes.find(code) == std::u32string_view::npos) continue;
    return fmt::format("{} (U+{:04X}); if it was pasted by mistake, {}", kind.name, std::uint32_t{code}, kind.cure);
  }
  return std::nullopt;
}

}  // namespace rescheck
