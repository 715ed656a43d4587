#include "interp/ulang/view.hpp"

#include "interp/ulang/printing.hpp"

namespace rescheck::ulang {
namespace {

MachineView::Block show_call(const Machine& m, const Call& call, bool is_program) {
  MachineView::Block shown = {is_program ? "program" : "quote", call.word ? show_value(m, *call.word) : ""};
  // Element 0 is the tag.
  set_code(shown, call.quote->size() - 1, call.position - 1, " ",
           [&](std::size_t index) { return show_value(m, (*call.quote)[index + 1]); });
  return shown;
}

}  // namespace

MachineView view_of(const Machine& m) {
  MachineView view;
  const auto show = [&](const Value& value) { return show_value(m, value); };
  view.blocks_left_out = MachineView::left_out_of(m.calls.size());
  for (std::size_t index = view.blocks_left_out; index < m.calls.size(); ++index) {
    const Call& call = m.calls[index];
    view.blocks.insert(view.blocks.begin(), show_call(m, call, index == 0));
    if (!call.aside.empty()) view.add_stack("set aside", call.aside, show);
  }
  view.add_stack("visible", m.stack, show);
  for (const auto& [name, word] : m.words) {
    const auto* quote = std::get_if<List>(&word.meaning);
    if (quote != nullptr && !view.add_name({std::string(name), "word", show(*quote)})) break;
  }
  return view;
}

}  // namespace rescheck::ulang
