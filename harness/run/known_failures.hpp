#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "harness/report/result.hpp"

namespace rescheck {

/// A list of the cases that an implementation is expected to get wrong: an id or a glob a line, with `#` comments.
class KnownFailures {
 public:
  /// Gives the ids of cases that exist although they were not loaded. It is asked only when an entry looks stale.
  using OtherIds = std::function<std::vector<std::string>()>;

  /// How a new list starts.
  static constexpr std::string_view kHeading = "# Cases that are expected to fail: an id or a glob a line.\n";

  KnownFailures() = default;

  /// Throws `UserError` when the bytes are not text.
  KnownFailures(std::string_view bytes, std::string file);

  [[nodiscard]] bool covers(const std::string& id) const;

  /// Turns listed failures into known ones, and fails the result's one run for each stale entry: one that names no
  /// case, or whose cases were all run and all pass.
  void apply(Result& result, const Suite& suite, const OtherIds& other_ids) const;

  /// The file without its stale entries and with the result's other failures. Comments and all else are kept.
  [[nodiscard]] std::string updated(const Result& result, const Suite& suite, const OtherIds& other_ids) const;

 private:
  struct Entry {
    std::string pattern;
    std::size_t line;
  };
  enum class Standing { needed, passes, names_nothing };

  [[nodiscard]] std::vector<std::size_t> entries_for(const std::string& id) const;
  [[nodiscard]] std::vector<Standing> review(const Result& result, const Suite& suite, const OtherIds& other_ids) const;

  std::string file_;
  std::vector<std::string> lines_;
  std::vector<Entry> entries_;
  // Plain ids are looked up, so that a long list does not cost every case its length.
  std::unordered_multimap<std::string, std::size_t> by_text_;
  std::vector<std::size_t> globs_;
};

}  // namespace rescheck
