#include <fmt/format.h>

#include <filesystem>

#include "harness/site/site.hpp"
#include "harness/system/files.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/source.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"
#include "tools/rescheck/commands.hpp"
#include "tools/rescheck/destinations.hpp"

namespace rescheck {
namespace {

Suite load_site_suite(SuiteOptions options) {
  if (options.paths.empty() && options.language.empty()) {
    for (const Language* each : languages()) options.paths.push_back(shipped_suite_folder(*each).string());
  }
  if (const Language* language = options.named_language(); language != nullptr && !language->is_built_in())
    throw UserError(
        "a language folder has no site, since the site's examples and playground need a built-in reference");
  Suite suite = load_suite(options.paths, options.named_language());
  for (const Suite::Book& book : suite.books) {
    const RuleBook& first = suite.rules_of(book.rules.language());
    if (&first != &book.rules)
      throw UserError(fmt::format("{} and {} are rules of the same language; name only one", visible(first.file()),
                                  visible(book.rules.file())));
  }
  return suite;
}

std::optional<SiteFiles> load_playground() {
  SiteFiles files;
  for (const std::string name : {"reference.js", "reference.wasm"}) {
    const std::filesystem::path path = shared_folder() / "playground" / name;
    if (!is_plain_file(path)) return std::nullopt;
    files[name] = read_file(path);
  }
  return files;
}

bool is_page_of_site(const std::string& path) {
  return is_plain_file(path) && read_file(path).find(kSiteMark) != std::string::npos;
}

void refuse_to_replace_other_files(const std::filesystem::path& folder, const SiteFiles& files) {
  std::error_code ignored;
  if (folder == kStandardOutput || (exists(folder, ignored) && !is_directory(folder, ignored)))
    throw UserError(fmt::format("--out needs a folder for the site, and {} is none", visible(folder.string())));
  const bool is_older_site = is_page_of_site(folder / "index.html");
  for (const auto& [name, content] : files) {
    const auto status = symlink_status(folder / name, ignored);
    if (exists(status) && !(is_older_site && is_regular_file(status))) {
      throw UserError(fmt::format("the site would replace {}, which is no part of an older one; choose another folder",
                                  visible((folder / name).string())));
    }
  }
}

/// An older site's page for another language would link to a playground that no longer knows it.
void remove_older_pages(const std::filesystem::path& folder, const SiteFiles& files) {
  for (const Language* language : languages()) {
    const std::string name = SiteLinks().language(language->name);
    if (!files.contains(name) && is_page_of_site(folder / name)) std::filesystem::remove(folder / name);
  }
}

}  // namespace

CommandStatus execute(const SiteCommand& command) {
  const std::optional<SiteFiles> playground = load_playground();
  const SiteFiles files = render_site(load_site_suite(command.suite), playground);
  const std::filesystem::path folder = command.out;
  refuse_to_replace_other_files(folder, files);
  create_folder(folder);
  // The home page marks the folder as a site, so that a run that is cut off can be repeated.
  replace_file(folder / "index.html", files.at("index.html"));
  for (const auto& [name, content] : files) replace_file(folder / name, content);
  remove_older_pages(folder, files);
  write_stdout(fmt::format("Wrote the site, which starts at {}\n", visible((folder / "index.html").string())));
  if (!playground)
    write_stdout("It has no playground, because rescheck was built without Emscripten. tools/site installs it.\n");
  return kAsExpected;
}

}  // namespace rescheck
