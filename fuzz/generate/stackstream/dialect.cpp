#include "fuzz/generate/grammar.hpp"
#include "interp/languages.hpp"

namespace rescheck::stackstream {
namespace {

// clang-format off
const fuzz::Grammar& grammar() {
  static const fuzz::Grammar table = {
    .language = language_named("stackstream"),
    .alternatives = {
      {"piece", {"⟨values⟩", "⟨number⟩", "⟨values⟩ ⟨shuffle⟩", "⟨values⟩ ⟨shuffle⟩ ⟨shuffle⟩", "⟨print⟩", "⟨control⟩",
                 "⟨control⟩", "⟨definition⟩", "new-buffer ⟨on-stream⟩ ⟨on-stream⟩ ⟨on-stream⟩ ⟨on-stream⟩ drop",
                 "stdinout ⟨on-stream⟩ ⟨on-stream⟩ ⟨on-stream⟩ drop", "⟨reading⟩", "⟨spelling⟩", "⟨any⟩ ⟨any⟩ ⟨any⟩"}},
      {"values", {"⟨small⟩ ⟨small⟩ ⟨small⟩", "1 2 3 4 5", "⟨number⟩ ⟨number⟩", "⟨value⟩ ⟨value⟩"}},
      {"value", {"⟨small⟩", "⟨number⟩", "'⟨name⟩", "{ ⟨number⟩ }", "{ { ⟨any⟩ } }", "new-buffer", "stdinout"}},
      {"small", {"⟨0..9⟩", "⟨0..1⟩", "⟨0..99⟩", "-⟨1..9⟩"}},
      {"edge", {"2147483647", "-2147483648", "65536", "-1", "255", "256", "128", "46341"}},
      {"number", {"⟨small⟩", "⟨small⟩", "⟨edge⟩", "`⟨letter⟩", "⟨number⟩ ⟨number⟩ ⟨arithmetic⟩", "⟨small⟩ ⟨small⟩ ⟨arithmetic⟩",
                  "⟨edge⟩ ⟨edge⟩ ⟨arithmetic⟩", "⟨small⟩ dup ⟨arithmetic⟩"}},
      {"arithmetic", {"+", "-", "*", "/", "="}},
      {"letter", {"a", "Z", "0", "!"}},
      {"name", {"f", "g", "go-on"}},
      {"offset", {"⟨0..2⟩", "⟨0..4⟩", "-⟨1..2⟩"}},
      {"shuffle", {"swap", "dup", "drop", "stack-count", "compare", "⟨arithmetic⟩", "⟨offset⟩ dig", "⟨offset⟩ bury",
                   "⟨offset⟩ dig'", "{ ⟨shuffle⟩ } ⟨1..3⟩ dive", "{ ⟨shuffle⟩ } ⟨1..3⟩ dive", "{ ⟨body⟩ } ⟨offset⟩ dive",
                   "{ { ⟨body⟩ } ⟨offset⟩ dive } ⟨1..3⟩ dive", "{ -⟨1..2⟩ ⟨mover⟩ } 2 dive"}},
      {"mover", {"dig", "bury", "dig'"}},
      {"body", {"⟨small⟩", "⟨shuffle⟩", "⟨print⟩", "⟨control⟩", "⟨body⟩ ⟨body⟩", "⟨name⟩", ""}},
      {"print", {"stdinout ⟨48..122⟩ write-stream", "stdinout ⟨number⟩ write-stream", "stdinout swap 48 + write-stream"}},
      {"control", {"{ ⟨small⟩ } exec", "{ ⟨body⟩ } exec", "⟨number⟩ { ⟨body⟩ } if", "⟨small⟩ { ⟨body⟩ } { ⟨body⟩ } elseif",
                   "⟨1..5⟩ { { ⟨body⟩ } 1 dive 1 - dup } while", "{ ⟨body⟩ 0 } while", "{ ⟨body⟩ } stack-check", "⟨number⟩ assert"}},
      {"definition", {"{ ⟨body⟩ } '⟨name⟩ def", "{ ⟨body⟩ } 'f def f f", "{ g } 'f def { ⟨small⟩ } 'g def f",
                      "{ ⟨body⟩ } '⟨builtin⟩ def ⟨values⟩ ⟨shuffle⟩", "{ dup { 1 - f } if } 'f def ⟨1..300⟩ f",
                      "{ dup { 1 - f 2 + } if } 'f def ⟨1..300⟩ f", "{ { ⟨body⟩ } 'g def } exec g"}},
      {"on-stream", {"dup ⟨0..99⟩ write-stream", "dup ⟨number⟩ write-stream", "dup read-stream swap", "dup tell-stream swap",
                     "dup eof-stream swap", "dup ⟨0..4⟩ seek-stream", "dup 0 seek-stream dup read-stream swap",
                     "dup ⟨0..4⟩ read-buffer swap", "dup ⟨0..4⟩ ⟨number⟩ write-buffer"}},
      {"reading", {"stdinout read-stream", "stdinout eof-stream", "stdinout read-stream drop ⟨reading⟩"}},
      {"spelling", {"00⟨0..9⟩", "-0", "`⟨odd-character⟩ ", "`a1", "{1}exec", "1 2 +3", "1 1 =dup", "1\t2\r\v\f3", "1 # 2 }\n",
                    "1#2", "' drop", "{ 1 } '⟨odd-name⟩ def", "{ 1 } 'F def { 2 } 'f def F f", "{ 7 } '$ def $1", "'é drop"}},
      {"odd-character", {" ", "#", "{", "}", "`", "\n"}},
      {"odd-name", {"1a", "-x", "a+b", "f'", "4294967296"}},
      {"builtin", {"+", "-", "=", "dup", "swap", "drop", "dig", "bury", "dive"}},
      {"any", {"⟨small⟩", "⟨value⟩", "⟨builtin⟩", "⟨builtin⟩", "⟨other⟩", "⟨other⟩"}},
      {"other", {"*", "/", "dig'", "stack-count", "if", "elseif", "exec", "def", "assert", "while", "compare", "stack-check",
                 "read-stream", "write-stream", "tell-stream", "seek-stream", "eof-stream", "read-buffer", "write-buffer"}},
      {"mistake", {"⟨any⟩ ⟨any⟩", "⟨value⟩ ⟨other⟩", "⟨value⟩ ⟨value⟩ ⟨builtin⟩", "0 assert", "⟨number⟩ 0 /", "⟨odd-name⟩", "{", "}", "`",
                   "⟨5..20⟩ ⟨mover⟩", "{ ⟨body⟩ } ⟨offset⟩ dive", "stdinout ⟨on-stream⟩", "new-buffer -1 seek-stream",
                   "{ 1 } stack-check", "1 { { drop } -1 dive } 1 dive"}},
      {"endless", {"{ 1 } while", "{ ⟨body⟩ loop ⟨body⟩ } 'loop def loop"}},
      {"input", {"", "a", "abc", "\n1", "é"}},
    },
    .laws = {
      {"bury then dig restores the stack", {"⟨value⟩ 1 2 3 ⟨value⟩", "⟨0..4⟩"}, "⟨1⟩", "⟨1⟩ ⟨2⟩ bury ⟨2⟩ dig"},
      {"a dive leaves the hidden item alone", {"⟨number⟩"}, "⟨1⟩ 'hidden", "'hidden { ⟨1⟩ } 1 dive"},
      {"a method does what its body does", {"⟨values⟩ ⟨shuffle⟩ ⟨control⟩"}, "⟨1⟩", "{ ⟨1⟩ } 'law def law"},
      {"a buffer gives a byte back", {"⟨0..255⟩", "⟨0..99⟩"}, "⟨1⟩", "new-buffer dup ⟨2⟩ ⟨1⟩ write-buffer ⟨2⟩ read-buffer"},
      {"subtraction undoes addition", {"⟨number⟩", "⟨edge⟩"}, "⟨1⟩", "⟨1⟩ ⟨2⟩ + ⟨2⟩ -"},
    },
  };
  return table;
}
// clang-format on

}  // namespace

const fuzz::Dialect& dialect() {
  static const fuzz::Dialect stackstream = {
      .generate = fuzz::generate_by<grammar>,
      .state_law = fuzz::state_law_by<grammar>,
      .tokenize = fuzz::split_words,
      .gap = " ",
      .brackets = {{"{", "}"}},
      .atoms = {"0 ", "1 ", "2 "},
      .boundary_value = fuzz::signed_boundary_integer,
      .nudges = {"1 +", "1 -", "-1 *", "0 *", "dup *", "2 /", "dup"},
      .contexts = {{"{ ", "\n} exec"},
                   {"{ ", "\n} 'wrapped def wrapped 1"},
                   {"7 8 9 ", ""},
                   {"7 8 { ", "\n} 1 dive"},
                   {"2 { { ", "\n} 1 dive 1 - dup } while"}},
      .errors_of_unfinished_text = {"syntax-error"},
      .separator = "\n",
      .disruptive_rules = {"name.replaces-builtin"},
  };
  return stackstream;
}

}  // namespace rescheck::stackstream
