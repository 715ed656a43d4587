#pragma once

#include <optional>
#include <string_view>

#include "fuzz/oracle/observation.hpp"

namespace rescheck::fuzz {

/// What a libFuzzer program does with its bytes. Each has a folder of its name in corpus/.
class FuzzTarget {
 public:
  /// The name is `parsers`, or a language and one of `-raw`, `-generated` and `-invariants`. Throws `UserError`.
  explicit FuzzTarget(std::string_view name);

  /// A difference's detail shows the program.
  [[nodiscard]] Comparison run(std::string_view bytes) const;

  /// The program that the bytes stand for, if they stand for just one.
  [[nodiscard]] std::optional<Program> program_for(std::string_view bytes) const;

  /// The language whose text the bytes are, or null.
  [[nodiscard]] const Language* text_language() const { return mode_ == Mode::raw ? language_ : nullptr; }

  /// Whether its job is to try many short programs, and leave long ones and long loops to a generating target.
  [[nodiscard]] bool favours_speed() const { return mode_ == Mode::raw && language_->engines.size() > 1; }

 private:
  enum class Mode { raw, generated, invariants, parsers };

  [[nodiscard]] Comparison check_program(const Program& program, std::size_t lot) const;
  [[nodiscard]] Comparison check_invariants(std::string_view bytes) const;

  const Language* language_ = nullptr;
  Mode mode_ = Mode::parsers;
};

}  // namespace rescheck::fuzz
