#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"
#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

std::string show_path(std::u32string_view path) { return visible_quoted(clipped(to_utf8(path), 40)); }

/// What is at a path, or null. Fails on a path that nothing could be at, as `rule_if_blocked` demands.
const Entry* find_entry(const Machine& m, std::u32string_view path, std::string_view rule_if_blocked) {
  if (path.empty()) m.fail("path.empty", "bad-path", "the path is empty");
  const Namespace* space = &m.root;
  for (std::size_t length = 1;; ++length) {
    const auto found = (*space)->find(path[length - 1]);
    if (found == (*space)->end()) return nullptr;
    if (length == path.size()) return &found->second;
    space = std::get_if<Namespace>(&found->second.item);
    if (space == nullptr)
      m.fail(rule_if_blocked, "bad-path", show_path(path.substr(0, length)) + " is not a namespace");
  }
}

/// The namespace that the last character of a path belongs in, made if need be. Nothing may be in the way.
Entries& home_of(Machine& m, std::u32string_view path) {
  Entries* entries = &m.root.change();
  for (const char32_t code : path.substr(0, path.size() - 1)) {
    if (!entries->contains(code)) entries->emplace(code, Entry{Namespace(Entries())});
    entries = &std::get<Namespace>(entries->at(code).item).change();
  }
  return *entries;
}

void put_entry(Machine& m, const std::u32string& path, Entry entry) {
  const Entry* old = find_entry(m, path, "path.blocked");
  rely_on_definition(m, path, old);
  home_of(m, path).insert_or_assign(path.back(), std::move(entry));
}

void store(Machine& m) {
  const auto [item, path] = peek<Value, String>(m);
  put_entry(m, path.text(), {item});
  m.drop(2);
}

void make_operator(Machine& m) {
  const auto [code, path] = peek<String, String>(m);
  define(m, path, {Operator{code}});
  m.drop(2);
}

void copy_entry(Machine& m) {
  const auto [from, to] = peek<String, String>(m);
  const Entry* source = find_entry(m, from.text(), "copy.missing-source");
  if (source == nullptr)
    m.fail("copy.missing-source", "undefined-name", "nothing is defined at " + show_path(from.text()));
  const Entry copy = {source->item};
  define(m, to, copy);
  rely_on_copy(m, from.text(), to.text(), copy);
  m.drop(2);
}

void delete_entry(Machine& m) {
  const auto [operand] = peek<String>(m);
  const std::u32string path = operand.text();
  const Entry* old = find_entry(m, path, "path.blocked");
  m.drop(1);
  rely_on_deletion(m, path, old);
  if (old != nullptr) home_of(m, path).erase(path.back());
}

}  // namespace

void define(Machine& m, const String& path, Entry entry) {
  rely_on_namespaces_along(m, path.text());
  put_entry(m, path.text(), std::move(entry));
}

Builtins namespace_builtins() {
  return {
      {"S", "define.store", store},
      {"&O", "define.operator", make_operator},
      {"&:", "define.copy", copy_entry},
      {"&x", "define.delete", delete_entry},
  };
}

}  // namespace rescheck::res::reference
