#include <utility>
#include <vector>

#include "interp/res/reference/record/record.hpp"

namespace rescheck::res::reference {

void record_deep_copy(const Machine& m, const Value& value) {
  if (!m.is_recording() || !value.is<List>()) return;
  std::vector<std::pair<const Items*, std::size_t>> pending = {{&*value.as<List>(), 1}};
  while (!pending.empty() && m.record_copied_list(pending.back().first->size())) {
    const auto [items, depth] = pending.back();
    pending.pop_back();
    m.rely_if(depth > kPortableDepth, "list.deep");
    for (const Value& item : *items) {
      if (item.is<List>()) pending.emplace_back(&*item.as<List>(), depth + 1);
    }
  }
}

void record_deep_copy(const Machine& m, const Entry& entry) {
  for (std::vector pending = {&entry}; !pending.empty() && m.record_copied(1);) {
    const auto& item = pending.back()->item;
    pending.pop_back();
    if (const auto* data = std::get_if<Value>(&item)) record_deep_copy(m, *data);
    if (const auto* callee = std::get_if<Operator>(&item)) m.record_copied_list(callee->code.size());
    if (const auto* space = std::get_if<Namespace>(&item)) {
      m.record_copied_list((*space)->size());
      for (const auto& [name, inner] : **space) pending.push_back(&inner);
    }
  }
}

}  // namespace rescheck::res::reference
