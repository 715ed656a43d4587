// Statements that use the namespace: variables, operators, readmodes, and changes to what names mean.

#include <algorithm>

#include "fuzz/generate/res/writer.hpp"
#include "interp/res/language.hpp"

namespace rescheck::res::generator {
namespace {

std::string copy_of(Writer& w, const std::string& from, const std::string& to) {
  return join({path_of(w, from), path_of(w, to), "&:"});
}

/// A statement that runs only in some rounds of the loop around it.
void emit_now_and_then(Writer& w, const std::string& text) {
  if (w.scope.repeats == 1 || w.choices.chance(30)) return w.emit(text);
  w.provide({kNumber});
  w.emit(join({whole_number(w.choices.between(2, 9)), w.choices.pick({"%z{", "-z{"}), text, "}?E"}), 1);
}

void new_variable(Writer& w) {
  const Variable variable = {w.new_name(), w.any_shape()};
  const std::string value = w.nested([&] { write_literal(w, variable.shape); });
  w.prelude += value + path_of(w, variable.name) + "S";
  w.variables.push_back(variable);
}

Variable some_variable(Writer& w) {
  if (w.variables.empty() || w.choices.chance(15)) new_variable(w);
  if (Variable variable = w.choices.pick(w.variables); !variable.is_counter) return variable;
  new_variable(w);
  return w.variables.back();
}

void store_top(Writer& w, const Variable& variable) {
  if (w.choices.chance(25)) w.emit(":", 0, {w.from_top(0)});
  const std::string path = path_of(w, variable.name);
  if (!w.allows("path.replaces") || w.choices.chance(3)) w.emit(path + w.spell("&x"));
  w.emit(join({path, w.choices.chance(5) ? "1$G()$S" : "", w.spell("S")}), 1);
}

void assignment(Writer& w) {
  const Variable variable = some_variable(w);
  w.provide({variable.shape});
  store_top(w, variable);
}

/// Reads a variable, works on it, and stores it again, at times with its old value still on the stack.
void update(Writer& w) {
  const Variable variable = some_variable(w);
  if (w.choices.chance(25)) w.emit(variable.name, 0, {variable.shape});
  const std::size_t base = w.scope.stack.size();
  w.emit(variable.name, 0, {variable.shape});
  if (variable.shape.kind == Kind::list && variable.shape.min_size == 0 && w.choices.chance(60)) {
    const Shape item = {variable.shape.items};
    if (w.choices.chance(35) && w.allows("slice.order")) {
      w.emit(w.choices.pick({"1$/", "1~$/\\", "2$/", "1$/\\"}), 0, {variable.shape});
    } else {
      w.provide_one(item, w.free_items());
      w.emit(w.choices.pick({"1$G$+", "1$G\\$+", ":2$G$+"}), 1);
    }
  } else {
    w.code += w.body(base, {variable.shape});
  }
  store_top(w, variable);
}

/// Code that gives an operator a meaning. It calls only earlier operators.
std::string definition(Writer& w, std::size_t index) {
  const Operator defined = w.operators[index];
  const std::string path = path_of(w, defined.name);
  const auto has_numbers = [](const Shapes& shapes, std::size_t count) {
    return shapes.size() == count && std::ranges::count(shapes, Kind::number, &Shape::kind) == std::ssize(shapes);
  };
  if (has_numbers(defined.takes, 2) && has_numbers(defined.gives, 1) && w.allows("define.copy") &&
      w.choices.chance(50)) {
    return copy_of(w, w.choices.pick({"+", "-", "*", "="}), defined.name);
  }
  if (defined.takes.empty() && defined.gives.size() == 1 && w.choices.chance(30)) {
    return w.nested([&] { write_literal(w, defined.gives[0]); }) + path + "S";
  }
  const std::string text = w.nested([&] {
    w.scope.callable = index;
    w.scope.repeats = std::max(w.scope.repeats, w.max_repeats / 3);
    w.code = w.detached_body(defined.takes, defined.gives);
  });
  if (w.choices.chance(8) && w.allows("readmode.make")) return "{" + text + "&C}zz" + path + "&R";
  return join({"{", text, "}", w.choices.chance(15) ? "()" : "", path, w.spell("&O")});
}

void new_operator(Writer& w) {
  Operator made = {w.new_name(), w.any_shapes(2), w.any_shapes(2)};
  if (w.choices.chance(25)) made = {made.name, Shapes(w.choices.chance(50) ? 2 : 0, kNumber), {kNumber}};
  w.operators.push_back(made);
  const std::string text = definition(w, w.operators.size() - 1);
  w.prelude += text;
}

void call(Writer& w) {
  if (w.scope.callable == SIZE_MAX && (w.operators.empty() || w.choices.chance(20))) new_operator(w);
  const std::size_t count = std::min(w.operators.size(), w.scope.callable);
  if (count == 0) return;
  const Operator callee = w.operators[w.choices.below(count)];
  w.provide(callee.takes);
  w.emit(callee.name, callee.takes.size(), callee.gives);
}

void redefinition(Writer& w) {
  if (!w.operators.empty()) emit_now_and_then(w, definition(w, w.choices.below(w.operators.size())));
  call(w);
}

/// A copy of a built-in that the rest of the program often uses in its place.
std::string alias_of(Writer& w, const std::string& builtin) {
  const auto [alias, is_new] = w.aliases.try_emplace(builtin);
  if (is_new) {
    alias->second = w.new_name();
    w.prelude.insert(0, copy_of(w, builtin, alias->second));
  }
  return alias->second;
}

std::string some_builtin(Writer& w) {
  const std::string name(w.choices.pick(language().entries));
  return name == "{" ? "E" : name;
}

void builtin_alias(Writer& w) { alias_of(w, w.choices.chance(30) ? w.choices.pick({"E", "F", "?"}) : some_builtin(w)); }

/// Each keeps the built-in's operands and results, and the loops of the program, in order.
void builtin_redefinition(Writer& w) {
  if (w.choices.chance(40)) {
    return emit_now_and_then(w, w.choices.pick({"{-}'+&O", "'-'+&:", "'+'*&:", "{x}'*&O", "'%'/&:", "{1-}'~&O", "7'dS",
                                                "{2}'e&O", "'3'f&:", "'x'nS", "'n't&:", "{5p}'\t&O", "'\\'^&:"}));
  }
  const std::string name =
      w.choices.pick({"+", "-", "%", "=", ":", "\\", "x", "?", "1", "z", "$+", "$/", "$G", "]", "T"});
  const std::string saved = alias_of(w, name);
  const std::string path = path_of(w, name);
  emit_now_and_then(w, w.choices.pick<std::string>({"{" + saved + "}" + path + "&O", "{'.P" + saved + "}" + path + "&O",
                                                    path + "&x" + copy_of(w, saved, name)}));
}

/// Two characters that are two names, one name, or a readmode and its text, and push a number either way.
void resplitting(Writer& w) {
  const std::string name = w.new_name();
  const std::string path = path_of(w, name);
  const std::vector<std::string> meanings = {
      "{ }" + path + "&O",    path + "&x8\"" + name + "7\"S", path + "&x{9}\"" + name + "7\"&O",
      "\"#x\"" + path + "&:", "z{xb&C}z" + path + "&R",       "z{x&c}z" + path + "&R"};
  w.prelude += w.choices.pick(meanings);
  for (std::size_t count = w.choices.between(1, 2); count > 0; --count) emit_now_and_then(w, w.choices.pick(meanings));
  w.emit(name + "7 ", 0, {kNumber});
}

void namespace_copy(Writer& w) {
  const std::string first = w.new_name();
  const std::string second = w.new_name();
  const auto inside = [&](const std::string& name) { return "\"" + name + "\""; };
  w.prelude += "1" + inside(first + "a") + "S[2]" + inside(first + "bc") + "S" + copy_of(w, first, second);
  for (std::size_t count = w.choices.between(1, 4); count > 0; --count) {
    const auto [one, other] = w.choices.chance(50) ? std::pair(first, second) : std::pair(second, first);
    emit_now_and_then(
        w, w.choices.pick<std::string>(
               {copy_of(w, one, other), one + "a1+" + inside(one + "a") + "S",
                join({one, "bc[", other, "a]$+", inside(one + "bc"), "S"}), copy_of(w, one + "b", other + "b"),
                copy_of(w, one, one + "s"), inside(one + "s") + "&x",
                "1" + inside(one + "em") + "S" + inside(one + "em") + "&x" + copy_of(w, one + "e", one + "f")}));
    w.emit(join({one, "a", other, "bc"}), 0, {kNumber, kList});
  }
}

/// The namespace as an array, which makes its tables grow.
void array_cell(Writer& w) {
  const std::string counter = w.new_name();
  const std::string array = w.choices.pick({"", "'|", "'@'@"});
  w.prelude += "#d1000\"" + counter + "\"S";
  const std::string path = "[" + array + counter + "k]";
  w.provide({kAny});
  std::string text = counter + "1+\"" + counter + "\"S" + path + "S" + path + "E";
  if (w.scope.repeats < 10 && w.choices.chance(20)) text = "#d150{\\" + text + "\\1-:!z?E}Ex";
  w.emit(text + (w.choices.chance(20) ? path + "&x" : ""), 1, {kAny});
}

/// It gathers a result from each character up to a `|`.
void readmode(Writer& w) {
  const std::string name = w.new_name();
  const std::size_t length = w.choices.below(std::max<std::size_t>(w.max_repeats / w.scope.repeats, 3));
  const Shape sum = w.any_shape();
  const Shapes gives = w.any_shapes(2);
  const bool steps_back = w.choices.chance(35);
  const std::string open = w.detached_body({}, {sum});
  const std::string read = w.detached_body({sum, kCharacter}, {sum}, length + 1);
  const std::string close =
      join({w.detached_body({sum}, gives), w.choices.chance(10) && w.scope.nesting == 0 ? "&C" : ""});
  const std::string end = steps_back ? "7" : "|";
  const std::string stop = join({w.spell(steps_back ? "&c" : "&C"), w.choices.pick({"", "", "1p"})});
  const std::string redefine = w.choices.chance(8) && w.scope.repeats == 1 ? "1" + path_of(w, name) + "S" : "";
  const std::string test = w.choices.chance(50) ? ":'" + end + "={x" + stop + "}{" + read + "}?E"
                                                : ":'" + end + "={x" + stop + "}z?E" + read;
  w.prelude += join({"{", open, redefine, "}{", test, "}{", close, "}", path_of(w, name), w.spell("&R")});
  w.emit(name + some_text(w, length) + end, 0, gives);
  if (steps_back) w.scope.stack.push_back(kNumber);
}

/// Readmodes whose read code is short enough to close them itself.
void plain_readmode(Writer& w) {
  const std::string name = w.new_name();
  const auto [phases, text] = w.choices.pick<std::pair<std::string, std::string>>({
      {"z{&C}z", "q"},
      {"z{x&c}z", "5"},
      {"{1&C}z{2+}", ""},
      {"z{:'.={&C}{x}?E}z", "abc."},
      {"z{:'.='&'C2$G{x}?E}{1$G}", "abc."},
      {"z{'mR}{1p}", "q"},
      {"{{3p}&D}{{4p}&D&C}z", "q"},
  });
  w.prelude += phases + path_of(w, name) + "&R";
  w.emit("{" + name + text + "}'mF ", 0, {kAny});
}

}  // namespace

Productions name_productions() {
  return {
      {assignment, 4},
      {update, 6, {}, true},
      {call, 6, {"define.operator"}, true},
      {redefinition, 3, {"define.operator", "path.replaces"}, true},
      {builtin_alias, 1, {"define.copy"}},
      {builtin_redefinition, 2, {"define.copy", "name.any-entry", "path.replaces"}},
      {resplitting, 1, {"define.copy", "readmode.make", "path.replaces"}},
      {namespace_copy, 1, {"define.copy", "path.replaces"}},
      {array_cell, 1, {"path.replaces"}},
      {readmode, 2, {"readmode.make"}, true},
      {plain_readmode, 1, {"readmode.make"}},
  };
}

}  // namespace rescheck::res::generator
