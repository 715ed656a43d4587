#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "interp/core/output.hpp"

namespace rescheck {

/// Items to print with a space between them, and the text that goes around them.
template <class Item>
struct Sequence {
  std::string_view open;
  std::span<const Item> items;
  std::string_view close;
};

/// Prints sequences within sequences, without recursion. `visit` gives the sequence that an item is, or else prints the
/// item itself and gives nothing.
template <class Item, class Visit>
void print_nested(Output& output, Sequence<Item> outermost, Visit visit) {
  output.write(outermost.open);
  std::vector<std::pair<Sequence<Item>, std::size_t>> open = {{outermost, 0}};
  while (!open.empty()) {
    auto& [sequence, printed] = open.back();
    if (printed == sequence.items.size()) {
      output.write(sequence.close);
      open.pop_back();
      continue;
    }
    if (printed > 0) output.write(" ");
    if (const std::optional<Sequence<Item>> inner = visit(sequence.items[printed++])) {
      output.write(inner->open);
      open.emplace_back(*inner, 0);
    }
  }
}

}  // namespace rescheck
