#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "interp/core/engine.hpp"

namespace rescheck::rufunge {

/// Whether it has only letters, digits, `_` and `-`. The functions below take no other names.
bool is_plain_name(std::string_view name);

/// Whether some root has a folder of this name.
bool has_module_folder(const Environment& environment, const std::string& module);

struct ModuleFile {
  std::string text;
  bool is_bf;
};

/// The files that could be a subprogram, the preferred one first, up to `max_count`. Throws `UserError` when one cannot
/// be read.
std::vector<ModuleFile> find_module_files(const Environment& environment, const std::string& module,
                                          const std::string& subprogram, std::size_t max_count);

}  // namespace rescheck::rufunge
