#include "interp/ulang/examples.hpp"

namespace rescheck::ulang {
namespace {

std::vector<OperatorExamples> operator_examples() {
  return {
      {"add", "number.add", {"1 2 add out"}},
      {"sub", "number.subtract", {"7 2 sub out"}},
      {"mul", "number.multiply", {"2 3 mul out"}},
      {"div", "number.divide", {"8 2 div out"}},
      {"+", "number.plus", {"1 2 + out"}},
      {"/", "number.slash", {"8 2 / out"}},
      {"dr", "stack.drop", {"a b dr out"}},
      {"<@", "stack.copy", {"a b a 1 <@ out"}},
      {"?", "truth.choose", {"True a b ? out"}},
      {"=", "equal.same", {"a a = out"}},
      {"list?", "list.test", {"a list? out"}},
      {"}", "list.pair", {"a b } list? out", "a b } 0 @ out", "a b c } dr out"}},
      {":", "list.prepend", {"a b c } : 0 @ out", "a b [c] : dr out"}},
      {"@", "list.element", {"a b } 1 @ out", "[a] 1 @ out"}},
      {">codes", "text.codes", {"A >codes list? out", "A >codes 1 @ out", "AB >codes >chars out"}},
      {">chars", "text.chars", {"List 65 } >chars out", "AB >codes >chars out"}},
      {"out", "text.out", {"a out"}},
      {"in>", "input.line", {"in> out"}, "ab\n"},
      {"call@", "call.runs", {"[a out] 0 call@"}},
      {":word", "word.define", {"f [a out] :word f"}},
      {":import",
       "import.module",
       {"prelude :import a dup out out", "prelude :import a b swap out", "a prelude :import out"}},
      {"dup", "prelude.dup", {"prelude :import a dup out out"}},
      {"over", "prelude.over", {"prelude :import a b over out"}},
      {"swap", "prelude.swap", {"prelude :import a b swap out"}},
      {"call", "prelude.call", {"prelude :import [a out] call"}},
      {"if", "prelude.if", {"prelude :import True [a out] [b out] if"}},
      {"and", "logic.and", {"logic :import False True and out", "types :import False True and out"}},
      {"or", "logic.or", {"logic :import True False or out", "types :import True False or out"}},
      {"not", "logic.not", {"logic :import True not out", "types :import True not out"}},
      {"positive?", "logic.positive", {"logic :import 1 positive? out", "types :import 1 positive? out"}},
      {"negative?", "logic.negative", {"logic :import 1 negative? out", "types :import 1 negative? out"}},
      {"typed?", "types.typed", {"types :import a typed? out"}},
      {"cons", "list.cons", {"list :import a b cons 0 @ out", "types :import a b cons list? out"}},
      {")", "list.close", {"list :import ( a b ) 0 @ out", "types :import ( a b ) list? out"}},
      {"List?", "list.tagged", {"list :import A >codes List? out", "types :import List a } List? out"}},
      {"length", "list.length", {"list :import AB >codes length out", "types :import List a } length out"}},
      {"L@", "list.tagged-element", {"list :import AA >codes 1 L@ out", "types :import List a } 0 L@ out"}},
  };
}

}  // namespace

Examples examples() {
  return {
      .silent = " ",
      .printing = {"a out b out", "a out List 10 } >chars out", "c out"},
      .leaving_a_stack = {"1 out 2 3", "x y z", "[a] b"},
      .failing = {"dr", "1 out add", "a b add", "unheard-of :import"},
      .operators = operator_examples(),
      .undefined_name = "unheard-of",
      .print_top = " out",
  };
}

}  // namespace rescheck::ulang
