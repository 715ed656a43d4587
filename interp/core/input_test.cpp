#include "interp/core/input.hpp"

#include <gtest/gtest.h>

namespace rescheck {
namespace {

std::u32string read_all_chars(Input& input) {
  std::u32string text;
  while (const auto next = input.read_char()) text += next->code;
  return text;
}

TEST(Input, AsksItsSourceForNoMoreThanACharacterNeeds) {
  const std::string bytes = "aλ😀";
  std::size_t given = 0;
  Input input([&] { return given < bytes.size() ? bytes.substr(given++, 1) : ""; });
  EXPECT_EQ(input.read_char()->code, U'a');
  EXPECT_EQ(given, 1);
  EXPECT_EQ(input.read_char()->code, U'λ');
  EXPECT_EQ(given, 3);
  EXPECT_EQ(read_all_chars(input), U"😀");
}

TEST(Input, EachBadByteIsOneReplacementCharacter) {
  Input input(std::string("\xe2\x82z\xc0\x80\xed\xa0\x80\xf0\x9f"));
  EXPECT_EQ(read_all_chars(input), U"\xfffd\xfffdz" + std::u32string(7, U'\xfffd'));
}

TEST(Input, TheLastLineNeedsNoLineFeed) {
  Input input(std::string("a\n\nb"));
  EXPECT_EQ(input.read_line(), "a");
  EXPECT_EQ(input.read_line(), "");
  EXPECT_EQ(input.read_line(), "b");
  EXPECT_EQ(input.read_line(), std::nullopt);
}

}  // namespace
}  // namespace rescheck
