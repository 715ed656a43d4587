#include "interp/stackstream/examples.hpp"

namespace rescheck::stackstream {
namespace {

/// Writes the number that the code leaves, as a byte.
std::string writing(std::string_view code) { return "stdinout " + std::string(code) + " write-stream"; }

std::vector<OperatorExamples> operator_examples() {
  return {
      {"+", "number.add", {writing("60 5 +")}},
      {"-", "number.subtract", {writing("70 5 -")}},
      {"*", "number.multiply", {writing("13 5 *")}},
      {"/", "number.divide", {writing("130 2 /")}},
      {"=", "number.equal", {writing("7 7 = 48 +"), writing("7 7 =")}},
      {"dup", "stack.dup", {"stdinout dup 65 write-stream 66 write-stream"}},
      {"drop", "stack.drop", {writing("65 66 drop")}},
      {"swap", "stack.swap", {"65 stdinout swap write-stream"}},
      {"stack-count", "count.items", {writing("stack-count 48 +"), writing("stack-count")}},
      {"dig", "dig.moves", {"65 stdinout 1 dig write-stream"}},
      {"bury", "bury.moves", {"65 stdinout 1 bury write-stream"}},
      {"dig'", "copy.item", {"65 stdinout 1 dig' write-stream"}},
      {"if", "control.if", {writing("1 { 65 } if")}},
      {"elseif", "control.elseif", {writing("1 { 65 } { 66 } elseif")}},
      {"exec", "control.exec", {writing("{ 65 } exec")}},
      {"def", "name.def", {"{ 65 } 'f def " + writing("f")}},
      {"assert", "assert.passes", {writing("65 1 assert")}},
      {"dive", "dive.runs", {"65 { stdinout } 1 dive write-stream"}},
      {"stdinout", "stdio.stream", {writing("65")}},
      {"write-stream", "stream.write", {writing("65")}},
      {"read-stream", "stream.read", {writing("stdinout read-stream"), writing("new-buffer read-stream")}, "a"},
      {"new-buffer", "buffer.new", {"new-buffer 1 write-stream " + writing("65")}},
      {"tell-stream", "stream.tell", {writing("new-buffer tell-stream 48 +"), writing("new-buffer tell-stream")}},
      {"seek-stream", "stream.seek", {writing("65 new-buffer 0 seek-stream")}},
      {"eof-stream", "stream.eof", {writing("new-buffer eof-stream 48 +"), writing("new-buffer eof-stream")}},
      {"read-buffer",
       "buffer.read-at",
       {writing("new-buffer dup 65 write-stream 0 read-buffer"), writing("new-buffer 1 read-buffer")}},
      {"write-buffer", "buffer.write-at", {writing("65 new-buffer 0 1 write-buffer")}},
      {"while", "convenience.while", {"{ " + writing("65") + " 0 } while"}},
      {"compare", "convenience.compare", {writing("65 66 compare +"), writing("65 66 compare drop")}},
      {"stack-check", "convenience.stack-check", {"{ " + writing("65") + " } stack-check"}},
  };
}

}  // namespace

Examples examples() {
  return {
      .silent = " ",
      .printing = {"stdinout 65 write-stream stdinout 66 write-stream",
                   "stdinout 65 write-stream stdinout 10 write-stream", "stdinout 67 write-stream"},
      .leaving_a_stack = {"stdinout 49 write-stream 2 3", "4 5 6", "'a { }"},
      .failing = {"unheard-of", "stdinout 49 write-stream +", "0 assert", "{ } 1 +"},
      .operators = operator_examples(),
      .undefined_name = "unheard-of",
      .print_top = " stdinout swap write-stream",
  };
}

}  // namespace rescheck::stackstream
