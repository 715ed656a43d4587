#include <fmt/format.h>

#include "interp/stackstream/builtins.hpp"
#include "interp/stackstream/operands.hpp"

namespace rescheck::stackstream {
namespace {

void run_if(Machine& m) {
  const auto [condition, block] = take<Number, Block>(m);
  if (condition != 0) m.run_block(block);
}

void run_either(Machine& m) {
  const auto [condition, if_zero, if_nonzero] = take<Number, Block, Block>(m);
  m.run_block(condition == 0 ? if_zero : if_nonzero);
}

void exec(Machine& m) {
  const auto [block] = take<Block>(m);
  m.run_block(block);
}

void define(Machine& m) {
  const auto [body, symbol] = take<Block, Symbol>(m);
  m.rely_if(m.frames.size() > 1, "name.global");
  if (const auto old = m.methods.find(*symbol.name); old != m.methods.end()) {
    const bool is_builtin = std::holds_alternative<const Builtin*>(old->second);
    m.rely(is_builtin ? "name.replaces-builtin" : "name.replaces");
    m.has_replaced_builtin |= is_builtin;
  }
  m.methods.insert_or_assign(*symbol.name, Definition{body, m.definitions++});
}

void assert_nonzero(Machine& m) {
  const auto [condition] = take<Number>(m);
  if (condition == 0) m.fail("assert.fails", "assert-failed", "the condition is 0");
}

/// `has_more_to_run` is whether an interpreter that noticed only later could do something in between.
void dive_by(Machine& m, std::int64_t offset, bool has_more_to_run) {
  if (m.shift_boundary(offset)) return;
  m.rely_if(has_more_to_run, "dive.bounds-at-once");
  m.fail("dive.bounds", "stack-underflow",
         fmt::format("the dive's depth would be {}, and the stack holds {}", std::ssize(m.hidden) + offset,
                     m.stack.size() + m.hidden.size()));
}

void dive(Machine& m) {
  const auto [block, offset] = take<Block, Number>(m);
  m.rely_if(!m.hidden.empty(), "dive.nested");
  m.rely_if(offset < 0, "dive.negative");
  dive_by(m, offset, !block->empty());
  m.run_block(block, std::nullopt, offset);
}

/// Some rules matter only through what is left when the program ends.
void rely_on_final_state(const Machine& m) {
  if (!m.is_recording() || !m.frames.empty()) return;
  for (const Token& token : m.stack) m.rely_if(token.is_from_end_of_input, "stdio.value-at-end");
  for (const Token& token : m.hidden) m.rely_if(token.is_from_end_of_input, "stdio.value-at-end");
  for (const std::string_view name : m.names_read) m.rely_if(!m.methods.contains(name), "name.unknown-unused");
}

void end_frame(Machine& m) {
  const Frame ended = std::move(m.frames.back());
  m.frames.pop_back();
  rely_on_final_state(m);
  if (!ended.dive) return;
  // Only uncovered items can have gone in the meantime.
  if (*ended.dive < 0) m.running = {Method{Name("dive")}, ended.origin};
  dive_by(m, -std::int64_t{*ended.dive}, !m.frames.empty());
}

/// Whether the running method was defined before the one that it names.
bool is_forward_reference(const Machine& m, const Definition& callee) {
  const auto& caller = m.frames.back().method;
  const auto* definition = caller ? std::get_if<Definition>(&m.methods.at(**caller)) : nullptr;
  return definition != nullptr && definition->serial < callee.serial;
}

void call(Machine& m, const Name& name) {
  const auto found = m.methods.find(*name);
  if (found == m.methods.end()) m.fail("name.unknown", "unknown-method", "nothing is defined under this name");
  if (const auto* builtin = std::get_if<const Builtin*>(&found->second)) return (**builtin)(m);
  const auto& definition = std::get<Definition>(found->second);
  m.rely_if(m.is_recording() && is_forward_reference(m, definition), "name.late");
  m.run_block(definition.body, name);
}

}  // namespace

bool step(Machine& m) {
  Frame& frame = m.frames.back();
  if (frame.at_end()) {
    end_frame(m);
    return false;
  }
  const Token token = (*frame.block)[frame.position++];
  m.running = {token.value, token.origin == kNoOrigin ? frame.origin : token.origin};
  m.steps.spend();
  m.rely_if(!m.hidden.empty(), "dive.hides");
  if (const auto* method = std::get_if<Method>(&token.value)) {
    call(m, method->name);
  } else {
    m.rely("run.push");
    m.stack.push_back(token);
  }
  return true;
}

Builtins control_builtins() {
  return {
      {"if", "control.if", run_if}, {"elseif", "control.elseif", run_either},    {"exec", "control.exec", exec},
      {"def", "name.def", define},  {"assert", "assert.passes", assert_nonzero}, {"dive", "dive.runs", dive},
  };
}

}  // namespace rescheck::stackstream
