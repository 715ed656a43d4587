#include "interp/core/language.hpp"

#include "interp/core/reference_session.hpp"
#include "interp/ulang/examples.hpp"
#include "interp/ulang/printing.hpp"
#include "interp/ulang/reader.hpp"
#include "interp/ulang/view.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

// No word tells the size of the stack, so a `(` marks its bottom. No word is imported before the program has run.
constexpr StackProbe kListProbe = {
    .before =
        "%char [List swap } >chars out] :word\n"
        "%done [over List swap : length over =] :word\n"
        "%from [%done [dr dr] [over over @ %value 1 add %done [] [32 %char] if %from] if] :word\n"
        "%quote [91 %char 1 %from 93 %char] :word\n"
        "%value [dup list? [dup 0 @ [] 0 @ = [%quote] [40 %char 0 %from 41 %char] if] [out] if] :word\n"
        "( List\n",
    .after = "\nlist :import ) %quote",
};

void trace_step(const Machine& m, const Value& element) {
  const Origin origin = element.symbol() != nullptr ? element.symbol()->origin : kNoOrigin;
  m.trace({origin, m.calls.size(), show_value(m, element)}, m.stack.size(),
          [&](Output& output, std::size_t count) { print_values(m, output, std::span(m.stack).last(count)); });
}

class UlangSession final : public ReferenceSession<Machine> {
 public:
  using ReferenceSession::ReferenceSession;

  void write_stack(Output& output) override { print_values(machine(), output, machine().stack); }

 private:
  void execute(Machine& m, std::string_view code, std::size_t first_origin) override {
    while (!m.calls.empty()) end_call(m);
    m.running.reset();
    m.start_call({read_program(m, code, first_origin)});
    m.trace_start();
    while (!m.calls.empty()) {
      const std::optional<Value> element = step(m);
      if (element && m.environment.trace) trace_step(m, *element);
    }
  }

  [[nodiscard]] MachineView show(const Machine& m) const override { return view_of(m); }

  [[nodiscard]] Fault locate(const Machine& m) const override {
    Fault fault;
    if (m.running) {
      fault.origin = m.running->origin;
      fault.name = m.running->text();
    }
    fault.label_noun = "word";
    for (auto call = m.calls.rbegin(); call != m.calls.rend(); ++call) {
      if (const auto& word = call->word) fault.add_label(word->text());
    }
    return fault;
  }
};

}  // namespace

const Builtins& core_words() {
  static const Builtins all = joined({number_words(), value_words(), text_words(), control_words()});
  return all;
}

const Language& language() {
  static const Language ulang = {
      .name = "ulang",
      .title = "ulang",
      .file_extension = ".ul",
      .engines = {{"reference", start_session<UlangSession>}},
      .entries = names_of(joined({core_words(), module_words()})),
      .error_kinds = {"stack-underflow", "type-error", "index-out-of-range", "division-by-zero", "number-out-of-range",
                      "end-of-input", "unknown-module", "unterminated-comment", "unterminated-string",
                      "unbalanced-bracket"},
      .stack_probes = {kListProbe},
      .smoke_test = {.code = "1 out 2 3", .output = "1", .stack = "[2 3]"},
      .examples = examples(),
  };
  return ulang;
}

}  // namespace rescheck::ulang
