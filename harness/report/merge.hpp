#pragma once

#include <string>
#include <vector>

#include "harness/report/result.hpp"

namespace rescheck {

struct ResultFile {
  std::string name;
  Result result;
};

/// Joins shards back into the order of their suite, and puts different implementations side by side. Throws
/// `UserError` when one implementation has a case twice or, unless `allow_partial`, lacks one of its shards.
Result merge_results(std::vector<ResultFile> files, bool allow_partial);

}  // namespace rescheck
