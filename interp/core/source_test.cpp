#include "interp/core/source.hpp"

#include <gmock/gmock.h>

#include "interp/core/errors.hpp"

namespace rescheck {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Source, EveryMarkedEncodingGivesTheSameText) {
  EXPECT_EQ(decode_text("\xEF\xBB\xBFλ\r\n", "f"), "λ\n");
  EXPECT_EQ(decode_text("\xFF\xFE\xBB\x03\r\0\n\0"s, "f"), "λ\n");
  EXPECT_EQ(decode_text("\xFE\xFF\xD8\x3D\xDE\x00"s, "f"), "😀");
}

TEST(Source, ALoneCarriageReturnStays) { EXPECT_EQ(decode_text("a\rb\r\r\n", "f"), "a\rb\r\n"); }

TEST(Source, ALegacyCodePageIsRefusedWithItsPlace) {
  EXPECT_THAT([] { decode_text("1\nλ'\xE9", "f"); }, ThrowsMessage<UserError>(HasSubstr("f:2:3: the byte 0xE9")));
}

TEST(Source, DamagedUtf16IsRefused) {
  EXPECT_THROW(decode_text("\xFF\xFE\x00\xD8"s, "f"), UserError);
  EXPECT_THROW(decode_text("\xFF\xFEx", "f"), UserError);
}

TEST(Source, TheShebangLineIsSkippedButStillCounted) {
  const Source source = decode_program("#!/usr/bin/env res\r\n1p", "f");
  EXPECT_EQ(source.code, "1p");
  EXPECT_EQ(source.first_line, 2);
  EXPECT_EQ(decode_program("#!res", "f").code, "");
}

TEST(Source, OneFinalNewlineIsNoPartOfAProgram) {
  EXPECT_EQ(decode_program("!P\r\n", "f").code, "!P");
  EXPECT_EQ(decode_program("'\n\n", "f").code, "'\n");
}

TEST(Source, AProgramOfBytesKeepsThemAll) {
  EXPECT_EQ(decode_program("\xEF\xBB\xBF\xE9\r\n", "f", Encoding::bytes).code, "\xE9\n");
}

TEST(Source, AnEndlessFileIsRefused) {
  EXPECT_THAT([] { read_file("/dev/zero", kMebibyte); }, ThrowsMessage<UserError>(HasSubstr("limit of 1 MiB")));
}

}  // namespace
}  // namespace rescheck
