#include "harness/report/junit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <pugixml.hpp>
#include <sstream>

#include "harness/report/explanation.hpp"
#include "interp/core/visible.hpp"

namespace rescheck {
namespace {

/// XML has no way to write most control characters, so all outside text is made visible first.
void set_text(pugi::xml_node node, const char* attribute, std::string_view text) {
  node.append_attribute(attribute) = visible(text).c_str();
}

void set_time(pugi::xml_node node, double seconds) { set_text(node, "time", fmt::format("{:.3f}", seconds)); }

void add_totals(pugi::xml_node node) {
  set_time(node, pugi::xpath_query("sum(.//testcase/@time)").evaluate_number(node));
  for (const auto& [attribute, path] : {std::pair{"tests", ".//testcase"},
                                        {"failures", ".//failure"},
                                        {"errors", ".//error"},
                                        {"skipped", ".//skipped"}}) {
    node.append_attribute(attribute) = node.select_nodes(path).size();
  }
}

/// CI servers take what follows the last dot for the class, and the rest for its package.
std::string without_dots(std::string name) {
  std::ranges::replace(name, '.', '_');
  return name;
}

/// The first part of its id, or else the name of its file.
std::string chapter_of(const CaseResult& each) {
  const std::size_t slash = each.id.find('/');
  const bool has_chapter = slash != 0 && slash != std::string::npos;
  return without_dots(has_chapter ? each.id.substr(0, slash) : std::filesystem::path(each.file).stem().string());
}

pugi::xml_node add_test(pugi::xml_node suite, std::string_view group, std::string_view name, double seconds = 0) {
  pugi::xml_node test = suite.append_child("testcase");
  set_text(test, "classname", group);
  set_text(test, "name", name);
  set_time(test, seconds);
  return test;
}

void add_case(pugi::xml_node suite, const Result& result, const CaseResult& each, const std::string& package) {
  pugi::xml_node test = add_test(suite, fmt::format("{}{}.{}", package, each.language, chapter_of(each)), each.id,
                                 each.time ? each.time->count() : 0);
  set_text(test, "file", each.file);
  test.append_attribute("line") = each.line;
  if (is_failure(each.verdict)) {
    pugi::xml_node failure = test.append_child("failure");
    set_text(failure, "type", to_string(each.verdict));
    set_text(failure, "message", (each.is_flaky ? "flaky: " : "") + each.reason);
    failure.text() = format_details(explain(result, each)).c_str();
  } else if (each.verdict != Verdict::pass) {
    set_text(test.append_child("skipped"), "message",
             (each.verdict == Verdict::skip ? "" : "known failure: ") + each.reason);
  }
}

}  // namespace

std::string render_junit(const Result& result) {
  pugi::xml_document document;
  pugi::xml_node root = document.append_child("testsuites");
  set_text(root, "name", "rescheck");
  const std::vector<std::string> names = result.implementations();
  for (const std::string& name : names) {
    const std::string package = names.size() > 1 ? without_dots(name) + "." : "";
    pugi::xml_node suite = root.append_child("testsuite");
    set_text(suite, "name", name);
    const pugi::xml_node versions = suite.append_child("properties").append_child("property");
    set_text(versions, "name", "versions");
    set_text(versions, "value", result.versions());
    for (const CaseResult& each : result.cases) {
      if (each.implementation == name) add_case(suite, result, each, package);
    }
    for (const std::string& problem : result.problems_of(name)) {
      set_text(add_test(suite, package + "rescheck.run", problem).append_child("failure"), "message", problem);
    }
    std::string notes;
    for (const std::string& note : result.notes_of(name)) notes += visible(note) + "\n";
    if (!notes.empty()) suite.append_child("system-out").text() = notes.c_str();
    add_totals(suite);
  }
  add_totals(root);
  std::ostringstream text;
  document.save(text, "  ", pugi::format_default, pugi::encoding_utf8);
  return text.str();
}

}  // namespace rescheck
