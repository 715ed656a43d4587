#include "harness/suite/case_writer.hpp"

#include <gmock/gmock.h>

#include <random>

#include "harness/suite/case_file.hpp"
#include "interp/core/utf8.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

TEST(CaseWriter, EveryByteReadsBackTheSame) {
  const std::vector<std::string> parts = {" ",      "\n",     "\r",     "\t",     "'",      "\"",     "\\", "#",
                                          ": ",     "~",      "{",      "\u0085", "\u00a0", "\u2028", "é",  "😀",
                                          "\ufeff", "\ufffe", "\uffff", "\ufffd", "\xff",   "\x7f",   "\4", {'\0'}};
  std::mt19937 random(1);
  for (int round = 0; round < 1000; ++round) {
    std::string bytes;
    for (auto count = random() % 5; count > 0; --count) bytes += parts[random() % parts.size()];
    Case each;
    each.id = "a: b";
    each.language = languages().front();
    each.program = {to_utf8(to_utf32(bytes)), bytes, {{"m/f", bytes}}};
    each.expected = {bytes, bytes, std::nullopt};
    const Case again = parse_case_file(format_case_file(each), "f").front();
    ASSERT_EQ(again.program, each.program);
    ASSERT_EQ(again.expected, each.expected);
  }
}

}  // namespace
}  // namespace rescheck
