#include "interp/ulang/machine.hpp"

#include <fmt/format.h>

#include "interp/ulang/printing.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

// An interpreter that recurses natively can be expected to manage the first, and any may stop after the second.
constexpr std::size_t kPortableDepth = 200;
constexpr std::size_t kPromisedDepth = 10'000;

void rely_on_condition(const Machine& m, const Value& value) {
  const Symbol* symbol = value.symbol();
  if (!m.is_recording() || (symbol != nullptr && symbol->maker == Maker::test)) return;
  m.rely_if(!value.is("False"), "truth.all-else");
  if (symbol == nullptr) return;
  m.rely_on_spelling(*symbol);
  m.rely_if(symbol->maker == Maker::codes || symbol->maker == Maker::input, "text.like-written");
  m.rely_if(!value.is("False") && lower_case(symbol->text()) == "false", "lex.case");
}

}  // namespace

Machine::Machine(const Environment& world) : ReferenceMachine(world) {
  for (const Builtin& builtin : core_words()) define(builtin.name, {&builtin});
}

void Machine::push(Value value) {
  rely_if(is_recording() && value.symbol() != nullptr && words.contains(value.symbol()->text()), "run.results-stay");
  record_deep_copy(value);
  stack.push_back(std::move(value));
}

void Machine::record_deep_copy(const Value& value) const {
  if (!is_recording()) return;
  for (std::vector pending = {&value}; !pending.empty();) {
    const Value& next = *pending.back();
    pending.pop_back();
    if (next.symbol() != nullptr) {
      record_copied(next.symbol()->text().size() / sizeof(Value));
    } else if (record_copied_list((*next.list())->size())) {
      for (const Value& element : **next.list()) pending.push_back(&element);
    }
  }
}

void Machine::push_text(std::string_view text, Maker maker) {
  Symbol symbol(text);
  symbol.maker = maker;
  push(symbol);
}

void Machine::push_truth(bool truth) { push_text(truth ? "True" : "False", Maker::test); }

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
  rely_on_spelling(*value.symbol());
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

void Machine::rely_on_spelling(const Symbol& symbol) const {
  rely_if(symbol.maker == Maker::test, "truth.spelling");
  rely_if(symbol.maker == Maker::division, "number.exact-quotient");
  rely_if(symbol.maker == Maker::input, "input.no-line-feed");
}

bool Machine::is_true(const Value& value) const {
  const bool truth = !value.is("False");
  rely(truth ? "truth.true" : "truth.false");
  rely_on_condition(*this, value);
  return truth;
}

}  // namespace rescheck::ulang
