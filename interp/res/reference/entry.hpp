#pragma once

#include <functional>
#include <map>
#include <string_view>
#include <variant>

#include "interp/res/reference/value.hpp"

namespace rescheck::res::reference {

struct Machine;

/// An entry of the default namespace: its name there, the rule that says what it does, and the doing of it.
struct Builtin {
  std::string_view name;
  std::string_view rule;
  void (*run)(Machine&);
};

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
using Entries = std::map<char32_t, Entry, std::less<>, Metered<std::pair<const char32_t, Entry>>>;
using Namespace = Shared<Entries>;

/// What a name can hold.
struct Entry {
  std::variant<const Builtin*, Value, Operator, Readmode, Namespace> item;
  bool is_default = false;
};

}  // namespace rescheck::res::reference
