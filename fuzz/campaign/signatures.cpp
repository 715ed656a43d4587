#include "fuzz/campaign/signatures.hpp"

#include <algorithm>

#include "fuzz/generate/raw.hpp"

namespace rescheck::fuzz {

Signatures::Signature Signatures::signature_of(const Finding& finding) const {
  const std::string& kind = finding.difference.kind;
  if (is_about_error_handling(finding.difference)) return {kind, {}};
  return {kind, syntax_.kinds_of_token(finding.specimen.program().code)};
}

bool Signatures::add(const Finding& finding) { return ++counts_[signature_of(finding)] == 1; }

bool Signatures::is_likely_known(const Finding& sighting) const {
  constexpr std::size_t kMostHalvings = 8;
  const Signature seen = signature_of(sighting);
  std::size_t halvings = 0;
  for (const auto& [signature, count] : counts_) {
    if (signature.first == seen.first && std::ranges::includes(seen.second, signature.second))
      halvings = std::max(halvings, std::min(count, kMostHalvings));
  }
  // The program itself draws the lot, so that the answer does not depend on the order of the questions.
  const std::string lot = fingerprint(to_raw(sighting.specimen.program()));
  return Choices(std::stoull(lot, nullptr, 16)).below(std::size_t{1} << halvings) != 0;
}

}  // namespace rescheck::fuzz
