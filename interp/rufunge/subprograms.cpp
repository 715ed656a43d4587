#include <fmt/format.h>

#include "interp/core/errors.hpp"
#include "interp/core/visible.hpp"
#include "interp/rufunge/modules.hpp"
#include "interp/rufunge/operators.hpp"

namespace rescheck::rufunge {
namespace {

// An interpreter that recurses natively can be expected to manage this much.
constexpr std::size_t kPortableDepth = 200;
constexpr std::string_view kNativeModule = "str";

/// A value that is not a byte comes out as `?`, which no name may have.
std::string pop_string(Machine& m) {
  std::string text;
  while (const Value value = m.pop()) text += value > 0xFF ? '?' : static_cast<char>(value);
  return text;
}

/// Another interpreter may allow fewer characters in a name, or start from the folder of the running subprogram.
void rely_on_search(const Machine& m, std::string_view name) {
  m.rely_if(!is_plain_name(name) || name.find_first_of("_-") != std::string_view::npos, "module.names");
  m.rely_if(m.activations.size() > 1 && !m.current().subprogram.name.starts_with("::"), "module.same-roots");
}

void rely_on_files_named(const Machine& m, const std::string& module) {
  for (const Program::File& file : m.environment.files) {
    m.rely_if(file.path == module || file.path.starts_with(module + "."), "module.only-folders");
  }
}

bool can_load(const Machine& m, const std::string& module) {
  const bool is_plain = is_plain_name(module);
  rely_on_search(m, module);
  rely_on_files_named(m, module);
  m.rely_if(module.empty(), "module.check-root");
  m.rely_if(module == kNativeModule, "module.native");
  return is_plain && (module.empty() || module == kNativeModule || has_module_folder(m.environment, module));
}

void check_module(Machine& m) {
  m.history.has_checked_module = true;
  m.push(can_load(m, pop_string(m)) ? 1 : 0);
}

/// Null for a native subprogram.
std::shared_ptr<Canvas> load_canvas(Machine& m, const std::string& module, const std::string& name) {
  std::string problem = "no root has a file for it";
  try {
    // A second match only shows that the order of the search matters.
    const auto files = find_module_files(m.environment, module, name, m.is_recording() ? 2 : 1);
    const bool is_native = module == kNativeModule && name == "length";
    m.rely_if(files.size() + (is_native ? 1 : 0) > 1, "module.order");
    m.rely_if(module.empty(), "module.root");
    if (!files.empty()) {
      m.rely(files.front().is_bf ? "module.bf" : "module.rf");
      m.steps.spend(files.front().text.size());
      return m.load(files.front().text);
    }
    if (is_native) {
      m.rely("module.native");
      return nullptr;
    }
  } catch (const UserError& error) {
    problem = error.what();
  }
  m.fail("module.not-found", "subprogram-not-found", fmt::format("cannot load {}::{}: {}", module, name, problem));
}

void record_binding(Machine& m, Value character, const std::string& name) {
  m.rely_if(!m.history.has_checked_module, "bind.without-check");
  m.rely_if(!m.history.loaded.insert(name).second, "bind.fresh-copy");
  m.rely_if(m.activations.size() > 1, "bind.local");
  m.rely_if(operator_for(character) != nullptr || m.current().bindings.contains(character), "bind.replaces");
  m.rely_if(character <= ' ' || character > '~', "bind.any-value");
  m.history.bound.insert(character);
}

void bind_subprogram(Machine& m) {
  constexpr std::size_t kMaxShownBytes = 80;
  const Value character = m.pop();
  const std::string module = pop_string(m);
  const std::string name = pop_string(m);
  const std::string full_name = module + "::" + name;
  if (name.empty() || !is_plain_name(module + name)) {
    m.fail("module.names", "bad-name",
           fmt::format("`{}` needs a subprogram's name, and only letters, digits, `_` and `-`",
                       visible(clipped(full_name, kMaxShownBytes))));
  }
  rely_on_search(m, module + name);
  Subprogram subprogram{MeteredString(full_name), load_canvas(m, module, name)};
  if (m.is_recording()) record_binding(m, character, full_name);
  if (character == '"' || character == '`' || character == '\'') return m.rely("bind.not-marks");
  m.current().bindings.insert_or_assign(character, std::move(subprogram));
}

void start_call(Machine& m, const Subprogram& subprogram) {
  m.steps.spend();
  m.check_depth(m.activations.size());
  m.rely("call.starts");
  m.rely_if(m.activations.size() >= kPortableDepth, "call.deep");
  m.rely_if(m.cursor().direction != Direction::right, "call.direction");
  m.rely_if(m.current().floor > 0, "lock.inherited");
  m.activations.push_back({.subprogram = subprogram, .floor = m.current().floor});
}

void return_to_caller(Machine& m) {
  if (m.activations.size() == 1) {
    m.rely("call.return-in-main");
    m.has_ended = true;
    return;
  }
  const std::size_t floor = m.current().floor;
  m.rely_if(m.cursor().direction != Direction::right, "call.direction");
  m.activations.pop_back();
  m.rely_if(floor != m.current().floor, "lock.restored");
}

void lock(Machine& m) {
  const Value kept = m.pop();
  std::size_t& floor = m.current().floor;
  floor = m.stack.size() - std::min<std::size_t>(kept, m.stack.size() - floor);
}

void run_operator(Machine& m, Value cell) {
  m.rely_if(m.history.bound.contains(cell), "bind.local");
  const Builtin* builtin = operator_for(cell);
  if (builtin == nullptr)
    m.fail("error.unknown", "unknown-operator", "it is not an operator, and nothing is bound to it");
  (*builtin)(m);
}

}  // namespace

void step(Machine& m) {
  const Position position = m.cursor().position;
  const Value cell = m.read(position);
  m.rely_if(m.is_recording() && m.canvas().was_written(position), "cell.is-code");
  const auto bound = m.current().bindings.find(cell);
  if (bound == m.current().bindings.end()) {
    run_operator(m, cell);
  } else if (bound->second.canvas) {
    return start_call(m, bound->second);
  } else {
    m.push(std::ssize(pop_string(m)));
  }
  if (!m.has_ended) m.advance();
}

Builtins subprogram_operators() {
  return {
      {"M", "module.check", check_module},
      {"P", "bind.loads", bind_subprogram},
      {"R", "call.returns", return_to_caller},
      {"L", "lock.hides", lock},
  };
}

}  // namespace rescheck::rufunge
