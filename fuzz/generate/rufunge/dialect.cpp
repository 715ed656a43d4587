#include "fuzz/generate/grammar.hpp"
#include "fuzz/generate/rufunge/pictures.hpp"
#include "interp/languages.hpp"

namespace rescheck::rufunge {
namespace {

// clang-format off
const fuzz::Grammar& grammar() {
  static const fuzz::Grammar table = {
    .language = language_named("rufunge"),
    .alternatives = {
      {"piece", {"⟨line⟩", "⟨line⟩", "⟨line⟩", "⟨picture⟩", "⟨cells⟩", "⟨reading⟩", "⟨calling⟩", "⟨calling⟩", "⟨any⟩⟨any⟩⟨any⟩.", "⟨edge⟩"}},
      {"line", {"⟨value⟩.", "⟨value⟩.", "⟨value⟩⟨value⟩⟨shuffle⟩..", "⟨value⟩,", "\"⟨letter⟩⟨letter⟩\",,", "⟨jump⟩⟨0..9⟩.", "⟨value⟩",
                "123⟨0..4⟩L⟨shuffle⟩.."}},
      {"value", {"⟨0..9⟩", "⟨0..9⟩", "`⟨0..999⟩`", "`0⟨0..99⟩`", "`⟨large⟩`", "'⟨0..99⟩'", "\"⟨letter⟩\"", "⟨0..9⟩⟨0..9⟩⟨operator⟩", "⟨value⟩⟨value⟩⟨operator⟩",
                 "⟨value⟩⟨value⟩⟨operator⟩", "⟨value⟩!"}},
      {"large", {"65536", "2147483647", "2147483648", "4294967295", "4294967296"}},
      {"operator", {"+", "-", "*", "/", "%", "` ", "`"}},
      {"letter", {"a", "Z", "@", "0", " ", "\\", "#", "é", "\t"}},
      {"shuffle", {":", "\\", "$", "⟨shuffle⟩⟨shuffle⟩"}},
      {"jump", {"#⟨0..9⟩", "#⟨any⟩", "#\"", "[]", "[⟨any⟩⟨any⟩]", "[[@]", "[\"#]", "]"}},
      // What stands in a picture must be one cell wide.
      {"picture", {"⟨0..2⟩v  >\n >⟨0..9⟩.^", "⟨0..1⟩   v   >\n v.1_2.v\n >     >^", "⟨0..1⟩v>1.>\n >|\n  >2.^",
                   "⟨1..9⟩>:.1-:v>\n ^     _^", "v>1.>\n>?2.^\n >3.^",
                   "v>>v>\n>?>>^\n >^ ", "0\"cba\">:#,_$", "v     >\n⟨0..9⟩\n#\n@\n>⟨0..9⟩.\\. ^"}},
      {"cells", {"⟨0..3⟩0g.", "⟨0..9⟩⟨0..3⟩g.", "⟨value⟩00p00g.", "⟨value⟩⟨0..9⟩⟨1..5⟩p⟨0..9⟩⟨1..5⟩g.", "⟨value⟩`⟨large⟩`:p`⟨large⟩`:g.",
                 "\"⟨0..9⟩\"⟨6..9⟩0p    ."}},
      {"reading", {"~.", "&.", "~,", "⟨reading⟩⟨reading⟩"}},
      {"calling", {"⟨check⟩.", "0\"m\"M$⟨load⟩⟨value⟩A.", "0\"m\"M$⟨load⟩⟨value⟩AA.", "⟨load⟩⟨load⟩A.", "⟨value⟩A.", "12⟨0..2⟩LA..",
                   "0\"f\"0\"m\"⟨key⟩P12+ .", "0\"htgnel\"0\"rts\"\"l\"P0\"⟨letter⟩b\"l.", "0\"r\"0\"R\"1+P`⟨depth⟩`S."}},
      // Calls count as deep from 200.
      {"depth", {"⟨1..197⟩", "⟨198..210⟩", "⟨198..210⟩"}},
      {"check", {"0\"m\"M", "0\"x\"M", "0M", "0\"rts\"M", "0\"..\"M", "0\"f\"M"}},
      {"load", {"0\"⟨subprogram⟩\"0\"m\"\"A\"P", "0\"⟨subprogram⟩\"0\"m\"\"A\"P", "0\"f\"0\"A\"P"}},
      {"subprogram", {"f", "g", "h", "n"}},
      {"key", {"\"+\"", "\" \"", "`34`", "`300`"}},
      {"body", {"⟨value⟩", "⟨line⟩", "⟨shuffle⟩", "⟨value⟩⟨operator⟩", "⟨0..2⟩L⟨shuffle⟩", "⟨cells⟩", "⟨0..9⟩.@", "⟨check⟩"}},
      {"edge", {"R", "^\n@\n.\n⟨0..9⟩", "^\n@\n", "⟨0..9⟩05p^\n    @", "⟨0..9⟩.\r\n", "<"}},
      {"any", {"⟨0..9⟩", "⟨0..9⟩", "⟨operator⟩", "⟨shuffle⟩", "!", ".", "g", "p", "L", "M", "_", "#", " "}},
      {"mistake", {"x", "⟨value⟩0/", "⟨value⟩0%", "'⟨0..9⟩", "[", "0\"x\"0\"A\"P", "0\"/\"0\"A\"P", "A", "⟨any⟩⟨any⟩⟨any⟩"}},
      {"endless", {"><", ">⟨any⟩⟨any⟩<"}},
      {"input", {"", "ab", "12\n", "7 8 9", "010", " -3x", "+4294967297", "é", "\n\tq"}},
    },
    .laws = {
      {"a cell gives back what was put", {"⟨value⟩ ", "`⟨large⟩``⟨1..999⟩`"}, "⟨1⟩@", "⟨1⟩⟨2⟩p⟨2⟩g@"},
      {"subtraction undoes addition", {"⟨value⟩ ", "`⟨large⟩`"}, "⟨1⟩@", "⟨1⟩⟨2⟩+⟨2⟩-@"},
      {"two swaps do nothing", {"⟨value⟩ ⟨value⟩ "}, "⟨1⟩@", "⟨1⟩\\\\@"},
      {"what is skipped does not run", {"⟨value⟩ ", "⟨any⟩⟨value⟩"}, "⟨1⟩@", "[⟨2⟩]⟨1⟩@"},
    },
    .files = {
      {"m/f.rf", "⟨body⟩R"}, {"m/g.bf", "⟨body⟩R"}, {"m/h.rf", "1R"}, {"m/h.bf", "2R"}, {"m/n.rf", "01g:1+01pR\na"}, {"f.rf", "⟨body⟩R"},
      {"r.rf", ":!v\n R_1-0\"r\"0\"S\"PSR"},
    },
    .assemble = side_by_side,
  };
  return table;
}
// clang-format on

}  // namespace

const fuzz::Dialect& dialect() {
  static const fuzz::Dialect rufunge = {
      .generate = fuzz::generate_by<grammar>,
      .state_law = fuzz::state_law_by<grammar>,
      .tokenize = fuzz::split_characters,
      .brackets = {{"[", "]"}, {"\"", "\""}},
      .atoms = {" ", "0", "1", "2", "@", ".@"},
      .rewrite = smaller_pictures,
      .boundary_value =
          [](fuzz::Choices& choices) { return "`" + std::to_string(fuzz::boundary_integer(choices)) + "`"; },
      .nudges = {"1+", "1-", "0\\-", "0*", ":*", "2/", ":", ":."},
      .errors_of_unfinished_text = {"bad-number", "unclosed-skip"},
  };
  return rufunge;
}

}  // namespace rescheck::rufunge
