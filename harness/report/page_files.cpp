#include "harness/report/page_files.hpp"

#include <algorithm>
#include <vector>

namespace rescheck {

std::span<const PageFile> page_files() {
  static const std::vector<PageFile> files = {
#include "page_files.inc"
  };
  return files;
}

std::string_view page_file(std::string_view name) {
  return std::ranges::find(page_files(), name, &PageFile::name)->content;
}

}  // namespace rescheck
