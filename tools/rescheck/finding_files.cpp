#include "tools/rescheck/finding_files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "fuzz/generate/raw.hpp"
#include "harness/report/explanation.hpp"
#include "harness/suite/case_writer.hpp"
#include "harness/system/files.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {

FindingFiles::FindingFiles(std::string folder, bool announces_every_draft)
    : folder_(std::move(folder)),
      destinations_({{"--out", folder_ == kStandardOutput ? folder_ : "", FileKind::finding}}, {}),
      announces_every_draft_(announces_every_draft) {
  if (folder_ != kStandardOutput) create_folder(folder_);
}

std::string FindingFiles::file_for(const std::string& name) const {
  return folder_ == kStandardOutput ? folder_ : (std::filesystem::path(folder_) / (name + ".yaml")).string();
}

void FindingFiles::save_draft(const fuzz::Finding& finding) {
  const bool is_new = !draft_;
  // An earlier run may have left drafts of its own.
  for (std::size_t number = 1; is_new && (number == 1 || is_plain_file(file_for(draft_name_))); ++number)
    draft_name_ = fmt::format("unreduced-{}", number);
  draft_ = fuzz::case_for(finding, "findings/" + draft_name_, {});
  const bool has_file = folder_ != kStandardOutput;
  if (has_file) replace_file(file_for(draft_name_), format_case_file(*draft_));
  if (!is_new || !announces_draft()) return;
  destinations_.say(
      has_file ? fmt::format("Found a difference. It is in {} while it is reduced.\n", visible(file_for(draft_name_)))
               : "Found a difference, and reducing it.\n");
}

void FindingFiles::remove_draft() {
  std::error_code ignored;
  if (draft_ && folder_ != kStandardOutput) std::filesystem::remove(file_for(draft_name_), ignored);
  draft_.reset();
}

void FindingFiles::drop_draft() {
  if (draft_ && announces_draft()) destinations_.say("It is no new finding, and is dropped.\n\n");
  remove_draft();
}

void FindingFiles::keep_draft() {
  if (draft_) publish(*std::exchange(draft_, std::nullopt), draft_name_);
}

void FindingFiles::save(const fuzz::Finding& finding, const std::string& rule) {
  const std::string subject = !finding.is_reproducible ? "unreproducible" : rule.empty() ? "finding" : rule;
  const std::string name = fmt::format("{}-{}", subject, fuzz::fingerprint(fuzz::to_raw(finding.specimen.program())));
  publish(fuzz::case_for(finding, "findings/" + name, rule.empty() ? std::vector<std::string>() : std::vector{rule}),
          name);
  remove_draft();
}

void FindingFiles::publish(const Case& each, const std::string& name) {
  std::string text = format_case_file(each);
  if (folder_ == kStandardOutput && std::exchange(has_printed_a_case_, true)) text.erase(0, text.find("  - id: "));
  write_destination(file_for(name), text);
  ++findings_;
  destinations_.say(
      fmt::format("FINDING {} ({})\n{}\n", name, to_string(each.level), describe_case(each, file_for(name))));
}

std::string describe_case(const Case& each, const std::string& file) {
  std::vector<Detail> details = {{"program", visible(clipped(each.program.code, 2000))}};
  if (!each.program.input.empty()) details.push_back({"stdin", visible_quoted(clipped(each.program.input, 100))});
  details.push_back({"differs", visible(each.note)});
  if (!each.rules.empty()) details.push_back({"rules", fmt::format("{}", fmt::join(each.rules, ", "))});
  if (file != kStandardOutput) details.push_back({"case", visible(file)});
  return format_details(details);
}

}  // namespace rescheck
