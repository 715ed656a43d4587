// Loops over what Res programs have to build for themselves: arrays, tables, records and tables of code. An optimiser
// sees through some spellings of these and not others, and speculates on what it has met so far. So each loop mixes
// spellings, and its counter makes the rounds differ.

#include <algorithm>

#include "fuzz/generate/res/writer.hpp"

namespace rescheck::res::generator {
namespace {

/// A loop whose rounds leave the stack as it was.
struct Loop {
  explicit Loop(Writer& writer)
      : w(writer), counter(variable("0")), rounds(std::clamp<std::size_t>(w.max_repeats / w.scope.repeats, 2, 24)) {}

  std::string variable(const std::string& value) {
    std::string name = w.new_name();
    w.prelude += value + store(name);
    return name;
  }

  static std::string store(const std::string& name) { return "\"" + name + "\"S"; }

  /// Code that pushes a number from 0 to below `count`, another in each round.
  std::string cycling(std::size_t count) {
    return join({counter, w.choices.pick({"", "", "3*", "7*1+"}), whole_number(count), "%"});
  }

  /// Code that pushes an item, which now and then changes its type.
  std::string item() {
    return w.choices.pick<std::string>(
        {counter, counter, "'c", "7", "z", "[" + counter + "]", "\"ab\"", "[", counter + "3%1z?"});
  }

  /// Code that runs one of the two, or the first.
  std::string either(const std::string& one, const std::string& other) {
    return w.choices.chance(50) ? one : join({cycling(w.choices.between(2, 5)), "{", one, "}{", other, "}?E"});
  }

  void emit(const std::function<std::string()>& move, const std::string& after = "") {
    std::string round;
    for (std::size_t count = w.choices.between(1, w.scope.repeats == 1 ? 4 : 1); count > 0; --count) {
      const std::string one = move();
      round += either(one, move());
    }
    w.emit(join({whole_number(rounds), store(counter), "{", round, counter, "1-:", store(counter), "!z?E}E", after}));
  }

  Writer& w;
  std::string counter;
  std::size_t rounds;
};

std::string constants_of(Loop& loop, std::size_t size) {
  std::string items;
  const bool is_text = loop.w.choices.chance(25);
  for (std::size_t index = 0; index < size; ++index)
    items += is_text ? loop.w.choices.pick({"' ", "'1", "'2"}) : loop.w.choices.pick({"1", "2", "3", "'a", "z", "[4]"});
  return items;
}

std::string list_of_size(Loop& loop, std::size_t size) {
  return "[" + (size > 20 ? whole_number(size) + "{:1-:!z?E}Ex" : constants_of(loop, size)) + "]";
}

/// Mostly within the list.
std::string index_into(Loop& loop, std::size_t size) {
  // Makes a power of two the greatest number below it, which adding 1 rounds up.
  constexpr const char* kJustUnder = "#x1fffffffffffff *#x20000000000000/";
  std::string index = loop.cycling(size);
  if (loop.w.choices.chance(70)) return index;
  return loop.w.choices.pick<std::string>(
      {"0", "1", "2", index + "2/", index + "~", index + "1-", loop.cycling(size + 2), index + kJustUnder});
}

/// Turns a list on the stack into one with another item.
std::string replacement(Loop& loop, const std::string& index, const std::string& item) {
  const auto between = loop.w.choices.pick<std::string>({"", "", "", loop.either("", "1x"), ":x", "0B", ":Tx"});
  return loop.w.choices.pick<std::string>({
      join({index, "$/1$/\\x", between, item, "1$G\\$+$+"}),
      join({index, "$/1$/\\x\\", item, "1$G$+", between, "\\$+"}),
      join({item, "1$G\\", index, "$/1$/\\x2D\\$+$+"}),
      join({index, "$/1$/\\:px", between, item, "1$G\\$+$+"}),
      join({index, "1+$/\\1~$/x", item, "1$G$+\\$+"}),
      join({index, ":2D:3B\\$/x", item, "1$G$+2B1+$/\\x$+"}),
      join({index, "$/\\(", item, ")\\1$/\\x$+"}),
      join({index, "$/1$/\\x", item, "1$G\\$+\\:p\\$+"}),
  });
}

void array_loop(Writer& w) {
  Loop loop(w);
  const bool is_long = w.has_long_lists && w.scope.repeats == 1 && w.choices.chance(30);
  const std::size_t size = is_long ? w.choices.between(250, 400) : w.choices.between(1, 14);
  const std::string list = loop.variable(list_of_size(loop, size));
  const std::string other = loop.variable("[" + list + list + "]");
  const auto index = [&] { return index_into(loop, size); };
  const auto replace = [&] {
    const std::string place = index();
    return replacement(loop, place, loop.item());
  };
  const auto replace_two = [&] {
    const std::string put = "1$G2B$/1$/\\x2D\\$+$+";
    const std::string read = list + loop.cycling(size) + "$/\\x1$/x$S";
    return join(
        {index(), loop.item(), put, index(), w.choices.pick<std::string>({read, read, "7", list + "0$/x"}), put});
  };
  const std::string keep = Loop::store(list);
  const std::string part = is_long ? "3$/xp" : "p";
  loop.emit(
      [&] {
        return w.choices.pick<std::string>({
            list + replace() + keep,
            list + replace() + keep,
            join({list, replace(), replace(), keep}),
            join({list, replace(), replace(), replace(), replace(), replace(), keep}),
            join({list, replace_two(), keep}),
            join({list, replace(), part}),
            join({"[", constants_of(loop, std::min<std::size_t>(size + 8, 140)),
                  w.choices.pick<std::string>({"", "", loop.item()}), "]",
                  w.choices.pick<std::string>({replace(), index() + "$/\\x"}), part}),
            join({list, ":", replace(), keep, part}),
            join({list, replacement(loop, index(), list + "1$/x"), keep}),
            join({other, replacement(loop, loop.cycling(2), list), Loop::store(other)}),
            join({other, loop.cycling(2), "$/1$/\\$S", replace(), "1$G\\$+$+", Loop::store(other)}),
            join(
                {list, index(), w.choices.pick({"$/\\x1$/xp", "1+$/x1~$/\\xp", "$/\\x1$/x[1]=p", "$/\\x:1$/xp1$/xp"})}),
            join({list, index(), w.choices.pick({"$/\\$+", "$/$+", "$/\\[5]$+\\$+1$/\\x"}), keep}),
            join({list, "(", index(), w.choices.pick({"r", "~r", "r:x", "r]$S"}), ")", keep}),
            join({list, w.choices.pick({"1$/\\$+", "1~$/\\$+", "1$/\\x[6]$+", "1$/\\x[6]\\$+"}), keep}),
            join({list, w.choices.pick({"[8]$+", "[8]\\$+", ":$+", ":()=1$G"}), index(), "$/\\x2$/xp"}),
        });
      },
      list + "p" + (is_long ? "" : other + "p"));
}

void table_loop(Writer& w) {
  Loop loop(w);
  const std::size_t size = w.choices.between(1, 9);
  const std::string table = w.new_name();
  const std::string copy = w.new_name();
  const std::string prefix = "\"" + table + "\"";
  for (std::size_t key = 0; key < size; ++key) w.prelude += "1" + Loop::store(table + static_cast<char>('a' + key));
  const std::string held = loop.variable("\"" + table + "a\"");
  const std::string held_key = loop.variable("\"a\"");
  const auto path = [&] {
    const std::string key = loop.cycling(size) + "#d97+k";
    return w.choices.pick<std::string>({join({prefix, key, "1$G$+"}), join({key, "1$G", prefix, "\\$+"}),
                                        join({prefix, "[", key, "]z$+$+"}), join({prefix, "$[", key, "]"}), held,
                                        join({prefix, held_key, "$+"})});
  };
  loop.emit([&] {
    return w.choices.pick<std::string>({
        join({loop.item(), path(), "S"}),
        join({loop.item(), path(), "S"}),
        path() + "Ep",
        path() + "Ep",
        join({"{", path(), "E}'tF p"}),
        join({"{         ", table, "}(", loop.cycling(size), "#d97+k)Ep"}),
        path() + Loop::store(held),
        // In the last round the key is a bare character, which `$+` refuses.
        join({loop.counter, "1-\"a\"'a?", Loop::store(held_key), prefix, held_key, "$+Ep"}),
        join({table, "a", loop.item(), path(), "Sp"}),
        loop.item() + Loop::store(table + "a"),
        join({"{", whole_number(w.choices.below(9)), "}", path(), "&O"}),
        join({prefix, "\"", copy, "\"&:", loop.item(), path(), "S", copy, "ap"}),
        join({loop.item(), prefix, loop.counter, "#d256*#d256+k1$G$+S"}),
        join({path(), "&x", loop.item(), path(), "S"}),
    });
  });
}

/// Namespaces serve as objects, and take turns at one name. A member may be an item in one and an operator in the next,
/// or a namespace, which makes the name longer.
void object_loop(Writer& w) {
  Loop loop(w);
  const std::string objects = w.new_name();
  const std::string self = w.new_name();
  const std::size_t count = w.choices.between(1, 6);
  for (std::size_t index = 0; index < count; ++index) {
    const std::string number = whole_number(index);
    const std::string member = join({"\"", objects, std::string(1, static_cast<char>('a' + index)), "m"});
    w.prelude += w.choices.pick<std::string>(
        {join({"{", number, "}", member, "\"&O"}), join({"{", number, "}", member, "\"&O"}),
         join({"{", number, "'oR 5}", member, "\"&O"}), join({"[", number, "]", member, "\"S"}),
         join({"{", number, "}", member, " \"&O"}), join({"'7", member, "\"&:"})});
  }
  loop.emit([&] {
    const std::string use = w.choices.pick({"m }", "m }", "m 1\\}", "m  }"});
    return join({"\"", objects, "\"", loop.cycling(count), "#d97+k1$G$+\"", self, "\"&: z({",
                 w.choices.pick({"", "[1]", "\"ab\"1$/"}), self, use, "'oF)p"});
  });
}

/// Short lists that are opened and made again, and whose size may change.
void record_loop(Writer& w) {
  Loop loop(w);
  const std::string record = loop.variable(list_of_size(loop, w.choices.between(2, 9)));
  loop.emit([&] {
    const auto inside =
        w.choices.pick<std::string>({"\\", "1r", "2~r", ":", ":p", "x" + loop.item(), "[1]()x", "z(1r)x", "1D",
                                     loop.either("\\", "1r"), loop.either("", "1$G(:x)$S")});
    return join(
        {record, w.choices.pick({"", "", "z$+", "[1]$+1$/\\x"}),
         w.choices.pick<std::string>({"(" + inside + ")", "(" + inside + ")", "$[:p]", "1$G($S" + inside + ")"}),
         w.choices.pick<std::string>({"p", Loop::store(record), ":p" + Loop::store(record)})});
  });
}

/// A list that is opened as a stack, and worked on at both ends. It may run empty.
void deque_loop(Writer& w) {
  Loop loop(w);
  const std::string list = loop.variable(list_of_size(loop, w.choices.pick({0, 1, 3, 9, 12, 18, 40})));
  const std::string keep = Loop::store(list);
  const auto step = [&] {
    return w.choices.pick<std::string>({"1r", "1r", "1r:p", "1~r", "1~r1~r:p2~r", "3r", loop.item(), loop.item() + "1r",
                                        "7\\p", "7 1rx", "1 2 2Dp+", "z(1r 5 1r)x", "1r1r1r1r", "x", "z" + keep});
  };
  loop.emit(
      [&] {
        return join({list, "(", step(), loop.either("", "1r"), w.choices.chance(50) ? step() : "", ")",
                     w.choices.pick<std::string>({keep, keep, "p", ":p" + keep})});
      },
      list + "p");
}

/// One place runs several blocks in turn.
void dispatch_loop(Writer& w) {
  Loop loop(w);
  const std::size_t count = w.choices.between(1, 6);
  std::string blocks;
  for (std::size_t index = 0; index < count; ++index)
    blocks += w.choices.pick<std::string>({"{" + whole_number(index) + "}", "{" + loop.counter + "}",
                                           "{" + whole_number(index) + "}z\\$+{ }$+", "'7", "{1'dR2}", "{1{x2}&D}"});
  const std::string table = loop.variable("[" + blocks + "]");
  const std::string name = w.new_name();
  loop.emit([&] {
    const auto run = w.choices.pick<std::string>({"E", "E ", "'dF", "'eF ", "&D", "\"" + name + "\"&O" + name});
    return join({"{{", table, loop.cycling(count), "$/\\x1$/x$S", run, "}E }'dF p"});
  });
}

/// A recursion whose blocks end in a blank makes no tail calls. Each level returns a number.
void nested_recursion(Writer& w) {
  const std::string name = w.new_name();
  const std::string call = "1-" + name;
  const auto deeper =
      w.choices.pick<std::string>({call, call + " ", call + "1+", ":1$G\\" + call + "\\p", "1$G(" + call + ")$S"});
  const std::string last = w.choices.pick({"z", "z", "{x[1 2]T}", "{x7}"});
  w.prelude += join({"{:{", deeper, "}", last, "?E", w.choices.pick({"", " "}), "}\"", name, "\"&O"});
  w.emit(join({whole_number(std::clamp<std::size_t>(w.max_repeats / w.scope.repeats, 3, 30)), name, " "}), 0,
         {kNumber});
}

/// Each level of a recursion leaves delayed blocks waiting, and the last may leave them all.
void delayed_recursion(Writer& w) {
  const std::string name = w.new_name();
  const std::string later = w.choices.pick({"{1+}&D", "{1+}&D{:p}&D", "{1+}z$+&D"});
  const std::string last = w.choices.pick({"z", "z", "{'qR}"});
  w.prelude += join({"{:{", later, "1-", name, w.choices.pick({"", " "}), "}", last, "?E}\"", name, "\"&O"});
  const std::size_t depth = std::max<std::size_t>(w.max_repeats / w.scope.repeats, 3);
  w.emit(join({"{", whole_number(depth), name, " }'qF "}), 0, {kNumber});
}

}  // namespace

Productions structure_productions() {
  return {
      {array_loop, 4, {"slice.order", "path.replaces", "stack.places"}},
      {table_loop, 2, {"slice.order", "path.replaces", "define.copy"}},
      {object_loop, 1, {"slice.order", "path.replaces", "define.copy"}},
      {record_loop, 2, {"slice.order", "path.replaces", "rotate.direction"}},
      {deque_loop, 2, {"slice.order", "path.replaces", "rotate.direction"}},
      {dispatch_loop, 1, {"slice.order", "path.replaces", "delay.under"}},
      {nested_recursion, 1, {"slice.order", "define.operator"}},
      {delayed_recursion, 1, {"delay.order", "define.operator"}},
  };
}

}  // namespace rescheck::res::generator
