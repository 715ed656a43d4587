// Code that pays no heed to types, for errors and for the rules at the edges of the language.

#include "fuzz/generate/res/writer.hpp"
#include "interp/res/language.hpp"

namespace rescheck::res::generator {
namespace {

std::string odd_operand(Writer& w) {
  if (w.choices.chance(50)) return w.nested([&] { write_literal(w, kAny); });
  return w.choices.pick({"0",      "1",   "2",       "3",       "1~",        "12/",          "32/~",
                         "00/",    "10/", "#xd800 ", "#xdfff ", "#x110000 ", "#x100000000 ", "z",
                         "z",      "[",   "'a",      "'Q",      "\"+a\"",    "\"QW\"",       "\"$\"",
                         "\"#q\"", "[1]", "['a1]",   "{1}",     "{}"});
}

/// Any operator, on up to four operands of any kind.
std::string wild_operation(Writer& w) {
  std::string text;
  for (auto count = w.choices.pick<std::size_t>({0, 1, 1, 2, 2, 2, 3, 4}); count > 0; --count) {
    text += odd_operand(w);
  }
  std::string_view name;
  // Constants, blanks and literals take no operands.
  while (name.empty() ||
         std::string_view("0123456789abcdef#nt \n\t\r{\"';[z").find(name[0]) != std::string_view::npos) {
    name = w.choices.pick(language().entries);
  }
  return text += name;
}

std::string odd_text(Writer& w) {
  return w.choices.pick({"\"ab",
                         ";ab",
                         "'",
                         "'{E",
                         "$",
                         "#",
                         "& C",
                         "$q",
                         "`",
                         "1\"`q\"S`",
                         "1\"` \"S` ",
                         "#d",
                         "#xA",
                         "#b12",
                         "#o8",
                         "#z",
                         "#dp",
                         "&C",
                         "&c",
                         "z(1",
                         "1(",
                         ")",
                         "zzz'`&R`ab",
                         "{&c}zz'`&R'`'>&:{z'>&O&c}zz'>&R>",
                         "{1zR2}E3",
                         "{{1zR2}'aF3}E4",
                         "{{'aR}zF}'aF",
                         "{{'aR}'bF}'aF",
                         "{{'aR}E }\"a\"F",
                         "{{1}&D'aR}'aF",
                         "{{{1}&D'aR}E 2}'aF3",
                         "{{'aR}&D}'aF",
                         "{'aR}'`&O{`}'aF",
                         "{!}'`&O`",
                         "z'`&O`",
                         "'`&x",
                         "'`'>&:",
                         "{7}'1&O1",
                         "'F'`&:{{'aR}'b`}'aF",
                         "'E'`&:{{'aR}`}'aF",
                         "{z{&C}{2}'`&R}{&C}{1}'`&R`q`q",
                         "'+&x1 2+",
                         "'$&x$+",
                         "1'#S#",
                         "'\"'`&:`a\"",
                         "{1p}' &O 2 ",
                         "z{'aR}z'`&R{`q}'aF",
                         "z{&C}{&C}'`&R`q",
                         "{z(1'aR}'aF",
                         "z#d210{\\1$G\\1-:!z?E}Ex"});
}

}  // namespace

void write_mistake(Writer& w) {
  const std::string text = w.choices.chance(70) ? wild_operation(w) : odd_text(w);
  switch (w.choices.below(6)) {
    case 0:
      return w.emit("z(" + text + ")");
    case 1:
      // It strikes when the loop is hot.
      return w.emit("#d24{:3-z{z(" + text + ")p}?E1-:!z?E}\"hot\"F");
    case 2: {
      // Here the operand changes under code that has been running well.
      const std::string good = w.choices.pick({"3", "\"ab\"", "'a", "{1}"});
      const std::string bad = odd_operand(w);
      const char* use = w.choices.pick(
          {"1+",       "1\\-",       ":*", "2/", "3%",     "3\\%",  "~",    "1^",   ":1^x=",       "0^x1 2?", "1 2?",
           "1-1 2?",   "k",          "o",  "E",  "'aF",    "1$/",   "1~$/", "2$/",  "\"abc\"\\$/", "[1]$+",   "[1]\\$+",
           "\"cd\"$+", "\"cd\"\\$+", "$S", "()", "'>S>1+", "'>&O>", "&D",   "1\\S", "1 2 3 4 4DD"});
      return w.emit("#d24{:3-" + good + bad + "?1$G(" + use + ")p1-:!z?E}E");
    }
    default:
      return w.emit(text);
  }
}

}  // namespace rescheck::res::generator
