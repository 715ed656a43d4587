#pragma once

#include "harness/target/target.hpp"

namespace rescheck {

/// One of our engines, in this process.
class EngineTarget final : public Target {
 public:
  EngineTarget(const Implementation& implementation, const Engine& engine)
      : implementation_(implementation), engine_(engine) {}

  Outcome run(const Request& request) override;
  [[nodiscard]] bool shows_stack() const override { return true; }
  [[nodiscard]] std::string label() const override { return std::string(engine_.name); }

 private:
  const Implementation& implementation_;
  const Engine& engine_;
};

}  // namespace rescheck
