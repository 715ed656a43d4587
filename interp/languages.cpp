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
namespace {

std::vector<const Language*>& added_languages() {
  static std::vector<const Language*> added;
  return added;
}

}  // namespace

const std::vector<const Language*>& languages() {
#define RESCHECK_ENTRY(name) &name::language(),
  static const std::vector<const Language*> all = {RESCHECK_LANGUAGES(RESCHECK_ENTRY)};
#undef RESCHECK_ENTRY
  return all;
}

const Language& language_named(std::string_view name) {
  std::vector<const Language*> known = added_languages();
  known.insert(known.end(), languages().begin(), languages().end());
  std::vector<std::string_view> names;
  for (const Language* language : known) {
    if (language->name == name) return *language;
    names.push_back(language->name);
  }
  throw UserError(describe_unknown("language", name, names) +
                  "\nFor a language of your own, give the folder of its language.yaml: --lang PATH");
}

void add_language(const Language& language) { added_languages().push_back(&language); }

void forget_added_languages() { added_languages().clear(); }

}  // namespace rescheck
