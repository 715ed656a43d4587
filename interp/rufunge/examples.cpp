#include "interp/rufunge/examples.hpp"

namespace rescheck::rufunge {
namespace {

std::vector<OperatorExamples> operator_examples() {
  const std::string load = R"(0"f"0"m""A"P)";
  std::vector<OperatorExamples> all = {
      {"+", "value.add", {"12+.@"}},
      {"-", "value.subtract", {"72-.@"}},
      {"*", "value.multiply", {"23*.@"}},
      {"/", "value.divide", {"82/.@"}},
      {"%", "value.modulo", {"73%.@"}},
      {"!", "value.not", {"5!.@"}},
      {":", "stack.dup", {"12:..@"}},
      {"\\", "stack.swap", {"12\\.@"}},
      {"$", "stack.drop", {"12$.@"}},
      {"g", "cell.get", {"00g.@"}},
      {"p", "cell.put", {"1700p.@"}},
      {"\"", "string.pushes", {R"(1"a"..@)", R"("b",@)"}},
      {"`", "number.backtick", {"`12`.@", "52`.@"}},
      {"'", "number.apostrophe", {"'12'.@"}},
      {" ", "canvas.blank", {"1 .@"}},
      {">", "flow.turn", {"v\n>1.@", ">1.@"}},
      {"v", "flow.turn", {"v@\n1\n.\n@"}},
      {"<", "flow.turn", {"123v\n@.1<", "1#@.<"}},
      {"^", "flow.turn", {"v@\n1.\n>^"}},
      {"_", "flow.horizontal-if", {"10_.@"}},
      {"|", "flow.vertical-if", {"10|@\n  .\n  @"}},
      {"?", "flow.random", {"vv\n>?1.@\n ^"}},
      {"#", "flow.bridge", {"1#2.@"}},
      {"[", "skip.to-bracket", {"1[2].@"}},
      {"]", "skip.stray-bracket", {"1].@"}},
      {"@", "flow.exit", {"1.@"}},
      {".", "print.number", {"1.@"}},
      {",", "print.byte", {R"("a",@)", "88*,@"}},
      {"~", "read.byte", {"~,@", "~.@"}, "a"},
      {"&", "read.number", {"&.@"}, "12\n"},
      {"M", "module.check", {R"(0"m"M.@)"}, "", {{"m/f.rf", "R"}}},
      {"P", "bind.loads", {"7" + load + ".@"}, "", {{"m/f.rf", "R"}}},
      {"R", "call.returns", {load + "A2.@"}, "", {{"m/f.rf", "1.R"}}},
      {"L", "lock.hides", {"781L.@"}},
  };
  constexpr std::string_view kDigits = "0123456789";
  for (const char& digit : kDigits) all.push_back({{&digit, 1}, "number.digit", {{digit, '.', '@'}}});
  return all;
}

}  // namespace

Examples examples() {
  return {
      .silent = "@",
      .printing = {"1.2.@", R"("ba",,@)", R"(55+"a",,@)", "3.@"},
      .leaving_a_stack = {"1.23@", "456@"},
      .failing = {"Q@", "1.x@", "10/@"},
      .operators = operator_examples(),
      .undefined_name = "Q",
      .halt = "@",
  };
}

}  // namespace rescheck::rufunge
