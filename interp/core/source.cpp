#include "interp/core/source.hpp"

#include <fmt/format.h>
#include <utf8.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>

#include "interp/core/errors.hpp"
#include "interp/core/system_error.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

std::string from_utf16(std::string_view bytes, bool big_endian, std::string_view name) {
  std::u16string units;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    units += static_cast<char16_t>(big_endian ? first << 8 | second : second << 8 | first);
  }
  const std::string damaged =
      fmt::format("{}: starts as UTF-16 but is not valid UTF-16; save it as UTF-8", visible(name));
  if (bytes.size() % 2 != 0) throw UserError(damaged);
  try {
    std::string text;
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(text));
    return text;
  } catch (const utf8::exception&) {
    throw UserError(damaged);
  }
}

std::string with_lf_line_ends(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t end = 0; (end = text.find("\r\n")) != std::string_view::npos; text.remove_prefix(end + 2)) {
    result.append(text.substr(0, end)) += '\n';
  }
  return result.append(text);
}

}  // namespace

std::string read_file(const std::string& path, std::uint64_t max_bytes) {
  const auto unreadable = [&] {
    return UserError(fmt::format("cannot read {}: {}", visible(path), describe_system_error(errno)));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), &std::fclose);
  if (!file) throw unreadable();
  std::string bytes;
  std::array<char, 1 << 14> chunk{};
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    if (bytes.size() + count > max_bytes) {
      throw UserError(fmt::format("{} is larger than the limit of {} MiB", visible(path), max_bytes / kMebibyte));
    }
    bytes.append(chunk.data(), count);
  }
  if (std::ferror(file.get()) != 0) throw unreadable();
  return bytes;
}

void require_utf8(std::string_view text, std::string_view name) {
  const std::string_view valid = text.substr(0, valid_utf8_length(text));
  if (valid.size() == text.size()) return;
  const auto line = std::count(valid.begin(), valid.end(), '\n') + 1;
  const std::size_t column = to_utf32(valid.substr(valid.rfind('\n') + 1)).size() + 1;
  throw UserError(
      fmt::format("{}:{}:{}: the byte 0x{:02X} is not UTF-8, perhaps from a legacy code page; save the text as UTF-8",
                  visible(name), line, column, static_cast<unsigned char>(text[valid.size()])));
}

std::string decode_text(std::string_view bytes, std::string_view name, Encoding encoding) {
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    return with_lf_line_ends(from_utf16(bytes.substr(2), bytes.front() == '\xFE', name));
  }
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  if (encoding == Encoding::text) require_utf8(bytes, name);
  return with_lf_line_ends(bytes);
}

Source decode_program(std::string_view bytes, const std::string& name, Encoding encoding) {
  Source source{name, decode_text(bytes, name, encoding)};
  if (source.code.starts_with("#!")) {
    const std::size_t line_end = source.code.find('\n');
    source.code.erase(0, line_end == std::string::npos ? line_end : line_end + 1);
    source.first_line = 2;
  }
  if (encoding == Encoding::text && source.code.ends_with('\n')) source.code.pop_back();
  return source;
}

}  // namespace rescheck
