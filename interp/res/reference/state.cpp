#include "interp/res/reference/state.hpp"

#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

void print_code(const Machine& m, Output& output, std::string_view kind, std::initializer_list<String> parts) {
  std::vector<Value> lists;
  for (const String& part : parts) lists.emplace_back(part.list);
  output.write(kind);
  print_items(m, output, lists);
}

void print_entry(const Machine& m, Output& output, const Entry& entry) {
  if (const auto* builtin = std::get_if<const Builtin*>(&entry.item)) output.write((*builtin)->name);
  if (const auto* data = std::get_if<Value>(&entry.item)) print_items(m, output, {data, 1});
  if (const auto* callee = std::get_if<Operator>(&entry.item)) print_code(m, output, "operator", {callee->code});
  if (const auto* mode = std::get_if<Readmode>(&entry.item)) {
    print_code(m, output, "readmode", {(*mode)->open, (*mode)->read, (*mode)->close});
  }
}

void print_names(const Machine& m, Output& output) {
  std::vector<std::pair<Entries::const_iterator, Entries::const_iterator>> open = {{m.root->begin(), m.root->end()}};
  while (!open.empty()) {
    if (open.back().first == open.back().second) {
      output.write_char(U'}');
      open.pop_back();
      continue;
    }
    const auto& [key, entry] = *open.back().first++;
    for (const char32_t code : {U' ', key, U'='}) output.write_char(code);
    print_entry(m, output, entry);
    if (const auto* space = std::get_if<Namespace>(&entry.item)) open.emplace_back((*space)->begin(), (*space)->end());
  }
}

}  // namespace

void print_state(const Machine& m, Output& output) {
  for (const Items& stack : m.stacks) print_items(m, output, stack);
  if (&*m.root != &*default_namespace()) return print_names(m, output);
  // Most runs of a fuzzer end with the default namespace, which takes longer to print than they take to run.
  static const std::string defaults = print_clipped(SIZE_MAX, [&](Output& text) { print_names(m, text); });
  output.write(defaults);
}

}  // namespace rescheck::res::reference
