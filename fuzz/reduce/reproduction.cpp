#include "fuzz/reduce/reproduction.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace rescheck::fuzz {
namespace {

// A difference that comes half of the time misses this once in 20,000, and noise of one in twenty meets it once in 200.
constexpr std::size_t kHitsToConfirm = 6;
constexpr std::size_t kMostRuns = 32;
// Each of these costs the whole time-out.
constexpr std::size_t kHangsToConfirm = 2;

constexpr double kNoiseRate = 0.07;
constexpr double kOddsToAccept = 1000;
constexpr double kOddsToReject = 0.1;

}  // namespace

bool Reproduction::is_confirmed() const { return hits >= (difference.is_hang() ? kHangsToConfirm : kHitsToConfirm); }

Reproduction reproduce(const Examine& examine) {
  Reproduction commonest;
  std::map<std::string, std::size_t> hits;
  while (commonest.runs < kMostRuns && !commonest.is_confirmed()) {
    Comparison comparison = examine();
    ++commonest.runs;
    if (comparison.agreement != Agreement::differ || ++hits[comparison.kind] <= commonest.hits) continue;
    commonest.hits = hits[comparison.kind];
    commonest.difference = std::move(comparison);
  }
  return commonest;
}

/// Wald's sequential probability ratio test, of the rate against that of noise.
std::optional<Comparison> recurring_difference(const Examine& examine, double rate,
                                               const std::function<bool(const Comparison&)>& is_wanted) {
  rate = std::clamp(rate, 3 * kNoiseRate, 1 - kNoiseRate);
  std::optional<Comparison> first;
  double odds = 1;
  while (odds > kOddsToReject && odds < kOddsToAccept) {
    Comparison comparison = examine();
    const bool is_hit =
        first ? comparison.kind == first->kind : comparison.agreement == Agreement::differ && is_wanted(comparison);
    if (is_hit && comparison.is_hang()) return comparison;
    if (is_hit && !first) first = std::move(comparison);
    odds *= is_hit ? rate / kNoiseRate : (1 - rate) / (1 - kNoiseRate);
  }
  return odds >= kOddsToAccept ? first : std::nullopt;
}

}  // namespace rescheck::fuzz
