#include "interp/rufunge/view.hpp"

#include <array>
#include <span>

namespace rescheck::rufunge {
namespace {

constexpr std::int64_t kShownColumns = 80;
constexpr std::int64_t kShownRows = 25;
constexpr std::size_t kShownThreads = 8;
constexpr std::array<std::string_view, 4> kDirectionNames = {"right", "down", "left", "up"};

/// A large canvas is shown a page at a time, so that the grid stands still while the cursor crosses it.
MachineView::Thread show_thread(const Activation& activation) {
  const auto& [name, canvas] = activation.subprogram;
  const auto [x, y] = activation.cursor.position;
  MachineView::Thread thread = {
      .name = name.empty() ? "program" : std::string(name),
      .x = x,
      .y = y,
      .direction = std::string(kDirectionNames.at(static_cast<std::size_t>(activation.cursor.direction))),
      .left = x - x % kShownColumns,
      .top = y - y % kShownRows};
  for (Position at = {thread.left, thread.top}; at.y < thread.top + kShownRows && canvas->covers(at); ++at.y) {
    auto& row = thread.rows.emplace_back();
    for (Position cell = at; cell.x < at.x + kShownColumns && canvas->covers(cell); ++cell.x)
      row.push_back(canvas->at(cell));
  }
  thread.is_whole = !canvas->covers({kShownColumns, 0}) && !canvas->covers({0, kShownRows});
  return thread;
}

}  // namespace

std::string show_cell(Value cell) {
  return cell <= '~' ? std::string{static_cast<char>(cell)} : "<" + std::to_string(cell) + ">";
}

MachineView view_of(const Machine& m) {
  MachineView view;
  if (m.activations.empty() || !m.current().subprogram.canvas) return view;
  const auto show = [](Value value) { return std::to_string(value); };
  const std::span stack(m.stack.data(), m.stack.size());
  const std::size_t floor = std::min(m.current().floor, stack.size());
  view.add_stack("visible", stack.subspan(floor), show);
  if (floor > 0) view.add_stack("hidden by L", stack.first(floor), show);

  view.blocks_left_out = m.activations.size() - std::min(m.activations.size(), kShownThreads);
  for (std::size_t index = m.activations.size(); index-- > view.blocks_left_out;)
    view.threads.push_back(show_thread(m.activations[index]));
  for (const auto& [character, subprogram] : m.current().bindings) {
    if (!view.add_name({show_cell(character), "subprogram", std::string(subprogram.name)})) break;
  }
  return view;
}

}  // namespace rescheck::rufunge
