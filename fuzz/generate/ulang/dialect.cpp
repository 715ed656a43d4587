#include "fuzz/generate/grammar.hpp"
#include "interp/languages.hpp"

namespace rescheck::ulang {
namespace {

// clang-format off
const fuzz::Grammar& grammar() {
  static const fuzz::Grammar table = {
    .language = language_named("ulang"),
    .alternatives = {
      // A piece that needs a module comes with the import and without, for when an earlier piece has made it.
      {"piece", {"⟨value⟩", "⟨number⟩ out", "⟨number⟩ out", "⟨symbol⟩ out", "⟨test⟩ ⟨show-truth⟩", "⟨value⟩ ⟨value⟩ ⟨shuffle⟩ out",
                 "⟨control⟩", "⟨definition⟩", "⟨spelling⟩", "in> ⟨show-text⟩", "⟨any⟩ ⟨any⟩ ⟨any⟩", "⟨module⟩ :import ⟨library⟩",
                 "⟨module⟩ :import ⟨library⟩", "prelude :import ⟨prelude⟩", "prelude :import logic :import ⟨logic⟩",
                 "prelude :import list :import ⟨list-work⟩", "⟨library⟩"}},
      {"small", {"⟨0..9⟩", "⟨0..2⟩", "⟨0..99⟩", "-⟨1..9⟩"}},
      {"numeral", {"⟨1..9⟩/⟨1..9⟩", "-⟨1..9⟩/⟨2..6⟩", "⟨0..9⟩.⟨0..9⟩", ".5", "2.", "1e⟨0..22⟩", "1e-⟨1..9⟩", "0.0", "-0.0", "+⟨0..9⟩",
                   "00⟨0..9⟩", "-0", "2147483648", "9007199254740993", "9223372036854775807", "-99999999999999999999"}},
      {"number", {"⟨small⟩", "⟨numeral⟩", "⟨small⟩ ⟨small⟩ ⟨arithmetic⟩", "⟨numeral⟩ ⟨small⟩ ⟨arithmetic⟩",
                  "⟨number⟩ ⟨number⟩ ⟨arithmetic⟩"}},
      {"arithmetic", {"add", "sub", "mul", "div", "+", "/"}},
      {"atom", {"a", "b", "A", "abc", "False", "True", "List", "Type", "⟨small⟩"}},
      {"symbol", {"⟨atom⟩", "⟨number⟩", "\"x y\"", "é€😀", "⟨symbol⟩ >codes >chars", "⟨symbol⟩ >codes ⟨index⟩ @",
                  "⟨list⟩ ⟨index⟩ @", "List ⟨33..126⟩ } >chars", "⟨test⟩ ⟨symbol⟩ ⟨symbol⟩ ?"}},
      {"index", {"⟨0..1⟩", "⟨0..3⟩", "⟨0..2⟩", "2/2"}},
      {"list", {"⟨atom⟩ ⟨atom⟩ }", "⟨value⟩ ⟨value⟩ }", "⟨value⟩ ⟨list⟩ :", "⟨atom⟩ >codes", "[⟨atom⟩ ⟨atom⟩]", "[[⟨atom⟩] ⟨any⟩]", "[]"}},
      {"value", {"⟨atom⟩", "⟨symbol⟩", "⟨list⟩"}},
      {"test", {"False", "⟨atom⟩ ⟨atom⟩ =", "⟨value⟩ ⟨value⟩ =", "⟨value⟩ 0 <@ =", "⟨list⟩ ⟨list⟩ =", "⟨numeral⟩ ⟨small⟩ =",
                "⟨value⟩ list?", "a a =", "⟨atom⟩"}},
      {"show-truth", {"y n ? out", "out"}},
      {"show-text", {"out", ">codes", ">codes >chars out"}},
      {"shuffle", {"dr", "⟨index⟩ <@", "[⟨body⟩] ⟨index⟩ call@", "}  1 @"}},
      {"body", {"⟨atom⟩", "⟨atom⟩ out", "⟨shuffle⟩", "⟨arithmetic⟩", "⟨body⟩ ⟨body⟩", "⟨name⟩", ""}},
      {"control", {"[⟨body⟩] 0 call@", "a b [⟨body⟩] ⟨index⟩ call@", "⟨test⟩ [⟨body⟩] [⟨body⟩] ? 0 call@", "quot: ⟨atom⟩ } 0 call@"}},
      {"name", {"f", "g"}},
      {"definition", {"⟨name⟩ [⟨body⟩] :word", "f [⟨body⟩] :word f f", "f [g] :word g [⟨atom⟩ out] :word f",
                      "[h [⟨body⟩] :word] 0 call@ h", "[dr] 1 @ [x] :word", "dup [⟨body⟩] :word prelude :import a dup",
                      "down [0 <@ 0 = [] [1 sub down 1 add] ? 0 call@] :word ⟨1..150⟩ down out",
                      "List 100 114 } : >chars", "77 [⟨body⟩] :word 77", "[⟨module⟩ :import] 0 call@"}},
      {"spelling", {"a ~ dr ~", "~ a\nb ~", "~ \" ~", "a~x~b", "a[b]c", "a b}c", "(a)", "a\tb\r\v\fc", "a\u00a0b", "a\"b c\"d",
                    "a \"dr\"", "\"\"", "\"a\nb\" out", "\"[a] ~\" out", "a DR", "1 2 - *", "⟨numeral⟩ out",
                    "! out", "a%s\\n out", "[(]", "List ⟨0..13⟩ } >chars out", "List ⟨48..57⟩ } >chars 1 add out"}},
      {"module", {"prelude", "logic", "list", "types", "types"}},
      {"library", {"⟨prelude⟩", "⟨logic⟩", "⟨list-work⟩", "⟨list-work⟩", "(Type ⟨atom⟩ ⟨value⟩) typed?", "⟨value⟩ typed?"}},
      {"prelude", {"⟨symbol⟩ dup out out", "a b over out out out", "⟨value⟩ ⟨symbol⟩ swap", "a b swap out out", "[⟨body⟩] call",
                   "⟨test⟩ [⟨body⟩] [⟨body⟩] if", "⟨test⟩ [a] b if"}},
      {"logic", {"⟨test⟩ not ⟨show-truth⟩", "⟨test⟩ ⟨test⟩ and ⟨show-truth⟩", "⟨test⟩ ⟨test⟩ or ⟨show-truth⟩",
                 "⟨number⟩ positive? ⟨show-truth⟩", "⟨number⟩ negative? ⟨show-truth⟩"}},
      {"tagged", {"(List ⟨atom⟩ ⟨atom⟩)", "(List)", "(List ⟨value⟩ ⟨tagged⟩)", "(List ⟨number⟩)", "⟨symbol⟩ >codes"}},
      {"list-work", {"⟨tagged⟩", "⟨tagged⟩ length out", "⟨tagged⟩ ⟨index⟩ L@ out", "⟨tagged⟩ List? ⟨show-truth⟩", "(List) >chars >codes",
                     "⟨value⟩ List? ⟨show-truth⟩", "⟨value⟩ ⟨value⟩ cons", "a ⟨tagged⟩ cons", "()", "(⟨value⟩ ⟨value⟩)"}},
      {"any", {"⟨atom⟩", "⟨value⟩", "⟨word⟩", "⟨word⟩"}},
      {"word", {"dr", "⟨arithmetic⟩", "<@", "call@", "?", "=", "list?", "}", ":", "@", ">codes", ">chars", "out", ":word", ":import",
                "dup", "over", "swap", "call", "if", "and", "or", "not", "positive?", "negative?", "typed?", "cons", ")", "List?",
                "length", "L@"}},
      {"mistake", {"⟨word⟩", "⟨value⟩ ⟨word⟩", "types :import ⟨value⟩ ⟨value⟩ ⟨word⟩", "types :import ⟨word⟩", "⟨number⟩ 0 div",
                   "1e308 ⟨2..9⟩ mul", "⟨list⟩ ⟨small⟩ @", "⟨small⟩ <@", "[] ⟨small⟩ call@", "in> in> in> in>", "⟨atom⟩ :import",
                   "[", "]", "~", "\"", "list :import )"}},
      {"endless", {"loop [loop] :word loop", "loop [⟨body⟩ loop] :word loop"}},
      {"input", {"", "a\n", "ab\ncd\n", " a b \n\nlast", "dr\n", "a\r\n", "é\n"}},
    },
    .laws = {
      {">chars undoes >codes", {"⟨symbol⟩ ⟨atom⟩ } 1 @"}, "⟨1⟩", "⟨1⟩ >codes >chars"},
      {"a word does what its body does", {"⟨value⟩ ⟨value⟩ ⟨shuffle⟩ ⟨control⟩"}, "⟨1⟩", "law [⟨1⟩] :word law"},
      {"call@ puts back what it sets aside", {"⟨value⟩"}, "⟨1⟩ x y", "x y [⟨1⟩] 2 call@"},
      {"a pair holds its parts", {"⟨value⟩"}, "⟨1⟩", "⟨1⟩ x } 0 @"},
      {"exact division undoes multiplication", {"⟨small⟩ ⟨1..9⟩ div", "⟨1..999⟩0000000000000000000/7"}, "⟨1⟩", "⟨1⟩ ⟨2⟩ mul ⟨2⟩ div"},
      {"a fraction rounds as a decimal does", {"⟨1..999999⟩⟨0..999999⟩⟨0..999999⟩"}, "⟨1⟩e-9 1.0 mul", "⟨1⟩/1000000000 1.0 mul"},
    },
  };
  return table;
}
// clang-format on

/// Words as `split_words` gives them, with each bracket by itself.
fuzz::Tokens split_at_brackets(std::string_view code) {
  fuzz::Tokens tokens;
  for (const std::string& word : fuzz::split_words(code)) {
    for (std::string_view rest = word; !rest.empty(); rest.remove_prefix(tokens.back().size())) {
      const std::size_t bracket = rest.find_first_of("[]()");
      tokens.emplace_back(rest.substr(0, bracket == 0 ? rest.find_first_not_of(' ', 1) : bracket));
    }
  }
  return tokens;
}

}  // namespace

const fuzz::Dialect& dialect() {
  static const fuzz::Dialect ulang = {
      .generate = fuzz::generate_by<grammar>,
      .state_law = fuzz::state_law_by<grammar>,
      .tokenize = split_at_brackets,
      .gap = " ",
      .brackets = {{"[", "]"}, {"(", ")"}},
      .atoms = {"a ", "0 ", "1 "},
      .boundary_value = fuzz::signed_boundary_integer,
      .nudges = {"1 add", "1 sub", "-1 mul", "0 mul", "2 div", "1.0 mul", "0 <@", "a }", ">codes >chars"},
      .contexts = {{"[", "\n] 0 call@"},
                   {"wrapped [", "\n] :word wrapped a"},
                   {"x y z ", ""},
                   {"x y [", "\n] 1 call@"}},
      .errors_of_unfinished_text = {"unterminated-comment", "unterminated-string", "unbalanced-bracket"},
  };
  return ulang;
}

}  // namespace rescheck::ulang
