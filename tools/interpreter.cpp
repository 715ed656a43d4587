// The main file of each language's program. It names that language alone, so that no other is linked in.

#include "tools/interpreter/interpreter_main.hpp"

namespace rescheck::RESCHECK_LANGUAGE {
const Language& language();
}

int main(int argc, char** argv) {
  return rescheck::interpreter_main(rescheck::RESCHECK_LANGUAGE::language(), argc, argv);
}
