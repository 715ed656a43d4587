#include "harness/report/junit.hpp"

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

void add_counts(pugi::xml_node node) {
  for (const auto& [attribute, path] : {std::pair{"tests", ".//testcase"},
                                        {"failures", ".//failure"},
                                        {"errors", ".//error"},
                                        {"skipped", ".//skipped"}}) {
    node.append_attribute(attribute) = node.select_nodes(path).size();
  }
}

pugi::xml_node add_test(pugi::xml_node suite, std::string_view group, std::string_view name) {
  pugi::xml_node test = suite.append_child("testcase");
  set_text(test, "classname", group);
  set_text(test, "name", name);
  return test;
}

void add_case(pugi::xml_node suite, const Result& result, const CaseResult& each) {
  pugi::xml_node test = add_test(suite, each.implementation, each.id);
  set_text(test, "file", each.file);
  test.append_attribute("line") = each.line;
  if (is_failure(each.verdict)) {
    pugi::xml_node failure = test.append_child("failure");
    set_text(failure, "type", to_string(each.verdict));
    set_text(failure, "message", each.reason);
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
  for (const std::string& name : result.implementations()) {
    pugi::xml_node suite = root.append_child("testsuite");
    set_text(suite, "name", name);
    const pugi::xml_node versions = suite.append_child("properties").append_child("property");
    set_text(versions, "name", "versions");
    set_text(versions, "value", result.versions());
    for (const CaseResult& each : result.cases) {
      if (each.implementation == name) add_case(suite, result, each);
    }
    for (const std::string& problem : result.problems_of(name)) {
      set_text(add_test(suite, name, problem).append_child("failure"), "message", problem);
    }
    add_counts(suite);
  }
  add_counts(root);
  std::ostringstream text;
  document.save(text, "  ", pugi::format_default, pugi::encoding_utf8);
  return text.str();
}

}  // namespace rescheck
