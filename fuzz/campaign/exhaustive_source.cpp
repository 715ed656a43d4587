#include <deque>

#include "fuzz/campaign/source.hpp"
#include "interp/core/text.hpp"

namespace rescheck::fuzz {
namespace {

/// The language's entries and brackets, its plainest literals, and one name that means nothing.
Tokens alphabet_of(const Language& language) {
  const Dialect& dialect = dialect_of(language);
  if (!language.is_built_in()) return dialect.alphabet;
  Tokens alphabet;
  const auto add = [&](std::string_view text) {
    std::string token(text);
    if (!token.ends_with(dialect.gap)) token += dialect.gap;
    if (!is_listed(alphabet, token)) alphabet.push_back(std::move(token));
  };
  for (const std::string_view entry : language.entries) add(entry);
  for (const auto& [opener, closer] : dialect.brackets) {
    add(opener);
    add(closer);
  }
  for (const std::string_view atom : dialect.atoms) {
    if (dialect.tokenize(atom).size() == 1) add(atom);
  }
  add(language.examples.undefined_name);
  return alphabet;
}

/// Whether a program stops before its end, so that it does the same with more code after it.
bool has_already_failed(const Language& language, const std::string& code) {
  // An external reference does not say whether more text would have cured an error.
  if (!language.is_built_in()) return false;
  const auto run = [&](std::string text) {
    return language.reference().run({std::move(text), "", {}},
                                    {.limits = fuzzing_limits(kSpecimenSteps), .wants_stack = false});
  };
  const Outcome alone = run(code);
  if (alone.status == Status::finished || is_listed(dialect_of(language).errors_of_unfinished_text, alone.fault.kind))
    return false;
  const Outcome longer = run(code + std::string(language.smoke_test.code));
  if (alone.status == Status::limit) return longer.fault.limit == alone.fault.limit;
  return longer.ends_like(alone) && longer.fault.kind == alone.fault.kind && longer.fault.origin == alone.fault.origin;
}

class ExhaustiveSource final : public ProgramSource {
 public:
  ExhaustiveSource(const Language& language, std::size_t most_tokens)
      : language_(language), alphabet_(alphabet_of(language)), most_tokens_(most_tokens) {}

  std::vector<Draw> next() override {
    if (!std::exchange(has_started_, true)) return {draw_of({})};
    while (!prefixes_.empty() && has_already_failed(language_, prefixes_.front().code)) prefixes_.pop_front();
    std::vector<Draw> draws;
    if (prefixes_.empty()) return draws;
    const Prefix prefix = std::move(prefixes_.front());
    prefixes_.pop_front();
    for (const std::string& token : alphabet_) {
      draws.push_back(draw_of({prefix.code + token, "", {}}));
      if (prefix.tokens + 1 < most_tokens_) prefixes_.push_back({prefix.code + token, prefix.tokens + 1});
    }
    return draws;
  }

  [[nodiscard]] bool is_batched() const override { return false; }

 private:
  struct Prefix {
    std::string code;
    std::size_t tokens;
  };

  const Language& language_;
  const Tokens alphabet_;
  const std::size_t most_tokens_;
  std::deque<Prefix> prefixes_ = {{"", 0}};
  bool has_started_ = false;
};

}  // namespace

std::unique_ptr<ProgramSource> make_exhaustive_source(const Language& language, std::size_t most_tokens) {
  return std::make_unique<ExhaustiveSource>(language, most_tokens);
}

}  // namespace rescheck::fuzz
