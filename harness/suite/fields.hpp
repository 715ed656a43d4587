#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "harness/suite/level.hpp"
#include "harness/suite/yaml.hpp"
#include "interp/core/language.hpp"

namespace rescheck {

/// Reads the values of one YAML map. Every complaint is a `UserError` with the file, the line and the cure.
class Fields {
 public:
  /// Refuses anything but a map, and a repeated key. `what` names the map in messages, such as "a case".
  Fields(const YamlNode& map, std::string_view file, std::string_view what);

  void allow_only(std::span<const std::string_view> keys) const;

  /// Requires the key `format`, with a version up to `newest`.
  void check_format(int newest) const;

  [[nodiscard]] bool has(std::string_view key) const { return find(key) != nullptr; }
  [[nodiscard]] std::vector<std::string> keys() const;

  // These require the key.
  [[nodiscard]] const YamlNode& node(std::string_view key) const;
  [[nodiscard]] std::string bytes(std::string_view key) const;
  /// One non-empty line of visible text.
  [[nodiscard]] std::string name(std::string_view key) const;
  [[nodiscard]] Level level(std::string_view key) const;
  [[nodiscard]] const Language& language(std::string_view key) const;
  [[nodiscard]] double positive_number(std::string_view key) const;
  [[nodiscard]] Fields map(std::string_view key) const;

  // For these, a missing key is false or empty.
  [[nodiscard]] bool flag(std::string_view key) const;
  [[nodiscard]] std::span<const YamlNode> list(std::string_view key) const;
  [[nodiscard]] std::vector<std::string> strings(std::string_view key) const;

  [[nodiscard]] std::size_t line(std::string_view key) const;
  [[noreturn]] void fail(std::string_view key, std::string_view message) const;

 private:
  /// The key's own node, which its value follows.
  [[nodiscard]] const YamlNode* find(std::string_view key) const;

  const YamlNode& map_;
  std::string_view file_;
  std::string what_;
};

}  // namespace rescheck
