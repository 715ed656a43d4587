#include <utility>

#include "interp/res/reference/builtins.hpp"
#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {
namespace {

bool is_blank(char32_t code) {
  using namespace std::string_view_literals;
  return U" \n\t\r\0"sv.find(code) != std::u32string_view::npos;
}

bool lacks_namespace_along(const Machine& m, std::u32string_view path) {
  const Namespace* space = &m.root;
  for (std::size_t index = 0; space != nullptr && index + 1 < path.size(); ++index) {
    const auto found = (*space)->find(path[index]);
    if (found == (*space)->end()) return true;
    space = std::get_if<Namespace>(&found->second.item);
  }
  return false;
}

void rely_on_change(Machine& m, std::u32string_view path, const Entry* old) {
  if (!m.is_recording()) return;
  m.history.has_changed_names = true;
  m.rely_if(m.history.has_fetched_list, "value.independent");
  m.rely_if(old != nullptr && old->is_default, "name.any-entry");
  m.rely_if(m.history.has_copied && (old != nullptr || path.size() > 1), "copy.independent");
  for (const Block& block : m.blocks)
    m.rely_if(block.readmode && block.name().starts_with(path), "readmode.keeps-code");
}

}  // namespace

void rely_on_lookup(Machine& m, char32_t code, const Entry* entry) {
  Block& block = m.block();
  block.history.is_closing = false;
  const bool is_inner = block.name_end - block.name_start > 1;
  m.rely_if(is_inner && is_blank(code), "name.inner-whitespace");
  // An interpreter can know `$+` and its like without having namespaces at all.
  m.rely_if(is_inner && (entry == nullptr || !entry->is_default || m.history.has_copied), "name.nested");
  m.rely_if(entry != nullptr ? !entry->is_default : m.history.has_changed_names, "name.late-lookup");
  const bool may_be_changed = m.history.has_changed_names && !is_inner && (entry == nullptr || !entry->is_default);
  m.rely_if(may_be_changed && default_namespace()->contains(code), "name.any-entry");
}

void rely_on_fetch(Machine& m, const Value& data) {
  m.rely("name.data");
  // Only a later fetch or change could show that the list is still tied to its name.
  if (data.is<List>()) m.rely_if(std::exchange(m.history.has_fetched_list, true), "value.independent");
}

void rely_on_builtin(Machine& m, const Builtin& builtin, bool is_default) {
  m.history.runs_copy = !is_default;
  // Digits and whitespace do not look at the stack, and `D` sees to the burial itself.
  const std::string_view rule = builtin.rule;
  if (rule != "number.digit" && rule != "blank.common" && rule != "stack.dig") rely_on_burial(m);
}

void rely_on_definition(Machine& m, std::u32string_view path, const Entry* old) {
  m.rely_if(old != nullptr, "path.replaces");
  // The other definitions make namespaces as `S` does, so they rely on its rule as well as on their own.
  m.rely_if(lacks_namespace_along(m, path), "path.store-creates");
  rely_on_change(m, path, old);
}

void rely_on_namespaces_along(const Machine& m, std::u32string_view path) {
  m.rely_if(lacks_namespace_along(m, path), "path.others-create");
}

void rely_on_deletion(Machine& m, std::u32string_view path, const Entry* old) {
  if (old == nullptr) return m.rely("path.delete-missing");
  // An interpreter that lacks the operator has nothing to delete.
  if (const auto* builtin = std::get_if<const Builtin*>(&old->item); builtin != nullptr && m.is_recording()) {
    m.rely((*builtin)->rule);
    m.environment.record->entries.insert((*builtin)->name);
  }
  rely_on_change(m, path, old);
}

void rely_on_copy(Machine& m, std::u32string_view from, std::u32string_view to, const Entry& copy) {
  const auto* space = std::get_if<Namespace>(&copy.item);
  m.rely_if(space != nullptr && (*space)->empty(), "path.delete-keeps-namespace");
  if (to.size() > from.size() && to.starts_with(from)) {
    m.rely("copy.into-itself");
    m.rely("copy.independent");
  }
  m.history.has_copied = true;
  if (m.is_recording()) record_deep_copy(m, copy);
}

}  // namespace rescheck::res::reference
