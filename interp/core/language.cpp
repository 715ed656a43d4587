#include "interp/core/language.hpp"

#include "interp/core/errors.hpp"
#include "interp/core/suggest.hpp"

namespace rescheck {

const Engine& Language::engine(std::string_view engine_name) const {
  std::vector<std::string_view> names;
  for (const Engine& candidate : engines) {
    if (candidate.name == engine_name) return candidate;
    names.push_back(candidate.name);
  }
  throw UserError(describe_unknown("engine", engine_name, names));
}

}  // namespace rescheck
