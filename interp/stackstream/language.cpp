#include "interp/core/language.hpp"

#include "interp/core/reference_session.hpp"
#include "interp/stackstream/builtins.hpp"
#include "interp/stackstream/examples.hpp"
#include "interp/stackstream/probes.hpp"
#include "interp/stackstream/reader.hpp"
#include "interp/stackstream/view.hpp"

namespace rescheck::stackstream {
namespace {

void trace_step(const Machine& m) {
  m.trace({m.running.origin, m.frames.size(), show_token(m.running)}, m.stack.size(),
          [&](Output& output, std::size_t count) { print_tokens(output, std::span(m.stack).last(count)); });
}

class StackStreamSession final : public ReferenceSession<Machine> {
 public:
  using ReferenceSession::ReferenceSession;

  /// After an error inside a dive, the hidden items are shown too.
  void write_stack(Output& output) override {
    std::vector<Token> all(machine().stack.begin(), machine().stack.end());
    all.insert(all.end(), machine().hidden.rbegin(), machine().hidden.rend());
    print_tokens(output, all);
  }

 private:
  void execute(Machine& m, std::string_view code, std::size_t first_origin) override {
    m.frames.clear();
    m.running = {};
    std::ignore = m.shift_boundary(-std::ssize(m.hidden));
    m.run_block(read_program(m, code, first_origin));
    m.trace_start();
    while (!m.frames.empty()) {
      if (step(m) && m.environment.trace) trace_step(m);
    }
  }

  [[nodiscard]] MachineView show(const Machine& m) const override { return view_of(m); }

  [[nodiscard]] Fault locate(const Machine& m) const override {
    Fault fault;
    fault.origin = m.running.origin;
    if (fault.origin != kNoOrigin) fault.name = show_token(m.running);
    fault.label_noun = "method";
    for (auto frame = m.frames.rbegin(); frame != m.frames.rend(); ++frame) {
      if (frame->method) fault.add_label(**frame->method);
    }
    return fault;
  }
};

}  // namespace

const Builtins& all_builtins() {
  static const Builtins all =
      joined({number_builtins(), stack_builtins(), control_builtins(), stream_builtins(), convenience_builtins()});
  return all;
}

const Language& language() {
  static const Language stackstream = {
      .name = "stackstream",
      .title = "StackStream",
      .file_extension = ".ss",
      .engines = {{"reference", start_session<StackStreamSession>}},
      .entries = names_of(all_builtins()),
      .error_kinds = {"stack-underflow", "type-error", "division-by-zero", "unknown-method", "assert-failed",
                      "seek-failed", "syntax-error"},
      .stack_probes = {{"", kDividingProbe}, {"", kCountingProbe}},
      .smoke_test = {.code = "stdinout 49 write-stream 2 3", .output = "1", .stack = "[2 3]"},
      .examples = examples(),
  };
  return stackstream;
}

}  // namespace rescheck::stackstream
