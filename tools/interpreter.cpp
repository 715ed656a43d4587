#include "tools/interpreter/interpreter_main.hpp"

int main(int argc, char** argv) { return rescheck::interpreter_main(RESCHECK_LANGUAGE, argc, argv); }
