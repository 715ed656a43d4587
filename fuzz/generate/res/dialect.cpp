#include "fuzz/generate/res/writer.hpp"

namespace rescheck::res {

const fuzz::Dialect& dialect() {
  static const fuzz::Dialect res = {
      .generate = generator::generate,
      .state_law = generator::state_law,
      .tokenize = fuzz::split_characters,
      .brackets = {{"{", "}"}, {"[", "]"}, {"(", ")"}, {"\"", "\""}},
      .atoms = {"0", "1", "2", "z", "'a"},
      .rewrite = generator::fold_constants,
      .separator = "\n",
      .disruptive_rules = {"name.any-entry", "stacks.left-open", "self.program"},
  };
  return res;
}

}  // namespace rescheck::res
