#pragma once

#include <optional>
#include <set>

#include "fuzz/campaign/batch.hpp"
#include "fuzz/campaign/listener.hpp"
#include "fuzz/campaign/signatures.hpp"
#include "fuzz/campaign/triage.hpp"

namespace rescheck::fuzz {

/// Takes a difference from its first sighting to a finding: confirms it alone, reduces it, and names its cause.
class Investigator {
 public:
  /// The rig and the listener must outlive it.
  Investigator(Rig& rig, const Suite& suite, const Listener& listener, std::size_t jobs);

  /// Each habit that breaks a rule is one finding, since programs are read through it from then on.
  void report_habits();

  void add_agreement(const Specimen& specimen) { triage_.add_agreement(specimen); }

  /// Whether a difference can be passed over, as one more of a fault that has been found. For any number of threads.
  [[nodiscard]] bool is_likely_known(const Finding& sighting) const {
    return signatures_ && signatures_->is_likely_known(sighting);
  }

  /// Nothing else may be running. If a deadline passes, what there is becomes the finding. False if the reference
  /// itself turned out to vary, so that there was nothing to compare with.
  bool investigate(const Batch& batch, const Comparison& difference);

  /// Reports a difference that never came back, once it is clear that other jobs are not to blame.
  void finish();

  [[nodiscard]] const BrokenRules& broken_rules() const { return triage_.broken_rules(); }
  [[nodiscard]] std::size_t findings() const { return findings_; }
  /// It falls to one when differences turn out to come from running in parallel.
  [[nodiscard]] std::size_t jobs() const { return jobs_; }

 private:
  bool drop_if_reference_varies(const Finding& finding);
  void handle_unconfirmed(Finding finding, const Reproduction& seen);
  void report_unreproducible(Finding finding);
  void name_cause(const Finding& finding);

  Rig& rig_;
  const Listener& listener_;
  std::size_t jobs_;
  Triage triage_;
  /// For a language folder, in place of the triage by rules.
  std::optional<Signatures> signatures_;
  Examiner examiner_;
  std::optional<Finding> vanished_;
  std::set<std::string> unreproducible_kinds_;
  bool has_seen_reference_vary_ = false;
  bool has_finding_without_rule_ = false;
  std::size_t findings_ = 0;
};

}  // namespace rescheck::fuzz
