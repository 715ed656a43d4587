#include "interp/res/fast/compiler/listing.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>

#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"
#include "interp/res/fast/data/lists.hpp"
#include "interp/res/fast/data/printing.hpp"

namespace rescheck::res::fast {
namespace {

constexpr std::size_t kShownBytes = 40;
/// In the order of `Form`. No instruction has the form `stack_base`.
constexpr std::array<std::string_view, 7> kFormNames = {"value", "singleton",      "front",         "back",
                                                        "after", "front_and_item", "item_and_after"};

std::string show_text(Values text) {
  return visible(clipped(to_utf8(codes_of(text.first(std::min(text.size(), kShownBytes + 1)))), kShownBytes));
}

class Listing {
 public:
  /// Finds the instructions that need a label, and then numbers them in the order of the listing. A stub's `other` is a
  /// link back, so it does not count.
  Listing(Heap& heap, Code& code) : heap_(heap), code_(code) {
    for (const Code::Installed& segment : code.segments()) {
      labels_[segment.instructions.data()] = 0;
      for (const Instruction& each : segment.instructions) {
        if (each.op != Op::compile) labels_[each.next] = labels_[each.other] = labels_[each.next_with_item] = 0;
      }
    }
    std::size_t count = 0;
    for (const Code::Installed& segment : code.segments()) {
      for (const Instruction& each : segment.instructions) {
        if (labels_.contains(&each)) labels_[&each] = ++count;
      }
    }
  }

  std::string text() {
    std::string lines;
    for (const auto& [instructions, start] : code_.segments()) {
      lines += fmt::format("; {}\n", show_text(start.text->values().subspan(start.position)));
      for (const Instruction& each : instructions) {
        lines +=
            fmt::format("{:<6}{}\n", labels_.contains(&each) ? show_target(&each) + ":" : "", show_instruction(each));
      }
    }
    return lines;
  }

 private:
  std::string show_target(const Instruction* target) {
    const auto found = labels_.find(target);
    return found == labels_.end() || found->second == 0 ? "-" : fmt::format("L{}", found->second);
  }

  /// A star marks an operand that is consumed.
  std::string show_place(const Value* place, bool is_consumed = false) {
    if (place == nullptr) return "";
    const std::string star = is_consumed ? "*" : "";
    if (code_.is_scratch(place)) return fmt::format("t{}{}", place - code_.scratch(0), star);
    if (code_.is_register(place)) return fmt::format("r{}{}", place - code_.home(0), star);
    if (const auto found = code_.variables().find(place); found != code_.variables().end())
      return "$" + show_text(found->second) + star;
    const Value value = place->is_counted() ? Value::of(place->list()) : *place;
    if (value.is_list() && value.list()->size > 0 && value.list()->is_flat() && is_string(heap_, value))
      return "{" + show_text(text_of(value)) + "}";
    return visible(print_clipped(kShownBytes, [&](Output& output) { print(output, value); }));
  }

  /// The root has no name.
  std::string show_namespace(const Slot* slot) {
    return slot != nullptr && code_.variables().contains(&slot->value) ? show_place(&slot->value) : "";
  }

  std::string show_instruction(const Instruction& each) {
    std::vector<std::string> items;
    for (std::size_t index = 0; each.items != nullptr && index < each.count; ++index)
      items.push_back(show_place(each.items[index], each.consumes(index)));
    const std::map<std::string_view, std::string> fields = {
        {"{a}", show_place(each.a, each.consumes(0))},
        {"{b}", show_place(each.b, each.consumes(1))},
        {"{c}", show_place(each.c, each.consumes(2))},
        {"{to}", show_place(each.to)},
        {"{top}", show_place(each.to_top)},
        {"{start}", show_namespace(each.start)},
        {"{items}", fmt::format("{}", fmt::join(items, " "))},
        {"{count}", std::to_string(each.count)},
        {"{form}", std::string(kFormNames.at(static_cast<std::size_t>(each.form)))},
        {"{builtin}", std::string(info_of(each.builtin).name)},
        {"{next}", show_target(each.next)},
        {"{next_with_item}", show_target(each.next_with_item)},
        {"{other}", show_target(each.other)}};
    const OpInfo& info = info_of(each.op);
    std::string line = fmt::format("{:<16}", info.name);
    // The opcode's pattern is filled in word by word, and a field that is not set leaves no gap.
    for (std::string_view rest = info.operands; !rest.empty();) {
      const std::string_view word = rest.substr(0, rest.find(' '));
      rest.remove_prefix(std::min(word.size() + 1, rest.size()));
      const std::string shown(fields.contains(word) ? fields.at(word) : word);
      if (!shown.empty()) line += " " + shown;
    }
    if (info.failure == Failure::side_exit && each.other != nullptr) line += " else " + show_target(each.other);
    if (info.stack_effect != "--") line += fmt::format("  ( {} )", info.stack_effect);
    return line.erase(line.find_last_not_of(' ') + 1);
  }

  Heap& heap_;
  Code& code_;
  /// The number of each instruction that something leads to, and 0 for a stub.
  std::map<const Instruction*, std::size_t> labels_;
};

}  // namespace

std::string listing_of(Heap& heap, Code& code) { return Listing(heap, code).text(); }

}  // namespace rescheck::res::fast
