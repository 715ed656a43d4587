#include "interp/languages.hpp"

#include "interp/core/errors.hpp"
#include "interp/core/suggest.hpp"
#include "interp/res/language.hpp"

namespace rescheck {

const std::vector<const Language*>& languages() {
  static const std::vector<const Language*> all = {&res::language()};
  return all;
}

const Language& language_named(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Language* language : languages()) {
    if (language->name == name) return *language;
    names.push_back(language->name);
  }
  throw UserError(describe_unknown("language", name, names));
}

}  // namespace rescheck
