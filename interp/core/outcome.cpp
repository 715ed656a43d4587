#include "interp/core/outcome.hpp"

#include "interp/core/enum_names.hpp"

namespace rescheck {
namespace {

constexpr std::array<std::string_view, 5> kStatusNames = {"finished", "error", "limit", "crash", "timeout"};

}  // namespace

std::string_view to_string(Status status) { return kStatusNames.at(static_cast<std::size_t>(status)); }

std::optional<Status> parse_status(std::string_view name) { return enum_named<Status>(kStatusNames, name); }

}  // namespace rescheck
