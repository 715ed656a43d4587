#pragma once

#include <variant>

#include "interp/core/reference_machine.hpp"
#include "interp/res/reference/value.hpp"

namespace rescheck::res::reference {

struct Machine;

using Builtin = BuiltinOf<Machine>;

struct Operator {
  String code;
};

struct Phases {
  String open;
  String read;
  String close;
};
using Readmode = Shared<Phases>;

struct Entry;
using Entries = MeteredMap<char32_t, Entry>;
using Namespace = Shared<Entries>;

/// What a name can hold.
struct Entry {
  std::variant<const Builtin*, Value, Operator, Readmode, Namespace> item;
  bool is_default = false;
};

}  // namespace rescheck::res::reference
