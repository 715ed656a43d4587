#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "interp/core/engine.hpp"

namespace rescheck {

/// What the machine of every reference interpreter starts from: its surroundings, and the record of rules.
struct ReferenceMachine {
  explicit ReferenceMachine(const Environment& world);

  const Environment& environment;
  StepMeter steps;

  /// Records that the outcome may depend on a rule.
  void rely(std::string_view rule) const { rely_if(true, rule); }
  void rely_if(bool condition, std::string_view rule) const {
    if (!condition || !is_recording()) return;
    environment.record->rules.insert(rule);
    environment.record->uses.add(rule);
  }
  [[nodiscard]] bool is_recording() const { return environment.record != nullptr; }

  /// Records that one of the language's default entries runs, and the rule that says what it does.
  void record_entry(std::string_view name, std::string_view rule) const;
  void record_end_of_entry() const {
    if (is_recording()) environment.record->uses.set_running_operator({});
  }

  /// Records what an interpreter that shares nothing would copy here. False once it is not worth counting any further.
  bool record_copied(std::uint64_t items) const;
  /// The same for a list of this size, without the contents of the lists in it.
  bool record_copied_list(std::size_t size) const;

  /// Prints, as one print of the program's.
  void print(std::string_view bytes) const;
  void record_end_of_print() const;
  /// Does nothing unless `output` is the program's own.
  void record_end_of_whole_number(const Output& output) const;

  /// Reports that the code is loaded, and none of it has run.
  void trace_start() const;
  /// Reports a step to the tracer. `print_top` writes so many items from the top of a stack of `stack_size`.
  void trace(TraceStep step, std::size_t stack_size, const std::function<void(Output&, std::size_t)>& print_top) const;

  /// Throws `LimitReached` unless one more call can start when so many are under way.
  void check_depth(std::size_t under_way) const;

  /// Ends the program with an error, as `rule` demands.
  [[noreturn]] void fail(std::string_view rule, std::string_view kind, const std::string& message) const;
  /// Fails by the rule `error.underflow`.
  [[noreturn]] void fail_underflow(std::size_t wanted, std::size_t held) const;
};

/// An entry that a language has from the start: its name, the rule that says what it does, and the doing of it.
template <class Machine>
struct BuiltinOf {
  std::string_view name;
  std::string_view rule;
  void (*run)(Machine&);

  void operator()(Machine& m) const {
    m.record_entry(name, rule);
    run(m);
    m.record_end_of_entry();
  }
};

template <class Builtin>
std::vector<Builtin> joined(std::initializer_list<std::vector<Builtin>> chapters) {
  std::vector<Builtin> all;
  for (const auto& chapter : chapters) all.insert(all.end(), chapter.begin(), chapter.end());
  return all;
}

template <class Builtins>
std::vector<std::string_view> names_of(const Builtins& builtins) {
  std::vector<std::string_view> names;
  names.reserve(builtins.size());
  for (const auto& builtin : builtins) names.push_back(builtin.name);
  return names;
}

}  // namespace rescheck
