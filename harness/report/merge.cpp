#include "harness/report/merge.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

void refuse_overlap(const std::vector<ResultFile>& files) {
  std::map<std::tuple<std::string_view, std::string_view, std::string_view>, std::string_view> seen_in;
  for (const ResultFile& file : files) {
    for (const CaseResult& each : file.result.cases) {
      const auto [first, is_new] = seen_in.emplace(std::tie(each.implementation, each.language, each.id), file.name);
      if (is_new) continue;
      throw UserError(fmt::format(
          "{} and {} both have the case {} for `{}`; give each shard once, and each implementation its own --name",
          visible(first->second), visible(file.name), visible(each.id), visible(each.implementation)));
    }
  }
}

void refuse_missing_shards(const std::vector<RunInfo>& runs) {
  std::map<std::pair<std::string_view, std::size_t>, std::set<std::size_t>> present;
  for (const RunInfo& run : runs) present[{run.implementation, run.shard.count}].insert(run.shard.index);
  for (const auto& [split, indices] : present) {
    std::size_t missing = 1;
    while (indices.contains(missing)) ++missing;
    if (missing > split.second) continue;
    throw UserError(fmt::format("shard {}/{} of `{}` is missing; add its result, or report without it by --partial",
                                missing, split.second, visible(split.first)));
  }
}

/// Every shard finds the same habits, and many of the same missing operators.
template <class Item>
void add_new(std::vector<Item>& all, const std::vector<Item>& more) {
  for (const Item& item : more) {
    if (std::ranges::find(all, item) == all.end()) all.push_back(item);
  }
}

}  // namespace

Result merge_results(std::vector<ResultFile> files, bool allow_partial) {
  refuse_overlap(files);
  Result merged;
  for (ResultFile& file : files) {
    Result& part = file.result;
    std::move(part.runs.begin(), part.runs.end(), std::back_inserter(merged.runs));
    std::move(part.cases.begin(), part.cases.end(), std::back_inserter(merged.cases));
    std::ranges::move(part.further_cases, std::back_inserter(merged.further_cases));
    add_new(merged.habits, part.habits);
    add_new(merged.missing_operators, part.missing_operators);
    for (const auto& [language, rules] : part.rules) {
      merged.rules.try_emplace(language);
      for (const Rule& rule : rules) {
        if (merged.find_rule(language, rule.id) == nullptr) merged.rules[language].push_back(rule);
      }
    }
  }
  if (!allow_partial) refuse_missing_shards(merged.runs);

  const auto names = merged.implementations();
  const auto place = [&](const CaseResult& each) {
    return std::pair(std::find(names.begin(), names.end(), each.implementation), each.position);
  };
  std::stable_sort(merged.cases.begin(), merged.cases.end(),
                   [&](auto& one, auto& other) { return place(one) < place(other); });
  return merged;
}

}  // namespace rescheck
