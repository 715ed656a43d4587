#include "interp/core/suggest.hpp"

#include <gtest/gtest.h>

#include <array>

namespace rescheck {
namespace {

TEST(Suggest, OffersTheNearestOrElseAll) {
  constexpr std::array<std::string_view, 3> kChoices = {"stdin", "stdout", "id"};
  EXPECT_EQ(describe_unknown("key", "stduot", kChoices), "unknown key `stduot`; did you mean `stdout`?");
  EXPECT_EQ(describe_unknown("key", "ID", kChoices), "unknown key `ID`; did you mean `id`?");
  EXPECT_EQ(describe_unknown("key", "\x1b", kChoices), "unknown key `\\e`; use one of: stdin, stdout, id");
}

}  // namespace
}  // namespace rescheck
