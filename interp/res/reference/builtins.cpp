#include "interp/res/reference/builtins.hpp"

namespace rescheck::res::reference {
namespace {

Namespace make_default_namespace() {
  Entries root;
  for (const char32_t name : {U'#', U'$', U'&'}) root.emplace(name, Entry{Namespace(Entries()), true});
  for (const Builtin& builtin : all_builtins()) {
    Entries& home = builtin.name.size() == 1 ? root : std::get<Namespace>(root.at(builtin.name.front()).item).change();
    home.emplace(builtin.name.back(), Entry{&builtin, true});
  }
  return Namespace(std::move(root));
}

}  // namespace

const Builtins& all_builtins() {
  static const Builtins all = joined({value_builtins(), number_builtins(), character_builtins(), printing_builtins(),
                                      stack_builtins(), list_builtins(), reading_builtins(), literal_builtins(),
                                      block_builtins(), namespace_builtins(), readmode_builtins(), input_builtins()});
  return all;
}

Namespace default_namespace() {
  static const Namespace& shared = make_everlasting(make_default_namespace);
  return shared;
}

}  // namespace rescheck::res::reference
