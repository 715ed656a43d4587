#include "interp/res/language.hpp"

#include "interp/res/examples.hpp"
#include "interp/res/fast/engine.hpp"
#include "interp/res/reference/engine.hpp"

namespace rescheck::res {

const Language& language() {
  static const Language res = {
      .name = "res",
      .title = "Res",
      .file_extension = ".res",
#ifdef RESCHECK_REFERENCE_ONLY
      .engines = {{"reference", reference::start}},
#else
      .engines = {{"fast", fast::start}, {"eager", fast::start_eager}, {"reference", reference::start}},
#endif
      .entries = reference::default_names(),
      .error_kinds = {"stack-underflow", "type-error", "bad-value", "base-stack", "undefined-name", "unfinished-name",
                      "unterminated-readmode", "no-such-label", "bad-path"},
      // Must rules cannot find the bottom of the stack afterwards, so each probe marks it beforehand. The second shares
      // only `p` with the first, and its `P` prints nothing unless a stray bookend cut the list short. The last two
      // keep the program a block of its own, for one that cares where its text ends.
      .stack_probes = {{"z(", ")p"}, {"\"\"[", "]pP"}, {"z({", "}E)p"}, {"\"\"[{", "}E]pP"}},
      .smoke_test = {.code = "1p23", .output = "1", .stack = "[2 3]"},
      .examples = examples(),
  };
  return res;
}

}  // namespace rescheck::res
