#include <algorithm>

#include "interp/ulang/arithmetic.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

void call_at(Machine& m) {
  const auto [body, depth] = m.take<2>();
  const List& quote = m.quote_of(body);
  const std::size_t count = index_of(m, depth);
  m.rely_if(count > m.stack.size(), "error.below-bottom");
  m.need(count);
  call_under(m, quote, count);
}

void define_word(Machine& m) {
  const auto [name, body] = m.take<2>();
  const std::string_view text = m.text_of(name);
  m.rely_if(m.words.contains(text), "word.first-stays");
  m.define(text, {m.quote_of(body), m.calls.size() > 1 ? "word.global" : ""});
}

void push_symbol(Machine& m, const Symbol& symbol) {
  m.rely("run.push");
  if (m.is_recording()) {
    const std::string_view text = symbol.text();
    m.rely_if(std::ranges::count(module_words(), text, &Builtin::name) > 0, "import.nothing-first");
    m.rely_if(m.words.contains(std::string_view(lower_case(text))), "lex.case");
    m.rely_if(text == "-" || text == "*", "number.no-other-signs");
    m.rely_if(text == kQuoteTag, "quote.is-list");
    m.rely_if(is_unusual_numeral(text), "number.keeps-spelling");
  }
  m.push(symbol);
}

void run_symbol(Machine& m, const Symbol& symbol) {
  const Origin last_origin = m.running ? m.running->origin : kNoOrigin;
  m.running = symbol;
  if (symbol.origin == kNoOrigin) m.running->origin = last_origin;
  m.spend_for(symbol.text().size());
  const auto found = m.words.find(symbol.text());
  if (found == m.words.end()) return push_symbol(m, symbol);
  const Word& word = found->second;
  m.rely_if(!word.rule.empty(), word.rule);
  m.rely_if(symbol.was_string, "lex.string-no-trace");
  m.rely_if(word.serial >= m.calls.back().words_known, "run.late");
  if (const auto* builtin = std::get_if<const Builtin*>(&word.meaning)) return (**builtin)(m);
  m.rely("run.call");
  m.start_call({.quote = std::get<List>(word.meaning), .word = symbol, .words_known = word.serial});
}

}  // namespace

void call_under(Machine& m, const List& quote, std::size_t count) {
  m.rely_if(count > 0, "call.aside");
  m.spend_for(count);
  const auto first_aside = m.stack.end() - static_cast<std::ptrdiff_t>(count);
  m.start_call({.quote = quote, .aside = {first_aside, m.stack.end()}, .words_known = m.calls.back().words_known});
  m.stack.erase(first_aside, m.stack.end());
}

void end_call(Machine& m) {
  const Call ended = std::move(m.calls.back());
  m.calls.pop_back();
  m.stack.insert(m.stack.end(), ended.aside.begin(), ended.aside.end());
}

std::optional<Value> step(Machine& m) {
  Call& call = m.calls.back();
  if (call.position == call.quote->size()) {
    end_call(m);
    return std::nullopt;
  }
  Value element = (*call.quote)[call.position++];
  m.steps.spend();
  if (const Symbol* symbol = element.symbol()) {
    run_symbol(m, *symbol);
  } else {
    m.push(element);
  }
  return element;
}

Builtins control_words() {
  return {
      {"call@", "call.runs", call_at},
      {":word", "word.define", define_word},
      {":import", "import.module", import_module},
  };
}

}  // namespace rescheck::ulang
