#pragma once

#include <vector>

#include "fuzz/campaign/goals.hpp"
#include "fuzz/reduce/finding.hpp"

namespace rescheck::fuzz {

/// Makes a process start count: programs are made to print their final stacks, and run one after another as one.
class Batch {
 public:
  /// A batch of one program, which runs just as it is.
  explicit Batch(Specimen only) : parts_{only}, joined_{std::move(only)} {}
  Batch() = default;

  /// Adds a program, if the reference confirms that it does the same there as alone and the screen passes the whole.
  /// Only the last can fail, read input or disturb the language.
  bool add(const Specimen& specimen, bool is_last, const Screen& screen);

  [[nodiscard]] const std::vector<Specimen>& parts() const { return parts_; }
  /// There must be a part.
  [[nodiscard]] const Specimen& whole() const { return joined_.back(); }

  /// Given that the whole differs in this way, finds the first part that is to blame. `on_step` is told of each smaller
  /// finding. If that part does not differ alone, those before it stay.
  Finding narrow(Examiner& examiner, Comparison difference, const std::function<void(const Finding&)>& on_step) const;

 private:
  std::vector<Specimen> parts_;
  /// The first part, the first two as one program, and so on.
  std::vector<Specimen> joined_;
};

}  // namespace rescheck::fuzz
