#include "fuzz/folder/syntax.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mutex>

#include "harness/target/language_folder.hpp"
#include "interp/core/errors.hpp"
#include "interp/core/text.hpp"
#include "interp/core/utf8.hpp"
#include "interp/core/visible.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";
constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kBracketPairs = "()[]{}";
constexpr std::size_t kMostAtoms = 3;

std::string_view trimmed(std::string_view token) {
  token.remove_prefix(std::min(token.find_first_not_of(kBlanks), token.size()));
  return token.substr(0, token.find_last_not_of(kBlanks) + 1);
}

bool is_number(std::string_view token) {
  token = trimmed(token);
  return token.find_first_of(kDigits) != std::string_view::npos &&
         token.find_first_not_of("-.0123456789") == std::string_view::npos;
}

void add_new(Tokens& tokens, std::string token) {
  if (!is_listed(tokens, token)) tokens.push_back(std::move(token));
}

/// Blanks, brackets and digits stand alone, so that the reducer can take each away. The words between them stay whole,
/// since a part of an operator may be another one.
void add_words_of(std::string_view literal, Tokens& tokens) {
  const std::string separators = fmt::format("{}{}{}", kBlanks, kBracketPairs, kDigits);
  while (!literal.empty()) {
    const std::size_t size = std::clamp<std::size_t>(literal.find_first_of(separators), 1, literal.size());
    add_new(tokens, std::string(literal.substr(0, size)));
    literal.remove_prefix(size);
  }
}

bool is_sequence_of(const Tokens& tokens, std::string_view code) {
  std::vector<bool> ends_token(code.size() + 1);
  ends_token[0] = true;
  for (std::size_t place = 0; place < code.size(); ++place) {
    for (const std::string& token : tokens) {
      if (ends_token[place] && code.substr(place).starts_with(token)) ends_token[place + token.size()] = true;
    }
  }
  return ends_token.back();
}

/// A single text stands for a list of one.
std::vector<std::string> read_texts(const Fields& fields, std::string_view key) {
  const YamlNode& node = fields.node(key);
  const bool is_list = node.kind == YamlNode::Kind::list;
  std::vector<std::string> texts;
  for (const YamlNode& item : is_list ? std::span(node.children) : std::span(&node, 1)) {
    if (item.kind != YamlNode::Kind::scalar || !is_utf8(item.text))
      fields.fail(key,
                  fmt::format("`{}` must be a list of texts, each between quotes, such as ['1 ', '+']", visible(key)));
    texts.push_back(item.text);
  }
  return texts;
}

}  // namespace

const Syntax& Syntax::of(const Language& language) {
  static std::mutex mutex;
  static std::map<const Language*, Syntax> known;
  const std::lock_guard lock(mutex);
  const auto [entry, is_new] = known.try_emplace(&language, LanguageFolder::of(language).definition());
  if (is_new) add_dialect(language, entry->second.dialect());
  return entry->second;
}

Syntax::Syntax(const Fields& definition) {
  if (definition.has("tokens") && definition.has("grammar"))
    definition.fail("grammar", "programs come from `tokens` or from `grammar`; remove one of them");
  if (definition.has("tokens")) read_tokens(definition);
  if (definition.has("grammar")) read_grammar(definition);

  dialect_.generate = [this](Choices& choices, const RuleFilter& /*allows*/) { return generate(choices); };
  dialect_.tokenize = [this](std::string_view code) { return tokenize(code); };
  for (std::size_t index = 0; index < kBracketPairs.size(); index += 2)
    dialect_.brackets.emplace_back(kBracketPairs.substr(index, 1), kBracketPairs.substr(index + 1, 1));
  std::ranges::sort(numbers_, {},
                    [](const std::string& each) { return std::pair(each.size(), std::string_view(each)); });
  numbers_.resize(std::min(numbers_.size(), kMostAtoms));
  dialect_.atoms.assign(numbers_.begin(), numbers_.end());
  for (const std::string& token : tokens_) add_new(dialect_.alphabet, token);
}

void Syntax::read_tokens(const Fields& definition) {
  if (definition.node("tokens").kind != YamlNode::Kind::list || definition.list("tokens").empty())
    definition.fail("tokens", "`tokens` must list at least one piece of code, such as ['1 ', '+']");
  tokens_ = read_texts(definition, "tokens");
  if (is_listed(tokens_, "")) definition.fail("tokens", "one of the `tokens` is empty; remove it");
  for (const std::string& token : tokens_) {
    if (is_number(token)) add_new(numbers_, token);
  }
  dialect_.fits_grammar = [this](const Program& program) { return is_sequence_of(tokens_, program.code); };
}

void Syntax::read_grammar(const Fields& definition) {
  const Fields rules = definition.map("grammar");
  if (!rules.has("program")) definition.fail("grammar", "the grammar needs a rule named `program`, where it starts");
  std::vector<Productions::NamedAlternatives> table;
  for (const std::string& name : rules.keys()) table.emplace_back(name, read_texts(rules, name));
  try {
    grammar_.emplace(table, Productions::Marks{"<", ">"});
  } catch (const GrammarError& error) {
    rules.fail(error.rule(), fmt::format("in the grammar, {}", error.what()));
  }
  has_input_rule_ = rules.has("input");
  dialect_.fits_grammar = [this](const Program& program) {
    // A user's own file is likely to end with a newline, and to come with no input.
    const std::string_view code = program.code;
    const bool fits = grammar_->can_write("program", code) ||
                      (code.ends_with('\n') && grammar_->can_write("program", code.substr(0, code.size() - 1)));
    return fits && (program.input.empty() || (has_input_rule_ && grammar_->can_write("input", program.input)));
  };
  dialect_.rewrite = [this](std::string_view code) { return grammar_->simplifications("program", code); };

  const Productions::Vocabulary vocabulary = grammar_->vocabulary_of("program");
  for (const std::string& literal : vocabulary.literals) {
    add_words_of(literal, tokens_);
    if (is_number(literal)) add_new(numbers_, std::string(trimmed(literal)));
  }
  for (const auto& [low, high] : vocabulary.number_ranges) {
    const std::int64_t least = std::clamp<std::int64_t>(0, low, high);
    for (std::int64_t number = least; number <= high && number - least < std::int64_t{kMostAtoms}; ++number) {
      add_new(numbers_, std::to_string(number));
      add_words_of(std::to_string(number), tokens_);
    }
  }
  letter_ranges_ = vocabulary.letter_ranges;
  for (const std::string& letters : letter_ranges_) {
    for (const char letter : letters) add_new(tokens_, {letter});
  }
}

std::string Syntax::bracketed(const std::string& code, Choices& choices) const {
  const auto token_for = [&](std::string_view bracket) { return std::ranges::find(tokens_, bracket, trimmed); };
  std::vector<std::string> ways;
  for (const auto& [opener, closer] : dialect_.brackets) {
    if (token_for(opener) != tokens_.end() && token_for(closer) != tokens_.end())
      ways.push_back(*token_for(opener) + code + *token_for(closer));
  }
  return ways.empty() ? code : choices.pick(ways);
}

void Syntax::require_generator() const {
  if (!can_generate())
    throw UserError("there is nothing to make programs from; add `tokens` or a `grammar` to language.yaml");
}

/// Half of the sequences leave some tokens out altogether, which lets the rest meet more often (swarm testing).
std::string Syntax::some_tokens(std::size_t count, Choices& choices) const {
  Tokens chosen;
  const bool takes_all = choices.chance(50);
  std::ranges::copy_if(tokens_, std::back_inserter(chosen), [&](auto&) { return takes_all || choices.chance(50); });
  std::string code;
  for (; count > 0; --count) code += choices.pick(chosen.empty() ? tokens_ : chosen);
  return code;
}

Program Syntax::generate(Choices& choices) const {
  constexpr std::size_t kMostTokens = 12;
  require_generator();
  if (!grammar_) return {some_tokens(choices.between(1, kMostTokens), choices), "", {}};
  return {grammar_->expand("<program>", choices), has_input_rule_ ? grammar_->expand("<input>", choices) : "", {}};
}

/// The longest token that fits, and in other text a character at a time.
Tokens Syntax::tokenize(std::string_view code) const {
  Tokens tokens;
  for (; !code.empty(); code.remove_prefix(tokens.back().size())) {
    std::size_t size = decode_first(code).length;
    for (const std::string& token : tokens_) {
      if (token.size() > size && code.starts_with(token)) size = token.size();
    }
    tokens.emplace_back(code.substr(0, size));
  }
  return tokens;
}

std::set<std::string> Syntax::kinds_of_token(std::string_view code) const {
  std::set<std::string> kinds;
  for (const std::string& token : tokenize(code)) {
    const std::string_view word = trimmed(token);
    const auto range = std::ranges::find_if(letter_ranges_, [&](const std::string& letters) {
      return word.size() == 1 && letters.find(word) != std::string::npos;
    });
    if (!word.empty()) kinds.emplace(is_number(word) ? kDigits : range != letter_ranges_.end() ? *range : word);
  }
  return kinds;
}

}  // namespace rescheck::fuzz
