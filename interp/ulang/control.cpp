#include <algorithm>

#include "interp/ulang/arithmetic.hpp"
#include "interp/ulang/number.hpp"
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
  m.rely_if(m.history.pushes_in_a_row < 2, "word.name-runs");
  m.rely_if(m.is_recording() && parse_number(text).has_value(), "word.number-name");
  m.define(text, {m.quote_of(body), m.calls.size() > 1 ? "word.global" : ""});
}

void rely_on_plain_symbol(const Machine& m, std::string_view text) {
  // The author's interpreter has these words, and the document does not.
  constexpr std::array<std::string_view, 6> kUnlisted = {"!", "#LEN", "out-rt", "type", "lit", "%length%"};
  if (!m.is_recording()) return;
  m.rely("run.push");
  m.rely_if(std::count(kUnlisted.begin(), kUnlisted.end(), text) > 0, "run.no-other-words");
  m.rely_if(std::any_of(module_words().begin(), module_words().end(), [&](auto& word) { return word.name == text; }),
            "import.nothing-first");
  m.rely_if(m.words.contains(std::string_view(lower_case(text))), "lex.case");
  m.rely_if(text == "-" || text == "*", "number.no-other-signs");
  m.rely_if(text == kQuoteTag, "quote.is-list");
  m.rely_if(is_unusual_numeral(text), "number.keeps-spelling");
}

void push_element(Machine& m, const Value& element) {
  ++m.history.pushes_in_a_row;
  m.push(element);
}

void run_word(Machine& m, const Symbol& symbol, const Word& word) {
  m.rely_if(!word.rule.empty(), word.rule);
  m.rely_if(symbol.maker == Maker::string_in_text, "lex.string-no-trace");
  m.rely_if(word.serial >= m.calls.back().words_known, "run.late");
  m.rely_if(word.may_need_prelude && !m.history.has_prelude, "import.without-prelude");
  if (const auto* builtin = std::get_if<const Builtin*>(&word.meaning)) return (**builtin)(m);
  m.rely("run.call");
  m.start_call({.quote = std::get<List>(word.meaning), .word = symbol, .words_known = word.serial});
}

void run_symbol(Machine& m, const Symbol& symbol) {
  const Origin last_origin = m.running ? m.running->origin : kNoOrigin;
  m.running = symbol;
  if (symbol.origin == kNoOrigin) m.running->origin = last_origin;
  m.spend_for(symbol.text().size());
  const auto found = m.words.find(symbol.text());
  if (found == m.words.end()) {
    rely_on_plain_symbol(m, symbol.text());
    return push_element(m, symbol);
  }
  run_word(m, symbol, found->second);
  m.history.pushes_in_a_row = 0;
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
  m.history.pushes_in_a_row = 0;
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
    push_element(m, element);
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
