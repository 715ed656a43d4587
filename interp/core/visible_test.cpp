#include "interp/core/visible.hpp"

#include <gtest/gtest.h>

#include <random>

#include "interp/core/utf8.hpp"

namespace rescheck {
namespace {

using namespace std::string_literals;

TEST(Visible, EscapesWhatATerminalWouldHideOrObey) {
  EXPECT_EQ(visible("a\r\n\t\x1b[0m\0"s), R"(a\r\n\t\e[0m\0)");
  EXPECT_EQ(visible("\xff\xc3"), R"(\xff\xc3)");
  EXPECT_EQ(visible(to_utf8(U"\x9b\xa0\x202e\xfeff\xffff")), R"(\u{9b}\u{a0}\u{202e}\u{feff}\u{ffff})");
  EXPECT_EQ(visible("λ😀\\"), "λ😀\\");
}

TEST(Visible, KeepsLineFeedsOnlyWhenAsked) { EXPECT_EQ(visible_lines("a\r\nb"), "a\\r\nb"); }

TEST(Visible, QuotedTellsABackslashFromAnEscape) {
  EXPECT_EQ(visible_quoted("\\n"), R"("\\n")");
  EXPECT_EQ(visible_quoted("\n"), R"("\n")");
}

TEST(Visible, AnyBytesBecomeTextThatNeedsNoMoreEscaping) {
  std::mt19937 random(1);
  for (int round = 0; round < 500; ++round) {
    std::string bytes;
    while (bytes.size() < 12) bytes += static_cast<char>(random());
    const std::string shown = visible(bytes);
    ASSERT_TRUE(is_utf8(shown));
    ASSERT_EQ(visible(shown), shown);
  }
}

TEST(Visible, ClippingNeverSplitsACharacter) {
  EXPECT_EQ(clipped("aλb", 2), "a...");
  EXPECT_EQ(clipped("aλb", 4), "aλb");
}

TEST(Visible, WideCharactersTakeTwoColumns) { EXPECT_EQ(display_width("aλ漢"), 4); }

}  // namespace
}  // namespace rescheck
