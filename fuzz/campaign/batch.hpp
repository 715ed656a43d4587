#pragma once

#include <vector>

#include "fuzz/generate/dialect.hpp"
#include "fuzz/reduce/finding.hpp"

namespace rescheck::fuzz {

/// What came of trying some programs.
struct Trials {
  std::vector<Specimen> agreed;
  std::vector<Finding> differed;
  std::size_t not_comparable = 0;

  void try_one(Examiner& examiner, Specimen specimen);
};

/// Makes a process start count: programs are made to print their final stacks, and run one after another as one.
class Batch {
 public:
  /// Everything must outlive it. `is_wanted` may turn down a program as it would run, with its stack printed.
  Batch(const Language& language, Examiner& examiner, std::function<bool(const Specimen&)> is_wanted);

  /// Only one program can fail, read input or disturb the language, and it goes last. Any more of those are dropped.
  void add(const Specimen& specimen);

  /// When the whole differs, it is narrowed down to the first program that is to blame.
  void run(Trials& trials);

 private:
  [[nodiscard]] std::optional<Specimen> printing_its_stack(const Specimen& specimen) const;
  /// Nothing when they get in each other's way.
  [[nodiscard]] std::optional<Specimen> first_joined(std::size_t count) const;

  const Language& language_;
  const Dialect& dialect_;
  Examiner& examiner_;
  std::function<bool(const Specimen&)> is_wanted_;
  std::vector<Specimen> parts_;
  std::optional<Specimen> last_;
};

}  // namespace rescheck::fuzz
