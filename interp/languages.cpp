#include "interp/languages.hpp"

#include "interp/core/errors.hpp"
#include "interp/core/suggest.hpp"

#define RESCHECK_DECLARE(name) \
  namespace rescheck::name {   \
  const Language& language();  \
  }
RESCHECK_LANGUAGES(RESCHECK_DECLARE)
#undef RESCHECK_DECLARE

namespace rescheck {

const std::vector<const Language*>& languages() {
#define RESCHECK_ENTRY(name) &name::language(),
  static const std::vector<const Language*> all = {RESCHECK_LANGUAGES(RESCHECK_ENTRY)};
#undef RESCHECK_ENTRY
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
