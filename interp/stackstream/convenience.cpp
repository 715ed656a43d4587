// The language defines these methods by other methods, so a program that redefines those changes these too.

#include "interp/stackstream/builtins.hpp"

namespace rescheck::stackstream {
namespace {

Token method(const char* name) { return {Method{Name(name)}}; }

Token block_of(std::initializer_list<Token> tokens) { return {Block(tokens)}; }

void run_as(Machine& m, const char* name, std::initializer_list<Token> tokens) {
  m.rely_if(m.has_replaced_builtin, "name.convenience-follows");
  m.run_block(Block(tokens), Name(name));
}

void loop_while(Machine& m) {
  run_as(m, "while",
         {method("dup"),
          {1},
          method("dive"),
          method("swap"),
          block_of({method("drop")}),
          block_of({method("while")}),
          method("elseif")});
}

void compare(Machine& m) { run_as(m, "compare", {method("swap"), method("dup"), {2}, method("dig"), method("=")}); }

void check_stack(Machine& m) {
  run_as(m, "stack-check",
         {method("stack-count"),
          method("swap"),
          {1},
          method("dive"),
          method("stack-count"),
          method("="),
          method("assert")});
}

}  // namespace

Builtins convenience_builtins() {
  return {
      {"while", "convenience.while", loop_while},
      {"compare", "convenience.compare", compare},
      {"stack-check", "convenience.stack-check", check_stack},
  };
}

}  // namespace rescheck::stackstream
