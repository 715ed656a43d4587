#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "harness/habits/habits.hpp"
#include "interp/core/run_record.hpp"

namespace rescheck {

/// What a program should print, cut at each place where a habit may add to it.
class Printout {
 public:
  /// How far some output follows the printout.
  struct Match {
    /// In the printout's own text, and in the output.
    std::size_t text_size = 0;
    std::size_t output_size = 0;
    std::size_t pieces = 0;
    bool is_whole = false;
    bool has_decimal_point = false;
  };

  Printout() = default;

  /// Only the reference knows where prints end. If it printed something else, the text is taken for one print.
  Printout(std::string text, std::string_view reference_output, const RunRecord& record);

  [[nodiscard]] const std::string& text() const { return text_; }

  [[nodiscard]] Match match(std::string_view output, const Habits& habits) const;

  /// The text from `from` to `to`. What lies beyond `matched` is spelt as a target with these habits would.
  [[nodiscard]] std::string spell(std::size_t from, std::size_t to, const Match& matched, const Habits& habits) const;

 private:
  struct Piece {
    std::size_t end;
    /// The operator whose print ends here. Otherwise a whole number does, or the text.
    std::optional<std::string_view> printer;
    bool ends_number = false;
  };

  std::string text_;
  std::vector<Piece> pieces_;
};

/// The length of the start of `text` that reads as `pattern` does, but for any numbers in it.
std::optional<std::size_t> starts_like(std::string_view text, std::string_view pattern);

inline bool reads_like(std::string_view text, std::string_view pattern) {
  return starts_like(text, pattern) == text.size();
}

}  // namespace rescheck
