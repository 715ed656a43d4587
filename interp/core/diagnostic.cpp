#include "interp/core/diagnostic.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "interp/core/lookalikes.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

constexpr std::size_t kMaxNameBytes = 40;

/// The line of `text` that holds `offset`, shortened around it, and a caret beneath.
std::string line_with_caret(std::u32string_view text, std::size_t offset) {
  constexpr std::size_t kContext = 60;
  std::u32string_view before = text.substr(0, offset);
  std::u32string_view after = text.substr(before.size());
  before.remove_prefix(before.rfind(U'\n') + 1);
  after = after.substr(0, after.find(U'\n', after.starts_with(U'\n') ? 1 : 0));

  const bool cut_before = before.size() > kContext;
  if (cut_before) before.remove_prefix(before.size() - kContext);
  const std::string left = (cut_before ? "..." : "") + visible(to_utf8(before));
  const std::string right = visible(to_utf8(after.substr(0, kContext))) + (after.size() > kContext ? "..." : "");
  return fmt::format("  {}{}\n  {}^\n", left, right, std::string(display_width(left), ' '));
}

std::string labelled_blocks(const Fault& fault) {
  std::string lines;
  for (const std::string& label : fault.labels) {
    lines += fmt::format("  in the {} {}\n", fault.label_noun, visible_quoted(clipped(label, kMaxNameBytes)));
  }
  if (fault.label_count > fault.labels.size()) {
    lines += fmt::format("  and in {} more\n", fault.label_count - fault.labels.size());
  }
  return lines;
}

/// A pasted character often shows only as an error further on, so the rest of the line is searched too.
std::string note_on_lookalike(std::u32string_view line, std::size_t offset) {
  for (std::size_t passed = 0; passed < line.size(); ++passed) {
    const std::size_t index = (offset + passed) % line.size();
    if (const auto lookalike = describe_lookalike(line[index])) {
      return fmt::format("  column {} holds {}\n", index + 1, *lookalike);
    }
  }
  return {};
}

}  // namespace

Diagnostics::Diagnostics(const Source& source)
    : name_(visible(source.name)), text_(to_utf32(source.code)), first_line_(source.first_line), line_starts_{0} {
  for (std::size_t index = 0; index < text_.size(); ++index) {
    if (text_[index] == U'\n') line_starts_.push_back(index + 1);
  }
}

void Diagnostics::add_line(std::string_view code) {
  if (!text_.empty()) line_starts_.push_back(text_.size());
  text_ += to_utf32(code);
}

std::size_t Diagnostics::line_of(Origin origin) const {
  return std::upper_bound(line_starts_.begin(), line_starts_.end(), origin) - line_starts_.begin() - 1;
}

std::string Diagnostics::line_and_column(Origin origin) const {
  const std::size_t line = line_of(origin);
  return fmt::format("{}:{}", first_line_ + line, origin - line_starts_[line] + 1);
}

std::string Diagnostics::describe(const Fault& fault) const {
  const std::string at = fault.name.empty() ? "" : fmt::format(" at `{}`", visible(clipped(fault.name, kMaxNameBytes)));
  const std::string headline = fmt::format("{}{}: {}\n", fault.kind, at, visible(fault.message));
  if (fault.origin != kNoOrigin) {
    const std::size_t line = line_of(fault.origin);
    const std::size_t start = line_starts_[line];
    const std::size_t end = line + 1 < line_starts_.size() ? line_starts_[line + 1] : text_.size();
    const std::u32string text = text_.substr(start, end - start);
    return fmt::format("{}:{}: {}{}{}{}", name_, line_and_column(fault.origin), headline,
                       line_with_caret(text, fault.origin - start), labelled_blocks(fault),
                       fault.kind == "limit" ? "" : note_on_lookalike(text, fault.origin - start));
  }
  std::string place;
  if (!fault.block.empty()) {
    place = fmt::format("{}  at character {} of a block built at run time\n",
                        line_with_caret(fault.block, fault.offset), fault.offset + 1);
  }
  return fmt::format("{}: {}{}{}", name_, headline, place, labelled_blocks(fault));
}

std::string Diagnostics::describe(const TraceStep& step) const {
  const std::string beneath = step.items_left_out == 0 ? "" : fmt::format(" over {} more", step.items_left_out);
  return fmt::format("{:<7} depth {:<3} {:<16} {}{}\n", step.origin == kNoOrigin ? "-" : line_and_column(step.origin),
                     step.depth, visible(clipped(step.text, kMaxNameBytes)), visible(step.stack), beneath);
}

}  // namespace rescheck
