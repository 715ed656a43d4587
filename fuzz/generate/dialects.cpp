// Which language has which dialect.

#include <map>

#include "fuzz/generate/dialect.hpp"
#include "interp/languages.hpp"

#define RESCHECK_DECLARE(name)    \
  namespace rescheck::name {      \
  const fuzz::Dialect& dialect(); \
  }
RESCHECK_LANGUAGES(RESCHECK_DECLARE)
#undef RESCHECK_DECLARE

namespace rescheck::fuzz {
namespace {

std::map<const Language*, const Dialect*>& added_dialects() {
  static std::map<const Language*, const Dialect*> added;
  return added;
}

}  // namespace

void add_dialect(const Language& language, const Dialect& dialect) { added_dialects()[&language] = &dialect; }

const Dialect& dialect_of(const Language& language) {
  if (!language.is_built_in()) return *added_dialects().at(&language);
#define RESCHECK_ENTRY(name) {#name, &name::dialect()},
  static const std::map<std::string_view, const Dialect*> dialects = {RESCHECK_LANGUAGES(RESCHECK_ENTRY)};
#undef RESCHECK_ENTRY
  return *dialects.at(language.name);
}

}  // namespace rescheck::fuzz
