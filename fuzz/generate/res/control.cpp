// Statements that run blocks: branches, loops, labels, recursion and delays.

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>

#include "fuzz/generate/res/writer.hpp"

namespace rescheck::res::generator {
namespace {

std::string block(Writer& w, const std::string& text) {
  if (text.empty() && w.choices.chance(80)) return "z";
  // A space that ends a number is optional at the end of a block, and one after a call prevents a tail call.
  const bool ends_number = text.size() > 2 && text.ends_with(' ') && std::isdigit(text[text.size() - 2]) != 0;
  if (ends_number && w.choices.chance(50) && w.allows("literal.number-block-end")) {
    return "{" + text.substr(0, text.size() - 1) + "}";
  }
  return "{" + text + (w.choices.chance(8) ? " }" : "}");
}

/// The same block, arriving in a way that an optimiser may not see through.
std::string disguised_block(Writer& w, const std::string& text) {
  if (w.choices.chance(70)) return block(w, text);
  return join({block(w, text), w.choices.pick({"z$+", "z\\$+", "()", "{ }$+", "{ }\\$+", "1$G()$S", "2$/$+"})});
}

/// Where the items that a block may change begin.
std::size_t choose_base(Writer& w) {
  return w.scope.stack.size() - w.choices.below(std::min<std::size_t>(w.free_items(), 3) + 1);
}

void replace_from(Writer& w, std::size_t base, const std::string& text, const Shapes& gives) {
  w.emit(text, w.scope.stack.size() - base, gives);
}

/// Code that pushes a condition. Those made from a loop's counter come out both ways.
std::string condition(Writer& w) {
  return w.nested([&] {
    w.scope.floor = w.scope.stack.size();
    if (w.choices.chance(20)) {
      const Shape shape = w.any_shape();
      w.provide({shape, shape});
      return w.emit(w.choices.pick({"=", "=", "xT", "xz="}));
    }
    w.provide({kNumber});
    const std::string number = whole_number(w.choices.between(1, 7));
    w.emit(w.choices.pick<std::string>({"", number + "%", number + "%", number + "%0=", number + "=", number + "-",
                                        number + "-0^x", number + "-0^\\x", number + "^x" + number + "=",
                                        number + "^\\x" + number + "=", number + "\\^x" + number + "\\="}));
  });
}

void execution(Writer& w) {
  const std::size_t base = choose_base(w);
  const Shapes gives = w.any_shapes(2);
  std::string text = join({disguised_block(w, w.body(base, gives)), w.spell("E")});
  for (std::size_t layers = w.choices.chance(6) ? w.choices.between(8, 16) : 0; layers > 0; --layers) {
    text = join({"{", text, " }E"});
  }
  replace_from(w, base, text, gives);
}

void branch(Writer& w) {
  const std::size_t base = choose_base(w);
  const bool is_one_armed = w.choices.chance(35);
  const Shapes gives = is_one_armed
                           ? Shapes(w.scope.stack.begin() + static_cast<std::ptrdiff_t>(base), w.scope.stack.end())
                           : w.any_shapes(2);
  const std::string test = condition(w);
  std::string one = block(w, w.body(base, gives));
  std::string other = block(w, is_one_armed ? "" : w.body(base, gives));
  if (w.choices.chance(50)) std::swap(one, other);
  const std::string choice = w.spell("?");
  replace_from(w, base, test + one + other + choice + w.spell("E"), gives);
}

std::size_t choose_rounds(Writer& w) {
  const std::size_t most = std::max<std::size_t>(w.max_repeats / w.scope.repeats, 2);
  return w.choices.between((most + 1) / 2, most);
}

/// Code that runs `round` until the flag that it leaves is 0.
std::string repeat(Writer& w, const std::string& round) {
  const std::size_t form = w.choices.below(8);
  if (form == 0 && w.allows("delay.order")) return "{" + round + "!z?&D}E";
  if (form == 1) return "{" + round + "z{\"loop\"R }?E!E}\"loop\"F";
  if (form == 2 && w.allows("tail.operator")) {
    const std::string name = w.new_name();
    return "{" + round + "{" + name + "}z?E}" + path_of(w, name) + "&O" + name;
  }
  if (form == 3) return "{" + round + "0=z!?'lF}E";
  const std::string self = w.spell("!");
  return "{" + round + self + "z?" + w.spell("E") + "}E";
}

/// A loop's items must have the same shapes in every round, and vaguer ones leave it more to do.
Shapes carried_items(Writer& w, std::size_t count) {
  Shapes shapes(count);
  for (Shape& shape : shapes) shape = w.any_shape();
  w.provide(shapes);
  std::copy(shapes.begin(), shapes.end(), w.scope.stack.end() - static_cast<std::ptrdiff_t>(count));
  return shapes;
}

void loop_with_counter_on_stack(Writer& w) {
  const std::size_t count = w.allows("stack.places") ? w.choices.pick<std::size_t>({0, 1, 1, 2, 2, 3, 5}) : 0;
  const Shapes carried = carried_items(w, count);
  const std::size_t rounds = choose_rounds(w);
  w.emit(whole_number(rounds), 0, {kNumber});
  w.bury(count);
  const std::string round = w.nested([&] {
    w.scope.repeats *= rounds;
    w.code = w.body(w.scope.stack.size() - count, carried);
    w.dig(count);
    w.emit("1-:", 0, {kNumber});
    if (count > 0) w.bury(count + 1);
  });
  w.emit(repeat(w, round));
  w.dig(count);
  w.emit("x", 1);
}

void loop_with_counter_in_variable(Writer& w) {
  const Shapes carried = carried_items(w, w.choices.below(4));
  const std::size_t rounds = choose_rounds(w);
  const std::string name = w.new_name();
  const std::string store = path_of(w, name) + "S";
  w.prelude += "0" + store;
  w.variables.push_back({name, kNumber, true});
  const std::string round = w.nested([&] {
    w.scope.repeats *= rounds;
    w.code = w.body(w.scope.stack.size() - carried.size(), carried);
  });
  const std::string count_down = name + (w.choices.chance(50) ? "1-:" + store : "1-" + store + name);
  w.emit(whole_number(rounds) + store + repeat(w, round + count_down));
}

/// Code that moves so many numbers about, among themselves and through two variables, and leaves as many.
std::string juggling(Writer& w, std::size_t count, const std::array<std::string, 2>& names, bool may_branch) {
  std::string code;
  for (std::size_t moves = w.choices.below(5); moves > 0; --moves) {
    const std::string place = whole_number(w.choices.below(count));
    const std::string name = w.choices.pick(names);
    const std::string store = path_of(w, w.choices.pick(names)) + "S";
    code += w.choices.pick<std::string>({"\\", place + "B", place + "D", place + "D", "1+", "~", "^", ":" + store,
                                         "x" + name, name + "-", name + store, store + name,
                                         join({"1+:", path_of(w, name), "S", store, name})});
    if (!may_branch || !w.choices.chance(35)) continue;
    code += join({w.choices.pick({":2%", ":3%", ":0^0=\\x"}), "{", juggling(w, count, names, false), "}{",
                  juggling(w, count, names, false), "}?E"});
  }
  return code;
}

/// Little but shuffles, stores and branches, which is what an optimiser keeps in registers.
void loop_that_juggles(Writer& w) {
  const std::size_t count = w.choices.between(2, 6);
  w.provide(Shapes(count, kNumber));
  const std::array names = {w.new_name(), w.new_name()};
  for (const std::string& name : names) w.prelude += join({"1", path_of(w, name), "S"});
  // Now and then there are more items alive than an optimiser has registers.
  const std::size_t crowd = w.choices.chance(25) ? w.choices.between(8, 24) : 0;
  std::string moves;
  for (std::size_t index = 0; index < crowd; ++index) moves += w.choices.pick({":1+", ":1+", ":", "7"});
  moves += juggling(w, count + crowd, names, true);
  for (std::size_t index = 0; index < crowd; ++index) moves += w.choices.pick({"+", "-"});
  const std::string round = join({whole_number(count), "B", moves, whole_number(count), "D1-:"});
  w.emit(join({whole_number(choose_rounds(w)), repeat(w, round), "x"}));
}

/// Code is built, run, edited and run again, so that other text may come to lie where compiled text lay.
void loop_that_patches_code(Writer& w) {
  const auto digit = [&] { return whole_number(w.choices.below(10)); };
  std::string round = join({"{", digit(), digit(), "+}{", digit(), "+}$+:Ep"});
  for (std::size_t patches = w.choices.between(1, 3); patches > 0; --patches) {
    round += w.choices.pick<std::string>({"3$/x{" + digit() + "*}$+:Ep", "1$/\\x{" + digit() + "}\\$+:Ep"});
  }
  w.emit(join({whole_number(choose_rounds(w)), repeat(w, round + "x1-:"), "x"}));
}

void loop_that_fills_a_list(Writer& w) {
  const std::size_t rounds = choose_rounds(w);
  const Shape item = {w.choices.pick({Kind::number, Kind::character, Kind::list})};
  const std::size_t count = w.allows("stack.places") ? w.choices.between(1, 3) : 1;
  const std::string round = ":" + w.detached_body({kNumber}, Shapes(count, item), rounds) +
                            (count == 1 ? "\\" : whole_number(count) + "D") + "1-:";
  w.emit("[" + whole_number(rounds) + repeat(w, round) + "x]", 0, {{Kind::list, item.kind, rounds * count}});
}

void loop_that_empties_a_list(Writer& w) {
  const std::size_t rounds = choose_rounds(w);
  w.provide({kList});
  const std::string use = w.detached_body({{w.from_top(0).items}}, {}, rounds);
  const std::string take = w.choices.pick({"1$/\\$S", "1~$/$S", "1~$/$S", "()1$/\\$S"});
  w.emit(whole_number(rounds) + "$/x:z=z{" + repeat(w, take + use + ":z=0=") + "}?Ex", 1);
}

void loop_that_empties_a_stack(Writer& w) {
  w.provide({{Kind::list, Kind::any, 1}});
  const std::size_t rounds = w.choices.between(1, std::min(w.from_top(0).min_size, 4 * choose_rounds(w)));
  const std::string round = w.choices.pick({"\\p1-:", "\\x1-:", "1r1~r\\p1-:", "\\:px1-:"});
  w.emit("(" + whole_number(rounds) + repeat(w, round) + "x)", 1, {kList});
}

void recursion(Writer& w) {
  const std::string name = w.new_name();
  const bool is_deep = w.scope.repeats == 1 && w.allows("block.deep") && w.choices.chance(15);
  const bool forks = !is_deep && w.choices.chance(30);
  const std::size_t rounds = choose_rounds(w);
  const std::size_t depth = is_deep ? w.choices.between(120, 300) : forks ? std::bit_width(rounds) - 1 : rounds;
  const std::string after = is_deep ? "" : w.detached_body({kNumber}, {kNumber}, rounds);
  const std::string calls = forks ? "1-:" + name + "\\" + name + "+" : ":1-" + name + "+";
  const std::string label = path_of(w, name);
  const bool bails_out = w.choices.chance(25) && w.allows("return.keeps-stacks");
  const std::string run = w.choices.pick({"E", "E", "E ", "'rF"});
  w.prelude += "{:{" + calls + after + "}" + (bails_out ? "{" + label + "R}" : "z") + "?" + run + "}" + label + "&O";
  const std::string call = whole_number(depth) + name;
  if (!bails_out) return w.emit(call, 0, {kNumber});
  w.emit("z({" + call + " }" + label + "F)", 0, {kList});
}

void labelled_block(Writer& w) {
  const Exit exit = {w.choices.pick({"a", "a", "b", "ab", "out"}), choose_base(w), w.any_shapes(2)};
  const std::string text = w.nested([&] {
    std::erase_if(w.scope.exits, [&](const Exit& outer) { return outer.label == exit.label; });
    w.scope.exits.push_back(exit);
    w.code = w.body(exit.base, exit.gives);
  });
  const std::string call =
      join({disguised_block(w, text), path_of(w, exit.label), w.choices.chance(10) ? "1$G()$S" : ""});
  // A tail `F` would take the label of the block around it away.
  replace_from(w, exit.base, call + w.spell("F") + (w.scope.exits.empty() ? "" : " "), exit.gives);
}

/// The same text, and so perhaps the same compiled code, leaves a different block each time.
void block_under_many_labels(Writer& w) {
  const auto any_label = [&] { return path_of(w, w.choices.pick({"a", "a", "b", "ab", "ba"})); };
  const std::string name = w.new_name();
  const std::string target = any_label();
  w.prelude += join({"{", w.detached_body({}, {}), target, "R}", path_of(w, name), "S"});
  std::string calls;
  for (std::size_t count = w.choices.between(2, 4); count > 0; --count) {
    calls += join(
        {"{", w.choices.pick({name, "{" + name + "E}"}), any_label(), "F", whole_number(count), "p}", target, "F "});
  }
  w.emit(calls);
}

void early_exit(Writer& w) {
  if (w.scope.exits.empty()) return labelled_block(w);
  const Exit exit = w.choices.pick(w.scope.exits);
  const std::string leave = w.nested([&] {
    w.settle(exit.base, exit.gives);
    w.emit(path_of(w, exit.label));
    w.emit("R");
    if (w.choices.chance(40)) w.code += "1p";
  });
  if (w.choices.chance(15)) return w.emit(leave);
  const std::string test = condition(w);
  w.emit(test + (w.choices.chance(50) ? "z{" + leave + "}?E" : "{" + leave + "}z?E"));
}

void delay(Writer& w) {
  if (w.choices.chance(50)) {
    const std::string later = disguised_block(w, w.detached_body({}, {}));
    return w.emit(join({"{", later, w.spell("&D"), w.body(w.scope.stack.size(), {}), "}E"}));
  }
  // This one runs whenever the block around it ends, with who knows what on the stack.
  const std::string later = disguised_block(w, w.detached_body({}, {}));
  w.emit(later + w.spell("&D"));
}

void own_text(Writer& w) { w.emit(w.choices.pick({"!", "{!}E", "'!E", "{1x!}E"}), 0, {kText}); }

void character_as_code(Writer& w) {
  w.provide({kAny});
  w.emit(w.choices.pick({"T#d48+kE", "T#d48+k1$GE", "'TE", "'T'cF ", "T['#'d2D#d48+k]E"}), 1, {kNumber});
}

}  // namespace

Productions control_productions() {
  return {
      {execution, 3, {}, true},
      {branch, 6, {}, true},
      {loop_with_counter_on_stack, 6, {}, true},
      {loop_with_counter_in_variable, 4, {"path.replaces"}, true},
      {loop_that_juggles, 3, {"stack.places", "path.replaces"}},
      {loop_that_patches_code, 1, {"slice.order"}},
      {loop_that_fills_a_list, 2, {}, true},
      {loop_that_empties_a_list, 2, {"slice.order"}, true},
      {loop_that_empties_a_stack, 1},
      {recursion, 2, {"define.operator"}, true},
      {labelled_block, 3, {}, true},
      {block_under_many_labels, 1, {"return.innermost"}, true},
      {early_exit, 4, {"return.leaves"}, true},
      {delay, 2, {"delay.under"}, true},
      {own_text, 1},
      {character_as_code, 1, {"stack.places"}},
  };
}

}  // namespace rescheck::res::generator
