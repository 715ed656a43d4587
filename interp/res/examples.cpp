#include "interp/res/examples.hpp"

#include "interp/res/literals.hpp"
#include "interp/res/synonyms.hpp"
#include "interp/res/wrong_output.hpp"

namespace rescheck::res {
namespace {

using namespace std::string_literals;
using namespace std::string_view_literals;

std::vector<OperatorExamples> operator_examples() {
  std::vector<OperatorExamples> all = {
      {"T", "value.type-code", {"5Tp", "'aTp"}},
      {"?", "cond.choose", {"123?p", "156?P"}},
      {"=", "equal.same", {"22=p", "56=p"}},
      {"+", "number.add", {"12+p", "45+P"}},
      {"-", "number.subtract", {"72-p", "95-P"}},
      {"*", "number.multiply", {"23*p", "45*P"}},
      {"/", "number.divide", {"82/p", "93/P"}},
      {"%", "number.modulo", {"73%p", "95%P"}},
      {"~", "number.negate", {"7~p", "3~P"}},
      {"^", "number.minmax", {"21^p", "75^P"}},
      {"k", "char.from-code", {"88*kp", "#d97kP", "9kP"}},
      {"o", "char.to-code", {"'aop", "nop", "9kop"}},
      {"n", "char.constant", {"1PnP", "nop", "nTp"}},
      {"t", "char.constant", {"tP", "top", "tTp"}},
      {"p", "print.item", {"1p", "'ap"}},
      {"P", "print.pretty", {"1P", "'aP", R"("ab"P)"}},
      {":", "stack.dup", {"12:pp", "34:PP"}},
      {"\\", "stack.swap", {"12\\p", "34\\P"}},
      {"x", "stack.drop", {"12xp", "34xP"}},
      {"B", "stack.bury", {"4562Bp", "7892BP"}},
      {"D", "stack.dig", {"4562Dp", "7892DP"}},
      {"r", "rotate.cycle", {"451rp", "56782rP"}},
      {"(", "stacks.enter", {"[12](p", R"("ab"(P)", "{12}(P", "122$G(p", "z(1)p"}},
      {")", "stacks.leave", {"z(1)p", "[1](2)P", R"("ab"()P)", "{12}()P"}},
      {"z", "list.empty", {"1zp", "1zP2P", "1zTp"}},
      {"[", "list.bookend", {"1[Tp", "1[2]p", "1[2]P", "1[p"}},
      {"]", "list.make", {"[12]p", "[12]P", "12]P"}},
      {"$+", "list.concat", {"[1][2]$+p", R"("ab""cd"$+P)", "{12}{34}$+P", "1zz$+pp"}},
      {"$/", "slice.split", {"[11]1$/p", R"("abab"2$/P)", "{1212}2$/P", "z0$/pp"}},
      {"$G", "list.grab", {"342$Gp", "562$GP"}},
      {"$S", "list.splat", {"[12]$Sp", R"("ab"$SP)", "{12}$SP", "1z$Sp"}},
      {"$[", "list.open", {"[12]$[p", R"("ab"$[P)", "{12}$[P", "z$[Tp"}},
      {" ", "blank.common", {"1 p", "2 P"}},
      {"\n", "blank.common", {"1\np", "2\nP"}},
      {"\t", "blank.common", {"1\tp", "2\tP"}},
      {"\r", "blank.rare", {"1\rp", "2\rP"}},
      {"\0"sv, "blank.rare", {"1\0p"s, "2\0P"s}},
      {";", "literal.comment", {"1;2;p", "3;4;P"}},
      {"'", "literal.char", {"'aP", "'bp"}},
      {"\"", "literal.string", {R"("ab"P)", R"("cd"p)"}},
      {"{", "literal.block", {"{12}P", "{34}p"}},
      {"#b", "literal.number", {"#b101p", "#b11P", "#b10 p"}},
      {"#o", "literal.number", {"#o17p", "#o23P", "#o12 p"}},
      {"#d", "literal.number", {"#d25p", "#d13P", "#d12 p"}},
      {"#x", "literal.number", {"#x1fp", "#x23P", "#x12 p"}},
      {"#z", "literal.number", {"#z1z p", "#z23P"}},
      {"E", "block.exec", {"{1p}E2p", R"("1p"E2p)", "'1Ep", "1zEp"}},
      {"F", "block.labelled", {"{1p}{ab}F2p", R"("1p""ab"F2p)", "'1'aFp"}},
      {"R", "return.leaves", {"{{ab}R1p}{ab}F2p", "{{{ab}R1p}E2p}{ab}F3p", R"("'aR1p"'aF2p)"}},
      {"!", "self.text", {"{!P}E1p", R"("!P"E1p)", "1!P"}},
      {"&D", "delay.under", {"{1p}&D2p", R"("1p"&D2p)", "{{1p}&D2p}E3p"}},
      {"S", "define.store", {"5'QS1Qp", R"(5"Q"S1Qp)", "5{Q}S1Qp"}},
      {"&O", "define.operator", {"{1p}{Q}&OQ2p", R"("1p""Q"&OQ2p)", "'1'Q&OQp"}},
      {"&:", "define.copy", {"'5'Q&:Qp", R"("5""Q"&:Qp)", "{5}{Q}&:Qp"}},
      {"&x", "define.delete", {"1'2&xp", R"(1"2"&xp)", "1{2}&xp", R"('2&x5"23"S23p)"}},
      {"&R", "readmode.make", {"1{2}{3}{4}{Q}&Rp", R"(1"2""3""4""Q"&Rp)", "1'2'3'4'Q&Rp"}},
      {"&C", "readmode.close", {"{1p}{P&C}{2p}{Q}&RQa", R"("1p""P&C""2p""Q"&RQa)"}},
      {"&c", "readmode.close-back", {"{1p}{P&c}{2p}{Q}&RQ3p", R"("1p""P&c""2p""Q"&RQ3p)"}},
      {"g", "input.char", {"gP", "gp"}, "a"},
      {"G", "input.line", {"GP", "Gp"}, "ab"},
  };
  constexpr std::string_view kDigits = "0123456789abcdef";
  for (const char& digit : kDigits) all.push_back({{&digit, 1}, "number.digit", {{digit, 'p'}, {digit, 'P'}}});
  return all;
}

/// For an `&R` that exchanges two of its three blocks, or takes all four operands in the reverse order.
std::vector<Workaround> workarounds() {
  std::vector<Workaround> all;
  for (const std::string_view code : {R"(3B\2D3D&R)", R"(2B\2D&R)", "2D3B&R", R"(\2D3D&R)"})
    all.push_back({"readmode.make", "&R", code});
  return all;
}

}  // namespace

Examples examples() {
  return {
      .silent = " ",
      .printing = {"1p2p", "'aP'bP", R"("ab"P"cd"P)", "'aPnP'bPnP", "82/p73%p", "3P4P", "5p"},
      .leaving_a_stack = {"1p23", "456", "z'a"},
      .failing = {"Q", "1p+", ")", "z~"},
      .operators = operator_examples(),
      .undefined_name = "Q",
      .print_top = "p",
      .ways_to_push = ways_to_push,
      .ways_to_print = ways_to_print,
      .synonyms = synonyms(),
      .could_explain = could_explain,
      .workarounds = workarounds(),
  };
}

}  // namespace rescheck::res
