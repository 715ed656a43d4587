#include "harness/suite/fields.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>

#include "interp/core/errors.hpp"
#include "interp/core/suggest.hpp"
#include "interp/core/visible.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

}  // namespace

Fields::Fields(const YamlNode& map, std::string_view file, std::string_view what)
    : map_(map), file_(file), what_(what) {
  if (map.kind != YamlNode::Kind::map)
    fail_at(file, map.line, fmt::format("{} must be a map of `key: value` lines", what));
  std::map<std::string_view, std::size_t> lines;
  for (std::size_t index = 0; index < map.children.size(); index += 2) {
    const YamlNode& key = map.children[index];
    if (key.kind != YamlNode::Kind::scalar)
      fail_at(file, key.line, "a key must be text; check the quotes on this line");
    if (const auto [first, is_new] = lines.emplace(key.text, key.line); !is_new) {
      fail_at(file, key.line,
              fmt::format("the key `{}` is repeated from line {}; remove one, or start a new item with `- `",
                          visible(key.text), first->second));
    }
  }
}

void Fields::allow_only(std::span<const std::string_view> keys) const {
  for (const std::string& key : this->keys()) {
    if (std::find(keys.begin(), keys.end(), key) == keys.end()) fail(key, describe_unknown("key", key, keys));
  }
}

void Fields::check_format(int newest) const {
  if (!has("format"))
    fail("format", fmt::format("{} needs the key `format`; start it with `format: {}`", what_, newest));
  const auto format = parse_number<long long>(bytes("format"));
  if (!format || *format < 1) fail("format", fmt::format("`format` must be a version number, such as {}", newest));
  if (*format > newest) {
    fail("format", fmt::format("format {} is newer than this program, which reads up to format {}; upgrade rescheck",
                               *format, newest));
  }
}

std::vector<std::string> Fields::keys() const {
  std::vector<std::string> all;
  for (std::size_t index = 0; index < map_.children.size(); index += 2) all.push_back(map_.children[index].text);
  return all;
}

const YamlNode* Fields::find(std::string_view key) const {
  for (std::size_t index = 0; index < map_.children.size(); index += 2) {
    if (map_.children[index].text == key) return &map_.children[index];
  }
  return nullptr;
}

const YamlNode& Fields::node(std::string_view key) const {
  const YamlNode* found = find(key);
  if (found == nullptr) fail(key, fmt::format("{} needs the key `{}`; add it", what_, key));
  return found[1];
}

std::string Fields::bytes(std::string_view key) const {
  const YamlNode& value = node(key);
  if (value.kind != YamlNode::Kind::scalar) fail(key, fmt::format("`{}` must be text; {}", visible(key), kQuotingCure));
  return value.text;
}

std::string Fields::name(std::string_view key) const {
  std::string text = bytes(key);
  if (text.empty() || visible(text) != text || text.starts_with(' ') || text.ends_with(' ')) {
    fail(key, fmt::format("`{}` must be one line of visible text with no space at its ends, not {}", visible(key),
                          visible_quoted(clipped(text, 80))));
  }
  return text;
}

Level Fields::level(std::string_view key) const {
  const std::string text = bytes(key);
  const auto parsed = parse_level(text);
  if (!parsed) fail(key, describe_unknown("level", text, kLevelNames));
  return *parsed;
}

const Language& Fields::language(std::string_view key) const {
  const std::string text = bytes(key);
  try {
    return language_named(text);
  } catch (const UserError& error) {
    fail(key, error.what());
  }
}

double Fields::positive_number(std::string_view key) const {
  const auto number = parse_number<double>(bytes(key));
  if (!number || !std::isfinite(*number) || *number <= 0) fail(key, fmt::format("`{}` must be a number above 0", key));
  return *number;
}

Fields Fields::map(std::string_view key) const { return {node(key), file_, fmt::format("`{}`", key)}; }

bool Fields::flag(std::string_view key) const {
  if (!has(key)) return false;
  const std::string text = bytes(key);
  if (text == "true" || text == "True" || text == "TRUE") return true;
  if (text != "false" && text != "False" && text != "FALSE") fail(key, fmt::format("`{}` must be true or false", key));
  return false;
}

std::span<const YamlNode> Fields::list(std::string_view key) const {
  if (!has(key)) return {};
  const YamlNode& value = node(key);
  if (value.kind != YamlNode::Kind::list)
    fail(key, fmt::format("`{0}` must be a list; write `{0}: [one, two]`, or a `- ` line for each item", key));
  return value.children;
}

std::vector<std::string> Fields::strings(std::string_view key) const {
  std::vector<std::string> texts;
  for (const YamlNode& item : list(key)) {
    if (item.kind != YamlNode::Kind::scalar) {
      fail_at(file_, item.line,
              fmt::format("each item of `{}` must be text; put one like {{file}} between quotes", key));
    }
    texts.push_back(item.text);
  }
  return texts;
}

std::size_t Fields::line(std::string_view key) const {
  const YamlNode* found = find(key);
  return found != nullptr ? found->line : map_.line;
}

void Fields::fail(std::string_view key, std::string_view message) const { fail_at(file_, line(key), message); }

}  // namespace rescheck
