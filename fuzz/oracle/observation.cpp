#include "fuzz/oracle/observation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <tuple>

#include "interp/core/errors.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::size_t kMaxStateBytes = 1 << 15;

std::string describe_ending(const Ending& ending) {
  const Fault& fault = ending.fault;
  return ending.status == Status::finished ? "finished" : fault.kind + ": " + fault.message;
}

std::string describe_place(const Fault& fault) {
  return fmt::format("`{}` at {}, offset {} of the block `{}`, in {} labelled blocks: {}", fault.name, fault.origin,
                     fault.offset, to_utf8(fault.block), fault.label_count, fmt::join(fault.labels, ", "));
}

bool is_same_place(const Fault& one, const Fault& other) {
  const auto parts = [](const Fault& fault) {
    return std::tie(fault.name, fault.origin, fault.offset, fault.block, fault.label_count, fault.labels);
  };
  return parts(one) == parts(other);
}

Comparison compare_texts(const char* kind, std::string_view expected, std::string_view actual) {
  return expected == actual ? Comparison() : difference(kind, describe_difference(expected, actual));
}

}  // namespace

Observation observe(const Engine& engine, const Program& program, const Limits& limits) {
  Input input(program.input);
  Output output(limits.output_bytes);
  const Environment environment{.input = input, .output = output, .limits = limits, .files = program.files};
  Observation seen;
  try {
    const auto session = engine.start(environment);
    seen.ending = session->run(program.code);
    if (seen.ending.status != Status::limit) {
      seen.state = print_clipped(kMaxStateBytes, [&](Output& state) { session->write_state(state); });
    }
    seen.inconsistency = session->audit_and_close();
  } catch (const LimitReached&) {
    // Not even the default namespace fitted.
    seen.ending.status = Status::limit;
  }
  seen.output = output.take();
  return seen;
}

Comparison compare(const Observation& expected, const Observation& actual) {
  for (const Observation* each : {&expected, &actual}) {
    if (!each->inconsistency.empty()) return difference("bookkeeping", each->inconsistency);
  }
  const auto is_cut_short = [](const Observation& each) { return each.ending.status == Status::limit; };
  if (is_cut_short(expected) || is_cut_short(actual)) {
    const bool is_prefix = (is_cut_short(expected) && actual.output.starts_with(expected.output)) ||
                           (is_cut_short(actual) && expected.output.starts_with(actual.output));
    return is_prefix ? Comparison{Agreement::not_comparable} : compare_texts("output", expected.output, actual.output);
  }
  Comparison result = compare_texts("ending", describe_ending(expected.ending), describe_ending(actual.ending));
  if (result.kind.empty()) result = compare_texts("output", expected.output, actual.output);
  if (result.kind.empty()) result = compare_texts("state", expected.state, actual.state);
  if (!result.kind.empty() || expected.ending.status == Status::finished) return result;
  if (is_same_place(expected.ending.fault, actual.ending.fault)) return result;
  return compare_texts("position", describe_place(expected.ending.fault), describe_place(actual.ending.fault));
}

std::string describe_difference(std::string_view expected, std::string_view actual) {
  constexpr std::size_t kBefore = 40;
  constexpr std::size_t kShown = 100;
  const auto common = static_cast<std::size_t>(std::ranges::mismatch(expected, actual).in1 - expected.begin());
  const std::size_t start = char_boundary(expected, common - std::min(common, kBefore));
  const auto show = [&](std::string_view text) {
    return (start > 0 ? "..." : "") + visible_quoted(clipped(text.substr(start), kShown));
  };
  return fmt::format("expected {}, got {}", show(expected), show(actual));
}

void Tally::add(Agreement agreement) {
  if (agreement == Agreement::agree) ++agree;
  if (agreement == Agreement::differ) ++differ;
  if (agreement == Agreement::not_comparable) ++not_comparable;
}

std::string Tally::shares() const {
  const auto share = [&](std::uint64_t count) {
    return 100.0 * static_cast<double>(count) / static_cast<double>(std::max<std::uint64_t>(total(), 1));
  };
  return fmt::format("{} program{}: {:.1f}% agree, {:.1f}% differ, {:.1f}% not comparable", total(),
                     total() == 1 ? "" : "s", share(agree), share(differ), share(not_comparable));
}

}  // namespace rescheck::fuzz
