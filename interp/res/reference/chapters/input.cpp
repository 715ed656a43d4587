#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

std::optional<Char> read_input(Machine& m) {
  const auto next = m.environment.input.read_char();
  if (!next) return std::nullopt;
  rely_on_input_char(m, next->code, next->valid);
  return Char{next->code};
}

void push_end_of_input(Machine& m) {
  m.rely("input.end");
  m.push(Bookend{});
}

void get_char(Machine& m) {
  const auto next = read_input(m);
  if (!next) return push_end_of_input(m);
  m.push(*next);
}

void get_line(Machine& m) {
  auto next = read_input(m);
  if (!next) return push_end_of_input(m);
  Items line;
  for (; next && next->code != U'\n'; next = read_input(m)) {
    m.rely_if(next->code == U'\r', "input.line-ending");
    line.emplace_back(*next);
  }
  if (next) {
    m.rely("input.line-ending");
    if (!line.empty() && line.back().as<Char>().code == U'\r') line.pop_back();
  }
  m.push(List(std::move(line)));
}

}  // namespace

Builtins input_builtins() {
  return {
      {"g", "input.char", get_char},
      {"G", "input.line", get_line},
  };
}

}  // namespace rescheck::res::reference
