#pragma once

#include <optional>
#include <string>
#include <vector>

#include "fuzz/reduce/finding.hpp"
#include "tools/rescheck/destinations.hpp"

namespace rescheck {

/// Announces and saves what `rescheck fuzz` finds. A difference is on disk as a *draft* from the moment that it is
/// seen, so that not even SIGKILL loses it.
class FindingFiles {
 public:
  /// Makes the folder. For standard output, all findings go into one case file. Throws `UserError`.
  /// Where most drafts are a known fault again, only those before the first finding are worth announcing.
  FindingFiles(std::string folder, bool announces_every_draft);

  [[nodiscard]] const Destinations& destinations() const { return destinations_; }

  void save_draft(const fuzz::Finding& finding);
  /// For a draft that turned out to be nothing new.
  void drop_draft();
  /// Leaves any draft as a finding, as far as it has been reduced.
  void keep_draft();
  /// Takes the draft's place. The rule may be empty.
  void save(const fuzz::Finding& finding, const std::string& rule);

  [[nodiscard]] std::size_t findings() const { return findings_; }

 private:
  [[nodiscard]] bool announces_draft() const { return announces_every_draft_ || findings_ == 0; }
  [[nodiscard]] std::string file_for(const std::string& name) const;
  void publish(const Case& each, const std::string& name);
  void remove_draft();

  const std::string folder_;
  const Destinations destinations_;
  const bool announces_every_draft_;
  std::optional<Case> draft_;
  std::string draft_name_;
  std::size_t findings_ = 0;
  bool has_printed_a_case_ = false;
};

/// A finding's program, difference and rules, and the file that it is in.
std::string describe_case(const Case& each, const std::string& file);

}  // namespace rescheck
