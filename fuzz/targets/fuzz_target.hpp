#pragma once

#include <optional>
#include <string_view>

#include "fuzz/oracle/observation.hpp"

namespace rescheck::fuzz {

/// What a libFuzzer program does with its bytes. Each has a folder of its name in corpus/.
class FuzzTarget {
 public:
  using Check = Comparison (*)(std::string_view bytes);

  /// The name is a language and one of `-raw`, `-generated` and `-invariants`. Throws `UserError`.
  explicit FuzzTarget(std::string_view name);
  /// For bytes that stand for no program.
  explicit FuzzTarget(Check check) : check_(check) {}

  /// A difference's detail shows the program.
  [[nodiscard]] Comparison run(std::string_view bytes) const;

  /// As `run`, and then without the short cuts that fuzzing takes for speed: on every engine, with the limits of
  /// `rescheck fuzz`. So an input that was found in any way shows its fault again.
  [[nodiscard]] Comparison replay(std::string_view bytes) const;

  /// The program that the bytes stand for, if they stand for just one.
  [[nodiscard]] std::optional<Program> program_for(std::string_view bytes) const;

  /// The language whose text the bytes are, or null.
  [[nodiscard]] const Language* text_language() const { return mode_ == Mode::raw ? language_ : nullptr; }

  /// Whether it compares several engines.
  [[nodiscard]] bool is_differential() const {
    return (mode_ == Mode::raw || mode_ == Mode::generated) && language_->engines.size() > 1;
  }

  /// How long a mutator should let an input grow. A raw target leaves long programs to a generating one, if there is
  /// one.
  [[nodiscard]] std::size_t usual_length() const { return mode_ == Mode::raw && is_differential() ? 80 : 512; }

 private:
  enum class Mode { raw, generated, invariants, other };

  [[nodiscard]] Comparison check_program(const Program& program, std::size_t lot) const;
  [[nodiscard]] Comparison check_invariants(std::string_view bytes) const;

  const Language* language_ = nullptr;
  Mode mode_ = Mode::other;
  Check check_ = nullptr;
};

}  // namespace rescheck::fuzz
