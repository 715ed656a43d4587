#include <algorithm>

#include "interp/core/suggest.hpp"
#include "interp/ulang/arithmetic.hpp"
#include "interp/ulang/words.hpp"

namespace rescheck::ulang {
namespace {

void duplicate(Machine& m) {
  const auto [x] = m.take<1>();
  m.record_deep_copy(x);
  m.stack.insert(m.stack.end(), {x, x});
}

void copy_over(Machine& m) {
  const auto [x, y] = m.take<2>();
  m.record_deep_copy(x);
  m.stack.insert(m.stack.end(), {x, y, x});
}

void swap_top(Machine& m) {
  const auto [x, y] = m.take<2>();
  m.stack.insert(m.stack.end(), {y, x});
}

void call_quote(Machine& m) {
  const auto [body] = m.take<1>();
  call_under(m, m.quote_of(body), 0);
}

void call_either(Machine& m) {
  const auto [condition, if_true, if_false] = m.take<3>();
  m.rely_if(!if_true.has_tag(kQuoteTag) || !if_false.has_tag(kQuoteTag), "prelude.if-unchosen");
  call_under(m, m.quote_of(m.is_true(condition) ? if_true : if_false), 0);
}

bool truth_of(const Machine& m, const Value& operand) {
  m.rely_if(!operand.is("True") && !operand.is("False"), "logic.other-operands");
  m.rely_if(operand.is("True") && operand.symbol()->maker != Maker::test, "truth.spelling");
  return m.is_true(operand);
}

template <class Connective>
void connect(Machine& m) {
  const auto [x, y] = m.take<2>();
  m.push_truth(Connective()(truth_of(m, x), truth_of(m, y)));
}

void negate(Machine& m) {
  const auto [x] = m.take<1>();
  m.push_truth(!truth_of(m, x));
}

template <int kSign>
void test_sign(Machine& m) {
  const auto [x] = m.take<1>();
  const int sign = sign_of(m, x);
  m.rely_if(sign == 0 && !x.is("0"), "logic.any-zero");
  m.push_truth(sign == kSign);
}

void test_typed(Machine& m) {
  const auto [x] = m.take<1>();
  m.push(x.has_tag("Type") && m.items_of(x).size() == 3 ? x : Symbol("False"));
}

void cons(Machine& m) {
  const auto [head, tail] = m.take<2>();
  m.push(tail.list() != nullptr ? prepended(m, head, tail) : paired(m, head, tail));
}

void close_list(Machine& m) {
  const auto opening = std::find_if(m.stack.rbegin(), m.stack.rend(), [](const Value& item) { return item.is("("); });
  if (opening == m.stack.rend()) m.fail("list.unopened", "stack-underflow", "there is no `(` on the stack");
  const Value list = List(Items(opening.base(), m.stack.end()));
  m.stack.erase(opening.base() - 1, m.stack.end());
  m.rely_if(!list.has_tag(kListTag) && !list.has_tag("Type"),
            (*list.list())->empty() ? "list.empty" : "list.no-tag-added");
  m.push(list);
}

void test_tagged(Machine& m) {
  const auto [x] = m.take<1>();
  m.push_truth(x.has_tag(kListTag));
}

void measure(Machine& m) {
  const auto [list] = m.take<1>();
  m.push_text(std::to_string(m.items_of_tagged(list).size()), Maker::arithmetic);
}

void fetch_tagged(Machine& m) {
  const auto [list, index] = m.take<2>();
  m.push(element_at(m, m.items_of_tagged(list), index));
}

struct Module {
  std::string_view name;
  Builtins words;
  /// The modules that come with it, and the rule that says so.
  std::vector<std::string_view> brings = {};
  std::string_view rule = {};
};

const std::vector<Module>& modules() {
  static const std::vector<Module> all = {
      {"prelude",
       {{"dup", "prelude.dup", duplicate},
        {"over", "prelude.over", copy_over},
        {"swap", "prelude.swap", swap_top},
        {"call", "prelude.call", call_quote},
        {"if", "prelude.if", call_either}}},
      {"logic",
       {{"and", "logic.and", connect<std::logical_and<>>},
        {"or", "logic.or", connect<std::logical_or<>>},
        {"not", "logic.not", negate},
        {"positive?", "logic.positive", test_sign<1>},
        {"negative?", "logic.negative", test_sign<-1>}},
       {"prelude"},
       "import.logic-brings"},
      {"types", {{"typed?", "types.typed", test_typed}}, {"prelude", "logic", "list"}, "import.types-brings"},
      {"list",
       {{"cons", "list.cons", cons},
        {")", "list.close", close_list},
        {"List?", "list.tagged", test_tagged},
        {"length", "list.length", measure},
        {"L@", "list.tagged-element", fetch_tagged}},
       {"prelude"},
       "import.list-brings"},
  };
  return all;
}

const Module& module_named(const Machine& m, std::string_view name) {
  const auto found = std::find_if(modules().begin(), modules().end(), [&](auto& each) { return each.name == name; });
  if (found == modules().end())
    m.fail("import.unknown", "unknown-module", describe_unknown("module", name, names_of(modules())));
  return *found;
}

/// `rule` is empty for the module that the program named.
void define_words_of(Machine& m, const Module& module, std::string_view rule) {
  const bool is_beyond_prelude = module.name != "prelude";
  for (const Builtin& builtin : module.words) {
    const auto old = m.words.find(builtin.name);
    if (old == m.words.end()) {
      m.define(builtin.name, {&builtin, rule, is_beyond_prelude});
    } else if (std::holds_alternative<List>(old->second.meaning)) {
      m.rely("import.keeps-words");
    } else if (rule.empty()) {
      m.rely_if(std::exchange(old->second.rule, {}).empty(), "import.again");
    }
  }
}

}  // namespace

const Builtins& module_words() {
  static const Builtins all = [] {
    Builtins words;
    for (const Module& module : modules()) words.insert(words.end(), module.words.begin(), module.words.end());
    return words;
  }();
  return all;
}

void import_module(Machine& m) {
  const auto [name] = m.take<1>();
  const Module& module = module_named(m, m.text_of(name));
  m.rely_if(m.calls.size() > 1, "import.global");
  m.history.has_prelude |= module.name == "prelude";
  define_words_of(m, module, {});
  for (const std::string_view other : module.brings) define_words_of(m, module_named(m, other), module.rule);
}

}  // namespace rescheck::ulang
