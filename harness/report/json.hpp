#pragma once

#include <string>
#include <string_view>

#include "harness/report/result.hpp"

namespace rescheck {

inline constexpr int kResultFormat = 1;

std::string render_json(const Result& result);

/// Reads back what `render_json` wrote, in this or an earlier version. Throws `UserError`, naming the file.
Result parse_json_result(std::string_view text, std::string_view file);

/// Throws `UserError`.
Result load_json_result(const std::string& file);

}  // namespace rescheck
