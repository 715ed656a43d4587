#include "interp/res/language.hpp"

#include "interp/res/reference/engine.hpp"

namespace rescheck::res {

const Language& language() {
  static const Language res = {
      .name = "res",
      .title = "Res",
      .file_extension = ".res",
      .engines = {{"reference", reference::start}},
      .entries = reference::default_names(),
      .error_kinds = {"stack-underflow", "type-error", "bad-value", "base-stack", "undefined-name", "unfinished-name",
                      "unterminated-readmode", "no-such-label", "bad-path"},
      // Only a stack of the program's own shows every item, bookends included, by must rules alone. The later probes
      // serve a target whose `(` or `)` is broken, and a program that cares where its text ends.
      .stack_probes = {{"z(", ")p"}, {"", "]p"}, {"[", "]p"}, {"z({", "}E)p"}, {"[{", "}E]p"}},
      .smoke_test = {.code = "1p23", .output = "1", .stack = "[2 3]"},
  };
  return res;
}

}  // namespace rescheck::res
