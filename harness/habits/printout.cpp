#include "harness/habits/printout.hpp"

#include <algorithm>

namespace rescheck {
namespace {

std::size_t count_digits(std::string_view text) { return std::min(text.find_first_not_of("0123456789"), text.size()); }

}  // namespace

Printout::Printout(std::string text, std::string_view reference_output, const RunRecord& record)
    : text_(std::move(text)) {
  if (text_ != reference_output) {
    if (!text_.empty()) pieces_.push_back({text_.size(), record.printers.empty() ? "" : record.printers.back()});
    return;
  }
  for (const std::size_t end : record.whole_number_ends) pieces_.push_back({end, std::nullopt, true});
  for (std::size_t index = 0; index < record.print_ends.size(); ++index)
    pieces_.push_back({record.print_ends[index], record.printers[index]});
  std::ranges::stable_sort(pieces_, {}, &Piece::end);
  if (pieces_.empty() || pieces_.back().end < text_.size()) pieces_.push_back({text_.size(), std::nullopt});
}

Printout::Match Printout::match(std::string_view output, const Habits& habits) const {
  Match matched;
  for (const Piece& piece : pieces_) {
    std::string_view rest = output.substr(matched.output_size);
    const auto consume = [&](std::string_view part) {
      const bool is_next = rest.starts_with(part);
      if (is_next) rest.remove_prefix(part.size());
      return is_next;
    };
    if (!consume(std::string_view(text_).substr(matched.text_size, piece.end - matched.text_size))) return matched;
    if (piece.printer && !consume(habits.suffix_of(*piece.printer))) return matched;
    // The program may print `.0` itself after the number. Then the target's comes first, a line end before it at most.
    const bool is_own_point = text_.compare(piece.end, 2, ".0") == 0 && rest.find(".0", 2) > 4;
    if (piece.ends_number && habits.decimal_point && !is_own_point && consume(".0")) matched.has_decimal_point = true;
    matched.text_size = piece.end;
    matched.output_size = output.size() - rest.size();
    ++matched.pieces;
  }
  matched.is_whole = true;
  return matched;
}

std::string Printout::spell(std::size_t from, std::size_t to, const Match& matched, const Habits& habits) const {
  std::string spelt;
  std::size_t done = from;
  for (std::size_t index = matched.pieces; index < pieces_.size(); ++index) {
    const Piece& piece = pieces_[index];
    // A print that ends where two parts meet belongs to the first.
    if (!piece.printer || piece.end > to || (piece.end <= from && from > 0)) continue;
    spelt.append(text_, done, piece.end - done).append(habits.suffix_of(*piece.printer));
    done = piece.end;
  }
  return spelt.append(text_, done, to - done);
}

std::optional<std::size_t> starts_like(std::string_view text, std::string_view pattern) {
  const std::size_t whole = text.size();
  while (!pattern.empty()) {
    const std::size_t digits = count_digits(pattern);
    if (digits > 0 ? count_digits(text) == 0 : !text.starts_with(pattern.front())) return std::nullopt;
    text.remove_prefix(digits > 0 ? count_digits(text) : 1);
    pattern.remove_prefix(std::max<std::size_t>(digits, 1));
  }
  return whole - text.size();
}

}  // namespace rescheck
