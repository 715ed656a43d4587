// Statements about numbers, characters, the stack, lists, input and output.

#include <algorithm>

#include "fuzz/generate/res/writer.hpp"

namespace rescheck::res::generator {
namespace {

void literal(Writer& w) { write_literal(w, kAny); }

void many_items(Writer& w) {
  for (std::size_t count = w.choices.between(3, 18); count > 0; --count) w.provide_one(kAny, w.free_items());
}

void arithmetic(Writer& w) {
  w.provide({kNumber, kNumber});
  w.emit(w.choices.pick({"+", "+", "-", "-", "*"}), 2, {kNumber});
}

void division(Writer& w) {
  w.provide({kNumber});
  const std::string divisor = whole_number(w.choices.between(1, w.choices.chance(70) ? 12 : 2000));
  if (w.choices.chance(50)) return w.emit(divisor + "%");
  if (!w.allows("number.double")) return w.emit(divisor + "*" + divisor + "/");
  w.provide_one(kNumber, 1);
  w.emit(w.choices.pick({"/", "%"}), 2, {kNumber});
}

void negation(Writer& w) {
  w.provide({kNumber});
  // Dividing by a zero is the one way to see its sign.
  w.emit(w.has_edge_numbers && w.choices.chance(40) ? "1\\/" : "~");
}

void ordering(Writer& w) {
  w.provide({kNumber, kNumber});
  if (w.choices.chance(40)) return w.emit("^");
  w.emit(w.choices.pick({"^x", "^\\x", "-0^x", "-0^\\x", "-0\\^x", ":2B^x=", ":2B^\\x=", ":2B\\^x=", ":2B\\^\\x\\="}),
         2, {kNumber});
}

void equality(Writer& w) {
  const Shape shape = w.any_shape();
  w.provide({shape});
  if (w.choices.chance(30)) {
    w.emit(shape.kind == Kind::list ? w.choices.pick({":", ":()", "z", ":$[]"}) : ":", 0, {kAny});
  } else {
    w.provide_one(w.choices.chance(80) ? shape : kAny, 1);
  }
  w.emit("=", 2, {kNumber});
}

/// Compares an item with itself or with something that a host language might take for it, at times inside lists.
void near_equality(Writer& w) {
  const auto [shape, twin] = w.choices.pick<std::pair<Shape, std::string>>({
      {kAny, ":"},
      {kAny, ":1$G"},
      {kCharacter, ":1$G"},
      {kCharacter, ":o"},
      {kNumber, ":1+"},
      {kNumber, ":~"},
      {kNumber, ":0*:/:2Dx"},
      {kList, ":[0]$+"},
      {kList, ":(1r)"},
      {kList, ":1~$/x"},
  });
  w.provide({shape});
  w.emit(join({twin, w.choices.pick({"=", "\\=", "1$G\\1$G="})}), 1, {kNumber});
}

void type_code(Writer& w) {
  w.provide({kAny});
  w.emit("T", 1, {kNumber});
}

void character_code(Writer& w) {
  w.has_unicode ? write_literal(w, kCharacter) : w.provide({kCharacter});
  w.emit("o", 1, {kNumber});
}

void character_from_code(Writer& w) {
  if (w.has_unicode && w.choices.chance(40)) {
    const auto code =
        w.choices.pick<std::size_t>({0, 0x7F, 0x80, 0xFF, 0x800, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF});
    return w.emit(whole_number(code) + w.spell("k"), 0, {kCharacter});
  }
  w.provide({kAny});
  w.emit("T#d97+" + w.spell("k"), 1, {kCharacter});
}

void selection(Writer& w) {
  const Shape shape = w.any_shape();
  w.provide({kNumber, shape, shape});
  w.emit("?", 3, {shape});
}

void shuffle(Writer& w) {
  w.provide({kAny, kAny});
  if (w.choices.chance(30)) return w.emit(":", 0, {w.from_top(0)});
  if (!w.allows("stack.places")) {
    // A round trip needs no rule about places, as long as it stays clear of the bottom of the stack.
    if (w.free_items() < 3 || w.choices.chance(50)) return w.dig(1);
    const std::string places = whole_number(w.choices.between(1, std::min<std::size_t>(w.free_items() - 2, 9)));
    return w.emit(places + "B" + places + "D");
  }
  if (w.choices.chance(10)) return w.emit(w.choices.pick({"0B", "0D", "1B1D", "0~D"}));
  const std::size_t places = w.choices.below(w.free_items());
  w.choices.chance(50) ? w.dig(places) : w.bury(places);
}

void computed_shuffle(Writer& w) {
  w.provide({kAny, kAny, kAny, kAny, kAny});
  w.emit("T" + w.spell(w.choices.pick({"B", "D"})), 5, Shapes(4));
}

void disposal(Writer& w) {
  w.provide({kAny});
  w.discard();
}

void printing(Writer& w) {
  w.provide({kAny});
  w.emit(w.choices.pick({"p", "P"}), 1);
}

void grab(Writer& w) {
  const auto count = w.choices.pick<std::size_t>({0, 1, 1, 1, 2, 2, 3, 5});
  const Shape item = {w.any_shape().kind};
  if (w.choices.chance(50) && (count < 2 || w.allows("list.grab-order"))) {
    w.provide(Shapes(count, item));
    return w.emit(whole_number(count) + w.spell("$G"), count, {{Kind::list, item.kind, count}});
  }
  // An item of any kind may be a bookend, which would cut the list short and leave the rest behind.
  const Shape inner = item.kind == Kind::any ? kList : item;
  w.emit("[", 0, {kAny});
  for (std::size_t index = 0; index < count; ++index) w.provide_one(inner, index + 1);
  w.emit("]", count + 1, {{Kind::list, inner.kind, count}});
}

void gather_unknown(Writer& w) {
  w.provide({kAny});
  w.emit("1$G(" + std::string(w.choices.pick({"[\\]", "[\\1]", "[1 2D]", "]"})) + ")", 1, {kList});
}

void concatenation(Writer& w) {
  w.provide({kList});
  const bool could_explode = w.choices.chance(40) && (w.scope.repeats == 1 || w.allows("slice.order"));
  if (could_explode) {
    w.provide_one(kList, 1);
  } else if (w.choices.chance(70)) {
    w.provide_one({w.from_top(0).items}, 1);
    w.emit("1$G", 1, {{Kind::list, w.from_top(0).kind, 1}});
  } else {
    write_literal(w, {Kind::list, w.from_top(0).items});
  }
  if (w.choices.chance(35)) w.dig(1);
  const Shape joined = {Kind::list, common_kind(w.from_top(0).items, w.from_top(1).items),
                        w.from_top(0).min_size + w.from_top(1).min_size};
  w.emit("$+", 2, {joined});
  if (could_explode && w.scope.repeats > 1) w.emit("#d24$/x", 1, {{Kind::list, joined.items}});
}

/// Code that pushes a count or a position, which may be negative or have a fraction to be rounded the right way.
void emit_amount(Writer& w, std::size_t size) {
  const char* fraction = w.has_edge_numbers && w.choices.chance(30) ? "12/+" : "";
  w.emit(join({whole_number(size), fraction, w.choices.chance(40) ? "~" : ""}), 0, {kNumber});
}

void slicing(Writer& w) {
  w.provide({kList});
  const Shape part = {Kind::list, w.from_top(0).items};
  if (w.choices.chance(30)) {
    w.provide_one(kNumber, 1);
  } else {
    emit_amount(w, w.choices.chance(50) ? 1 : w.choices.below(w.from_top(0).min_size + 2));
  }
  w.emit("$/", 2, {part, part});
  if (!w.allows("slice.order") || w.choices.chance(15)) w.emit(w.choices.pick({"$+", "\\$+"}), 2, {part});
}

void end_item(Writer& w) {
  w.provide({{Kind::list, Kind::any, 1}});
  const Shape list = w.from_top(0);
  w.emit(w.choices.pick({"1$/\\$S", "1~$/$S"}), 1, {{Kind::list, list.items, list.min_size - 1}, {list.items}});
}

void spreading(Writer& w) {
  w.provide({kList});
  if (w.choices.chance(40)) return w.emit("1$G(" + w.spell(w.choices.pick({"$[", "$S"})) + ")", 1, {kList});
  const std::size_t count = w.allows("list.grab-order") ? w.choices.between(1, 3) : 1;
  w.provide(Shapes(count - 1));
  w.emit(join({whole_number(count), "$G", w.choices.pick({"", ":x", "z$+", "()"}), w.spell("$S")}));
}

void inner_stack(Writer& w) {
  w.provide({kList});
  const Shape list = w.from_top(0);
  const bool rotates = w.choices.chance(40);
  const std::string inside = w.nested([&] {
    w.scope.stack.assign(std::min<std::size_t>(list.min_size, 18), {list.items});
    w.scope.floor = 0;
    w.scope.exits.clear();
    if (w.choices.chance(70)) w.statements(3);
    if (!rotates) return;
    if (w.choices.chance(70)) {
      emit_amount(w, w.choices.below(w.choices.chance(80) ? 4 : 400));
    } else {
      w.provide({kNumber});
    }
    w.emit("r", 1);
    std::ranges::fill(w.scope.stack, kAny);
    if (w.choices.chance(50)) w.statements(2);
  });
  const char* ending = w.allows("list.make-whole-stack") && w.choices.chance(10) ? "]" : "";
  w.emit(join({w.spell("("), inside, ending, w.spell(")")}), 1, {kList});
}

void blank(Writer& w) {
  if (w.choices.chance(10) && w.allows("blank.rare") && w.allows("source.carriage-return") && w.allows("source.nul"))
    return w.emit(std::string(1, w.choices.pick({'\r', '\0'})));
  std::string comment = some_text(w, w.choices.below(4));
  std::erase(comment, ';');
  w.emit(w.choices.chance(50) ? w.spell(";") + comment + ";" : w.choices.pick({" ", "\n", "\t"}));
}

void reading(Writer& w) {
  for (std::size_t lines = w.choices.below(3); lines > 0; --lines) {
    w.input += some_text(w, w.choices.below(5));
    if (w.choices.chance(15) && w.allows("input.invalid-byte")) w.input += w.choices.pick({"\xff", "\xc3", "\xe4\xb8"});
    w.input += w.choices.pick({"\n", "\n", "\n", "\r\n", "\r", ""});
  }
  w.emit(w.choices.pick({"g", "G"}), 0, {kAny});
}

}  // namespace

Productions data_productions() {
  return {
      {literal, 2},
      {many_items, 1},
      {arithmetic, 5},
      {division, 3},
      {negation, 1},
      {ordering, 3},
      {equality, 3},
      {near_equality, 1},
      {type_code, 1},
      {character_code, 1, {"char.to-code"}},
      {character_from_code, 1, {"char.from-code"}},
      {selection, 2},
      {shuffle, 4},
      {computed_shuffle, 1, {"stack.places"}},
      {disposal, 1},
      {printing, 2},
      {grab, 3},
      {gather_unknown, 1},
      {concatenation, 5},
      {slicing, 4},
      {end_item, 3, {"slice.order"}},
      {spreading, 2},
      {inner_stack, 3, {}, true},
      {blank, 1},
      {reading, 1, {"input.char"}},
  };
}

}  // namespace rescheck::res::generator
