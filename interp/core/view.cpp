#include "interp/core/view.hpp"

#include "interp/core/visible.hpp"

namespace rescheck {

bool MachineView::add_name(Name name) {
  has_more_names = names.size() == kMaxEntries;
  if (!has_more_names)
    names.push_back({clipped(name.name, kMaxTextBytes), std::move(name.kind), std::move(name.value)});
  return !has_more_names;
}

void set_code(MachineView::Block& block, std::size_t size, std::size_t position, std::string_view separator,
              const std::function<std::string(std::size_t)>& show) {
  std::size_t first = position;
  while (first > 0 && block.read.size() < MachineView::kMaxTextBytes)
    block.read.insert(0, show(--first).append(separator));
  if (first > 0) block.read.insert(0, "...");

  std::size_t end = position;
  while (end < size && block.unread.size() < MachineView::kMaxTextBytes)
    block.unread.append(show(end++)).append(separator);
  if (end < size) block.unread += "...";
}

}  // namespace rescheck
