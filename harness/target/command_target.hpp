#pragma once

#include "harness/system/files.hpp"
#include "harness/target/target.hpp"

namespace rescheck {

/// Whether a command says where its program goes, with `{file}` or `{code}`.
bool has_placeholder(const Command& command);

/// The command's words, with the placeholder that its delivery adds.
std::vector<std::string> command_words(const Implementation& implementation);

/// A plain command, started once for each program. Any ending but exit status 0 comes out as a crash, and the target's
/// habits tell which of those are clean errors.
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
};

}  // namespace rescheck
