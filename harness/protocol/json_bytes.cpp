#include "harness/protocol/json_bytes.hpp"

#include "harness/protocol/base64.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/utf8.hpp"

namespace rescheck {
namespace {

/// The library copies values recursively. Its own hook for this check takes quadratic time on a long array.
bool is_nested_deeper(std::string_view text, int max_depth) {
  int depth = 0;
  bool in_string = false;
  for (std::size_t at = 0; at < text.size() && depth <= max_depth; ++at) {
    if (text[at] == '\\') {
      ++at;
    } else if (text[at] == '"') {
      in_string = !in_string;
    } else if (!in_string) {
      depth +=
          static_cast<int>(text[at] == '[' || text[at] == '{') - static_cast<int>(text[at] == ']' || text[at] == '}');
    }
  }
  return depth > max_depth;
}

}  // namespace

void put_bytes(Json& object, const std::string& key, std::string_view bytes) {
  const bool is_text = is_utf8(bytes);
  object[key] = is_text ? std::string(bytes) : to_utf8(to_utf32(bytes));
  if (!is_text) object[key + "_base64"] = to_base64(bytes);
}

std::optional<std::string> get_text(const Json& object, const std::string& key) {
  const auto found = object.find(key);
  if (found == object.end() || found->is_null()) return std::nullopt;
  if (!found->is_string()) throw UserError("`" + key + "` must be a string");
  return found->get<std::string>();
}

std::optional<std::string> get_bytes(const Json& object, const std::string& key) {
  const auto encoded = get_text(object, key + "_base64");
  if (!encoded) return get_text(object, key);
  auto bytes = from_base64(*encoded);
  if (!bytes) throw UserError("`" + key + "_base64` must be base64");
  return bytes;
}

void put_files(Json& object, const std::vector<Program::File>& files) {
  for (const auto& [path, content] : files) {
    Json file = {{"path", path}};
    put_bytes(file, "content", content);
    object["files"].push_back(std::move(file));
  }
}

std::vector<Program::File> get_files(const Json& object) {
  std::vector<Program::File> files;
  for (const Json& file : object.value("files", Json::array()))
    files.push_back({get_text(file, "path").value_or(""), get_bytes(file, "content").value_or("")});
  return files;
}

Json parse_json_object(std::string_view text) {
  constexpr int kMaxDepth = 32;
  if (is_nested_deeper(text, kMaxDepth)) throw UserError("it is nested too deeply");
  Json object = Json::parse(text, nullptr, false);
  if (!object.is_object()) throw UserError("it is not a JSON object");
  return object;
}

}  // namespace rescheck
