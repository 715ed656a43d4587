#include "fuzz/generate/res/writer.hpp"

namespace rescheck::res {

const fuzz::Dialect& dialect() {
  static const fuzz::Dialect res = {
      .generate = generator::generate,
      .generate_briefly = generator::generate_briefly,
      .state_law = generator::state_law,
      .tokenize = fuzz::split_characters,
      .brackets = {{"{", "}"}, {"[", "]"}, {"(", ")"}, {"\"", "\""}},
      .atoms = {"0", "1", "2", "z", "'a"},
      .rewrite = generator::fold_constants,
      .boundary_value = generator::boundary_value,
      .nudges = {"1+",     "1-",    "~",       "~",         "0*",
                 ":*",     "2/",    "12/+",    "12/-",      "o1+k",
                 "o1-k",   "1$G",   "[\\]",    ":$+",       ":$+:$+:$+:$+:$+",
                 "xz",     "[z]$+", "\" \"$+", "\" \"\\$+", "1$/x",
                 "1$/\\x", ":"},
      .contexts = {{"{", "}E"},
                   {"{", "}E 1p"},
                   {"{", "}\"_\"F 1p"},
                   {"{{{", "}E }\"_\"F }E "},
                   {"{", "}\"_o\"&O _o 1p"},
                   {"{{", "}&D 1p}E 2p"},
                   {"z(", ")"},
                   {"[", "]"},
                   {"7 8 9 ", ""},
                   {"\"0123456789abcdefgh\"$S", ""},
                   {"3{z(", ")p1-:!z?E}Ex"}},
      .errors_of_unfinished_text = {"unterminated-readmode", "unfinished-name"},
      .separator = "\n",
      .disruptive_rules = {"name.any-entry", "stacks.left-open", "self.program"},
  };
  return res;
}

}  // namespace rescheck::res
