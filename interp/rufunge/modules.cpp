#include "interp/rufunge/modules.hpp"

#include <algorithm>
#include <filesystem>

#include "interp/core/source.hpp"

namespace rescheck::rufunge {
namespace {

namespace fs = std::filesystem;

/// Where a path under a root really is, provided that this is inside the root and of the wanted type.
std::optional<fs::path> resolve(const std::string& root, const std::string& path, fs::file_type type) {
  std::error_code error;
  const fs::path real_root = fs::canonical(root, error);
  if (error) return std::nullopt;
  const fs::path real = fs::canonical(real_root / path, error);
  if (error || fs::status(real, error).type() != type) return std::nullopt;
  const bool is_inside =
      std::mismatch(real_root.begin(), real_root.end(), real.begin(), real.end()).first == real_root.end();
  return is_inside ? std::optional(real) : std::nullopt;
}

/// The files that came with the program are root 0.
std::optional<std::string> read_in_root(const Environment& environment, std::size_t root, const std::string& path) {
  if (root == 0) {
    const auto file =
        std::find_if(environment.files.begin(), environment.files.end(), [&](auto& each) { return each.path == path; });
    return file != environment.files.end() ? std::optional(file->content) : std::nullopt;
  }
  const auto real = resolve(environment.module_roots[root - 1], path, fs::file_type::regular);
  return real ? std::optional(read_file(real->string())) : std::nullopt;
}

}  // namespace

bool is_plain_name(std::string_view name) {
  return std::all_of(name.begin(), name.end(), [](unsigned char byte) {
    return (byte <= 0x7F && std::isalnum(byte) != 0) || byte == '_' || byte == '-';
  });
}

bool has_module_folder(const Environment& environment, const std::string& module) {
  return std::any_of(environment.files.begin(), environment.files.end(),
                     [&](const Program::File& file) { return file.path.starts_with(module + "/"); }) ||
         std::any_of(environment.module_roots.begin(), environment.module_roots.end(), [&](const std::string& root) {
           return resolve(root, module, fs::file_type::directory).has_value();
         });
}

std::vector<ModuleFile> find_module_files(const Environment& environment, const std::string& module,
                                          const std::string& subprogram, std::size_t max_count) {
  const std::string stem = module.empty() ? subprogram : module + "/" + subprogram;
  std::vector<ModuleFile> found;
  for (std::size_t root = 0; root <= environment.module_roots.size(); ++root) {
    for (const bool is_bf : {false, true}) {
      if (found.size() == max_count) return found;
      const std::string path = stem + (is_bf ? ".bf" : ".rf");
      if (const auto bytes = read_in_root(environment, root, path))
        found.push_back({decode_text(*bytes, path, Encoding::bytes), is_bf});
    }
  }
  return found;
}

}  // namespace rescheck::rufunge
