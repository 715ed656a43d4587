#include "interp/res/reference/view.hpp"

#include <fmt/format.h>

#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"
#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

constexpr std::size_t kShownBytes = MachineView::kMaxTextBytes;

std::string show_string(const String& string) { return clipped(to_utf8(string.text(0, kShownBytes + 1)), kShownBytes); }

/// Code is unreadable as a list of characters, so a string is shown as the literal that would make it.
std::string show_item(const Machine& m, const Value& item) {
  if (item.is<List>() && !item.as<List>()->empty() && is_string(item)) {
    const std::string text = show_string(to_string(item));
    return text.find('"') == std::string::npos ? '"' + text + '"' : '{' + text + '}';
  }
  return print_clipped(kShownBytes, [&](Output& output) { print_value(m, output, item); });
}

std::string_view kind_of(const Block& block) {
  if (block.readmode) return "reader";
  switch (block.kind) {
    case Block::Kind::program:
      return "program";
    case Block::Kind::operator_call:
      return "operator";
    case Block::Kind::delayed:
      return "delayed";
    case Block::Kind::phase:
      return "phase";
    default:
      return "block";
  }
}

MachineView::Block show_block(const Block& block) {
  MachineView::Block shown = {std::string(kind_of(block)), show_string(block.label)};
  set_code(shown, block.code.size(), block.position, "", [&](std::size_t at) { return to_utf8(block.code[at].code); });
  return shown;
}

MachineView::Name show_entry(const Machine& m, const std::string& name, const Entry& entry) {
  if (const auto* builtin = std::get_if<const Builtin*>(&entry.item))
    return {name, "built-in", std::string((*builtin)->name)};
  if (const auto* data = std::get_if<Value>(&entry.item)) return {name, "data", show_item(m, *data)};
  if (const auto* callee = std::get_if<Operator>(&entry.item)) return {name, "operator", show_string(callee->code)};
  const auto* mode = std::get_if<Readmode>(&entry.item);
  if (mode == nullptr) return {name, "namespace", ""};
  return {name, "readmode",
          fmt::format("{{{}}} {{{}}} {{{}}}", show_string((*mode)->open), show_string((*mode)->read),
                      show_string((*mode)->close))};
}

/// Adds how a namespace differs from what was at its path at the start. False once the view is full.
bool add_changes(MachineView& view, const Machine& m, const std::string& path, const Entries& now,
                 const Entries& at_start) {
  static const Entries nothing;
  for (const auto& [key, entry] : at_start) {
    if (!now.contains(key) && !view.add_name({path + to_utf8(key), "deleted", ""})) return false;
  }
  for (const auto& [key, entry] : now) {
    const std::string name = path + to_utf8(key);
    const auto* inner = std::get_if<Namespace>(&entry.item);
    bool has_room = true;
    if (inner != nullptr && entry.is_default && at_start.contains(key)) {
      has_room = add_changes(view, m, name, **inner, *std::get<Namespace>(at_start.at(key).item));
    } else if (inner != nullptr && !(*inner)->empty() && name.size() < kShownBytes) {
      has_room = add_changes(view, m, name, **inner, nothing);
    } else if (!entry.is_default || !at_start.contains(key)) {
      has_room = view.add_name(show_entry(m, name, entry));
    }
    if (!has_room) return false;
  }
  return true;
}

}  // namespace

MachineView view_of(const Machine& m) {
  MachineView view;
  view.stacks_left_out = MachineView::left_out_of(m.stacks.size());
  for (std::size_t index = m.stacks.size(); index-- > view.stacks_left_out;) {
    view.add_stack(index + 1 == m.stacks.size() ? "current" : "outer", m.stacks[index],
                   [&](const Value& item) { return show_item(m, item); });
  }
  view.blocks_left_out = MachineView::left_out_of(m.blocks.size());
  for (std::size_t index = m.blocks.size(); index-- > view.blocks_left_out;)
    view.blocks.push_back(show_block(m.blocks[index]));
  if (m.replaced && !view.blocks.empty()) view.blocks.front().replaced = show_string(*m.replaced);
  add_changes(view, m, "", *m.root, *default_namespace());
  return view;
}

}  // namespace rescheck::res::reference
