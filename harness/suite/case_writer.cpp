#include "harness/suite/case_writer.hpp"

#include <fmt/format.h>

#include "harness/suite/case_file.hpp"
#include "harness/suite/case_text.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

bool has_same_content(const Case& one, const Case& other) {
  const auto content = [](const Case& each) {
    return std::tie(each.id, each.level, each.rules, each.features, each.note, each.program, each.expected);
  };
  return content(one) == content(other);
}

}  // namespace

std::string format_case_file(const Case& each) {
  std::string text = case_text(each);
  if (!has_same_content(parse_case_file(text, "the new case").front(), each)) {
    throw UserError(fmt::format("the case {} would not read back the same, so it was not written", visible(each.id)));
  }
  return text;
}

}  // namespace rescheck
