#pragma once

#include "harness/system/files.hpp"
#include "harness/target/target.hpp"

namespace rescheck {

/// A plain command, started once for each program. Exit status 0 is success, 1 to 125 an error in the program, and
/// anything else a crash.
class CommandTarget final : public Target {
 public:
  CommandTarget(const Implementation& implementation, const Language& language);

  Outcome run(const Request& request) override;
  [[nodiscard]] bool shows_stack() const override { return false; }
  [[nodiscard]] std::string obstacle(const Program& program) const override;

 private:
  void write_files(const Program& program) const;

  const Implementation& implementation_;
  const Language& language_;
  TemporaryFolder folder_;
  std::filesystem::path program_file_;
  Command command_;
};

}  // namespace rescheck
