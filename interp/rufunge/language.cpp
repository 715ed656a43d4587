#include "interp/core/language.hpp"

#include <fmt/format.h>

#include <array>

#include "interp/core/reference_session.hpp"
#include "interp/rufunge/examples.hpp"
#include "interp/rufunge/operators.hpp"
#include "interp/rufunge/view.hpp"

namespace rescheck::rufunge {
namespace {

void print_values(Output& output, std::span<const Value> values) {
  output.write("[");
  for (const Value& value : values) output.write(fmt::format("{}{}", &value == values.data() ? "" : " ", value));
  output.write("]");
}

void traced_step(Machine& m) {
  const Position position = m.cursor().position;
  const TraceStep traced = {m.canvas().origin_of(position), m.activations.size(), show_cell(m.canvas().at(position))};
  step(m);
  m.trace(traced, m.stack.size(),
          [&](Output& output, std::size_t count) { print_values(output, std::span(m.stack).last(count)); });
}

class RufungeSession final : public ReferenceSession<Machine> {
 public:
  using ReferenceSession::ReferenceSession;

  void write_stack(Output& output) override { print_values(output, machine().stack); }

 private:
  /// The main program's bindings last from one piece of code to the next.
  void execute(Machine& m, std::string_view code, std::size_t first_origin) override {
    m.activations.resize(1);
    m.current().subprogram.canvas = nullptr;
    m.current().subprogram.canvas = m.load(code, first_origin);
    m.cursor() = {};
    m.trace_start();
    for (m.has_ended = false; !m.has_ended;) (m.environment.trace ? traced_step : step)(m);
  }

  [[nodiscard]] MachineView show(const Machine& m) const override { return view_of(m); }

  /// The caret can only point into the main program, so a subprogram's label gives its cursor.
  [[nodiscard]] Fault locate(const Machine& m) const override {
    Fault fault;
    if (m.activations.empty() || !m.current().subprogram.canvas) return fault;
    const Activation& main = m.activations.front();
    fault.origin = main.subprogram.canvas->origin_of(main.cursor.position);
    fault.name = show_cell(m.canvas().at(m.current().cursor.position));
    fault.label_noun = "subprogram";
    for (auto call = m.activations.rbegin(); &*call != &main; ++call) {
      const auto [x, y] = call->cursor.position;
      fault.add_label(fmt::format("{} at ({}, {})", std::string_view(call->subprogram.name), x, y));
    }
    return fault;
  }
};

}  // namespace

const Builtins& all_operators() {
  static const Builtins all =
      joined({value_operators(), literal_operators(), flow_operators(), io_operators(), subprogram_operators()});
  return all;
}

const Builtin* operator_for(Value value) {
  static const auto by_character = [] {
    std::array<const Builtin*, 128> table = {};
    for (const Builtin& builtin : all_operators()) table.at(builtin.name.front()) = &builtin;
    return table;
  }();
  return value < by_character.size() ? by_character.at(value) : nullptr;
}

const Language& language() {
  static const Language rufunge = {
      .name = "rufunge",
      .title = "Rufunge",
      .file_extension = ".rf",
      .engines = {{"reference", start_session<RufungeSession>}},
      .entries = names_of(all_operators()),
      .error_kinds = {"unknown-operator", "division-by-zero", "bad-number", "unclosed-skip", "bad-name",
                      "subprogram-not-found"},
      // Nothing can run after `@`, and no operator tells an empty stack from one of zeros.
      .stack_probes = {},
      .smoke_test = {.code = "1.23@", .output = "1", .stack = "[2 3]"},
      .encoding = Encoding::bytes,
      .has_modules = true,
      .has_chance = true,
      .examples = examples(),
  };
  return rufunge;
}

}  // namespace rescheck::rufunge
