#include "interp/ulang/machine.hpp"

#include <fmt/core.h>

#include "interp/ulang/printing.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

// An interpreter that recurses natively can be expected to manage the first, and any may stop after the second.
constexpr std::size_t kPortableDepth = 200;
constexpr std::size_t kPromisedDepth = 10'000;

}  // namespace

Machine::Machine(const Environment& world) : ReferenceMachine(world) {
  for (const Builtin& builtin : core_words()) define(builtin.name, {&builtin});
}

void Machine::push_text(std::string_view text) {
  rely_if(is_recording() && words.contains(text), "run.results-stay");
  push(Symbol(text));
}

void Machine::push_truth(bool truth) {
  Symbol answer(truth ? "True" : "False");
  answer.is_yes = truth;
  push(answer);
}

void Machine::need(std::size_t count) const {
  if (stack.size() < count) fail_underflow(count, stack.size());
}

void Machine::start_call(Call call) {
  check_depth(calls.size());
  rely_if(calls.size() >= kPortableDepth, "run.deep");
  rely_if(calls.size() >= kPromisedDepth, "run.deeper");
  calls.push_back(std::move(call));
}

void Machine::define(std::string_view name, Word word) {
  word.serial = words.size();
  words.emplace(name, std::move(word));
}

std::string_view Machine::text_of(const Value& value) const {
  if (value.symbol() == nullptr) fail_type("a symbol", value);
  rely_if(value.symbol()->is_yes, "truth.spelling");
  return value.symbol()->text();
}

const Items& Machine::items_of(const Value& value) const {
  if (value.list() == nullptr) fail_type("a list", value);
  rely_if(value.has_tag(kQuoteTag), "quote.is-list");
  return **value.list();
}

std::span<const Value> Machine::items_of_tagged(const Value& value) const {
  if (!value.has_tag(kListTag)) fail_type("a list that starts with `List`", value);
  return std::span(**value.list()).subspan(1);
}

const List& Machine::quote_of(const Value& value) const {
  if (!value.has_tag(kQuoteTag)) fail_type("a quote", value);
  return *value.list();
}

void Machine::fail_type(std::string_view wanted, const Value& found) const {
  fail("error.type", "type-error", fmt::format("needs {}, but found {}", wanted, show_value(*this, found)));
}

bool Machine::is_true(const Value& value) const {
  const bool truth = !value.is("False");
  rely(truth ? "truth.true" : "truth.false");
  rely_if(truth && (value.symbol() == nullptr || !value.symbol()->is_yes), "truth.all-else");
  return truth;
}

}  // namespace rescheck::ulang
