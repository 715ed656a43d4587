#include "tools/rescheck/file_kind.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "harness/run/known_failures.hpp"
#include "interp/languages.hpp"

namespace rescheck {
namespace {

struct ReportSignature {
  FileKind kind;
  std::string_view extension;
  std::string_view start;
};

constexpr std::array<ReportSignature, 5> kReportSignatures = {
    {{FileKind::json, ".json", "{\n  \"format\": 1,\n  \"summary\""},
     {FileKind::junit, ".xml", "<?xml"},
     {FileKind::tap, ".tap", "TAP version"},
     {FileKind::html, ".html", "<!DOCTYPE html>"},
     {FileKind::badge, ".svg", "<svg"}}};

/// Only ASCII matters here, so UTF-16 can be read by dropping its zeros.
std::string start_of_file(const std::string& path) {
  std::string text(1 << 16, '\0');
  std::ifstream(path, std::ios::binary).read(text.data(), std::ssize(text));
  std::erase_if(text, [](unsigned char byte) { return byte == 0 || byte == '\r' || byte > 0x7F; });
  return text;
}

std::size_t count_in(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = 0; (at = text.find(part, at)) != std::string_view::npos; at += part.size()) ++count;
  return count;
}

/// In YAML's block style, or in JSON.
bool has_key(const std::string& text, const std::string& key) {
  return count_in("\n" + text, "\n" + key + ":") + count_in(text, '"' + key + "\":") > 0;
}

bool is_list_of_ids(const std::string& text) {
  std::istringstream lines(text);
  std::size_t ids = 0;
  for (std::string line; std::getline(lines, line);) {
    std::string id;
    std::string next = "#";
    if (!(std::istringstream(line) >> id) || id.starts_with('#')) continue;
    std::istringstream(line) >> id >> next;
    if (id.starts_with('/') || id.find('/') == std::string::npos || !next.starts_with('#')) return false;
    ++ids;
  }
  return ids > 0;
}

FileKind kind_of_text(const std::string& text) {
  if (text.starts_with("#!") || text.starts_with("\177ELF")) return FileKind::program;
  // A result that some tool has reformatted.
  if (has_key(text, "summary") && has_key(text, "format")) return FileKind::json;
  if (has_key(text, "cases")) {
    const bool holds_only_findings =
        count_in(text, "\n  - id: findings/") == std::max<std::size_t>(count_in(text, "- id:"), 1);
    return holds_only_findings ? FileKind::finding : FileKind::case_file;
  }
  if (has_key(text, "format") && has_key(text, "command")) return FileKind::manifest;
  if (has_key(text, "format") && has_key(text, "reference")) return FileKind::language;
  if (has_key(text, "format") && has_key(text, "rules")) return FileKind::rules;
  return text.starts_with(KnownFailures::kHeading) || is_list_of_ids(text) ? FileKind::known_failures : FileKind::other;
}

}  // namespace

FileKind kind_of_file(const std::string& path) {
  const std::string text = start_of_file(path);
  const std::string extension = std::filesystem::path(path).extension().string();
  for (const ReportSignature& report : kReportSignatures) {
    if (text.starts_with(report.start)) return extension == report.extension ? report.kind : FileKind::other;
  }
  const FileKind kind = kind_of_text(text);
  const bool is_named_as_program =
      std::ranges::any_of(languages(), [&](const Language* each) { return each->file_extension == extension; });
  return kind == FileKind::other && is_named_as_program && !text.empty() ? FileKind::program : kind;
}

std::string_view describe(FileKind kind) {
  constexpr std::array<std::string_view, 13> kDescriptions = {"a file",
                                                              "a program",
                                                              "a case file",
                                                              "a case file",
                                                              "a list of rules",
                                                              "a manifest",
                                                              "a language's definition",
                                                              "a list of known failures",
                                                              "a JSON result",
                                                              "a JUnit report",
                                                              "a TAP report",
                                                              "an HTML report",
                                                              "a badge"};
  return kDescriptions.at(static_cast<std::size_t>(kind));
}

}  // namespace rescheck
