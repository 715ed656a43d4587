#pragma once

#include <span>
#include <string_view>

namespace rescheck {

/// A file of harness/report/assets or harness/site/assets, which the build puts into the program.
struct PageFile {
  std::string_view folder;
  std::string_view name;
  std::string_view content;
};

std::span<const PageFile> page_files();

/// The file must exist.
std::string_view page_file(std::string_view name);

}  // namespace rescheck
