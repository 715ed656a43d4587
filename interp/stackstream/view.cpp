#include "interp/stackstream/view.hpp"

namespace rescheck::stackstream {
namespace {

MachineView::Block show_frame(const Frame& frame) {
  MachineView::Block shown = {frame.dive ? "dive " + std::to_string(*frame.dive) : "block", ""};
  if (frame.method) shown.label = show_token({Method{*frame.method}});
  set_code(shown, frame.block->size(), frame.position, " ",
           [&](std::size_t index) { return show_token((*frame.block)[index]); });
  return shown;
}

}  // namespace

MachineView view_of(const Machine& m) {
  MachineView view;
  if (!m.hidden.empty()) view.add_stack("hidden by dives", std::vector(m.hidden.rbegin(), m.hidden.rend()), show_token);
  view.add_stack("visible", m.stack, show_token);
  view.blocks_left_out = MachineView::left_out_of(m.frames.size());
  for (std::size_t index = m.frames.size(); index-- > view.blocks_left_out;)
    view.blocks.push_back(show_frame(m.frames[index]));
  for (const auto& [name, meaning] : m.methods) {
    const auto* definition = std::get_if<Definition>(&meaning);
    if (definition != nullptr && !view.add_name({std::string(name), "method", show_token({definition->body})})) break;
  }
  return view;
}

}  // namespace rescheck::stackstream
