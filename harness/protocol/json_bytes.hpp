#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interp/core/outcome.hpp"

namespace rescheck {

using Json = nlohmann::ordered_json;

/// JSON holds text only, so bytes that are not UTF-8 also go, exactly, under the key with `_base64` after it.
void put_bytes(Json& object, const std::string& key, std::string_view bytes);

/// These give nothing when the key is missing or null, and throw `UserError` when it is not a string.
std::optional<std::string> get_text(const Json& object, const std::string& key);
std::optional<std::string> get_bytes(const Json& object, const std::string& key);

/// Under the key `files`, which is left out when there is none.
void put_files(Json& object, const std::vector<Program::File>& files);
std::vector<Program::File> get_files(const Json& object);

/// Throws `UserError` unless the text is one JSON object of modest depth.
Json parse_json_object(std::string_view text);

}  // namespace rescheck
