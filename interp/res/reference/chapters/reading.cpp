#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

using namespace std::string_view_literals;

void do_nothing(Machine& /*m*/) {}

/// Reads one more character of a name, and finds it in the namespace that the name has reached.
const Entry& look_up_next(Machine& m, const Namespace& space) {
  const char32_t code = m.read_char().code;
  m.block().name_end = m.block().position;
  const auto found = space->find(code);
  if (m.is_recording()) rely_on_lookup(m, code, found == space->end() ? nullptr : &found->second);
  if (found == space->end()) m.fail("name.undefined", "undefined-name", "nothing is defined under this name");
  return found->second;
}

Entry read_name(Machine& m) {
  m.block().name_start = m.block().name_end = m.block().position;
  const Entry* entry = &look_up_next(m, m.root);
  while (const auto* space = std::get_if<Namespace>(&entry->item)) {
    if (m.block().at_end()) m.fail("name.unfinished", "unfinished-name", "the block ends in the middle of a name");
    entry = &look_up_next(m, *space);
  }
  return *entry;
}

void run_builtin(Machine& m, const Builtin& builtin, bool is_default) {
  if (m.is_recording()) rely_on_builtin(m, builtin, is_default);
  builtin(m);
}

void push_data(Machine& m, const Value& data) {
  rely_on_fetch(m, data);
  m.push(data);
}

}  // namespace

void run_next_name(Machine& m) {
  const Entry entry = read_name(m);
  if (const auto* builtin = std::get_if<const Builtin*>(&entry.item)) run_builtin(m, **builtin, entry.is_default);
  if (const auto* data = std::get_if<Value>(&entry.item)) push_data(m, *data);
  if (const auto* callee = std::get_if<Operator>(&entry.item)) call_operator(m, *callee);
  if (const auto* readmode = std::get_if<Readmode>(&entry.item)) open_readmode(m, *readmode);
}

Builtins reading_builtins() {
  return {
      {" ", "blank.common", do_nothing}, {"\n", "blank.common", do_nothing}, {"\t", "blank.common", do_nothing},
      {"\r", "blank.rare", do_nothing},  {"\0"sv, "blank.rare", do_nothing},
  };
}

}  // namespace rescheck::res::reference
