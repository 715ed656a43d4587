#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/suite/case.hpp"
#include "harness/suite/rule_book.hpp"

namespace rescheck {

inline constexpr std::string_view kLanguageFileName = "language.yaml";

/// The cases under some paths, in a fixed order, and the rules of their languages.
struct Suite {
  struct Book {
    RuleBook rules;
    /// Whether the rules came with the cases, which should then cover them all.
    bool is_among_paths;
  };

  std::vector<Case> cases;
  std::vector<Book> books;
  /// Every file under the paths, including those whose cases were left out.
  std::vector<std::string> files = {};

  /// The language must be that of one of the cases.
  [[nodiscard]] const RuleBook& rules_of(const Language& language) const;

  /// Whether its cases came with their rules, as the shipped suites do.
  [[nodiscard]] bool is_whole(const Language& language) const;
};

/// The files that come with this program, found from where it is.
std::filesystem::path shared_folder();

/// Where the language's suite is, which for a user's own language is its folder. Throws `UserError` when it is not
/// there.
std::filesystem::path shipped_suite_folder(const Language& language);

RuleBook load_shipped_rules(const Language& language);

/// Loads case files, and every *.yaml and *.yml under folders. A rules.yaml among them stands in for the shipped one.
/// With no path, loads the shipped suite of `language`, or of the default one. Otherwise `language`, if not null,
/// leaves out the cases of others, or if it is a folder's, refuses them. Throws `UserError` on a bad file, on a
/// repeated id, and when there is no case.
Suite load_suite(std::vector<std::string> paths, const Language* language);

/// The same, but a user's own language may have no case yet.
Suite load_possibly_empty_suite(const std::vector<std::string>& paths, const Language& language);

}  // namespace rescheck
