#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>

#include "fuzz/folder/syntax.hpp"
#include "fuzz/reduce/finding.hpp"

namespace rescheck::fuzz {

/// Tells findings apart where no rules are measured. A finding's *signature* is its kind of difference, and the kinds
/// of token in its reduced program. Two findings with the same signature are taken for one fault.
class Signatures {
 public:
  /// The syntax must outlive it.
  explicit Signatures(const Syntax& syntax) : syntax_(syntax) {}

  /// Takes in a reduced finding, and says whether it is new.
  bool add(const Finding& finding);

  /// Whether an unreduced difference is not worth reducing. One that has all the tokens of a known signature is likely
  /// to be that fault again, but might hide another. So a share of those is reduced, which halves each time that the
  /// signature comes back. Any number of threads may ask, while none adds.
  [[nodiscard]] bool is_likely_known(const Finding& sighting) const;

 private:
  using Signature = std::pair<std::string, std::set<std::string>>;

  [[nodiscard]] Signature signature_of(const Finding& finding) const;

  const Syntax& syntax_;
  /// How often each has been found.
  std::map<Signature, std::size_t> counts_;
};

}  // namespace rescheck::fuzz
