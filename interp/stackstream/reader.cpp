#include "interp/stackstream/reader.hpp"

#include <algorithm>
#include <charconv>

#include "interp/core/utf8.hpp"

namespace rescheck::stackstream {
namespace {

constexpr std::u32string_view kSpaces = U" \n\t\v\f\r";
constexpr std::u32string_view kWordEnds = U" \n\t\v\f\r{}#";
constexpr std::u32string_view kSingles = U"+=<>$^|~";

bool is_among(std::u32string_view codes, char32_t code) { return codes.find(code) != std::u32string_view::npos; }

Name name_of(std::string_view text) { return Name(MeteredString(text)); }

void rely_on_name(const Machine& m, std::string_view name, bool is_symbol) {
  if (name == "dig'" || (!is_symbol && (name == "-" || name == "*" || name == "/"))) return;
  const auto is_usual = [](unsigned char byte) { return std::isalnum(byte) != 0 || byte == '-'; };
  m.rely_if(name.empty(), "lex.empty-symbol");
  m.rely_if(!name.empty() && (std::isalpha(static_cast<unsigned char>(name[0])) == 0 ||
                              !std::all_of(name.begin(), name.end(), is_usual)),
            "lex.word");
  m.rely_if(std::any_of(name.begin(), name.end(), [](unsigned char byte) { return std::isupper(byte) != 0; }),
            "lex.case");
}

std::optional<Number> number_in(const Machine& m, std::string_view word) {
  Number number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (end != word.data() + word.size()) return std::nullopt;
  if (error != std::errc()) {
    m.rely("lex.big-numeral");
    return std::nullopt;
  }
  m.rely("lex.number");
  m.rely_if(word.starts_with('-'), "lex.negative");
  m.rely_if(word != std::to_string(number), "lex.leading-zeros");
  return number;
}

class Reader {
 public:
  Reader(Machine& m, std::string_view code, std::size_t first_origin)
      : m_(m), text_(to_utf32(code)), first_origin_(first_origin) {}

  Block read() {
    m_.rely_if(std::any_of(text_.begin(), text_.end(), [](char32_t code) { return code > 0x7F; }), "lex.beyond-ascii");
    while (position_ < text_.size()) read_next();
    if (!outer_.empty()) fail_at(outer_.back().second, "lex.unmatched", "this block is never closed");
    return Block(std::move(tokens_));
  }

 private:
  void read_next() {
    const std::size_t start = position_++;
    const char32_t first = text_[start];
    if (is_among(kSpaces, first)) return m_.rely(first == U' ' || first == U'\n' ? "lex.space" : "lex.rare-space");
    if (first == U'#') return skip_comment();
    if (first == U'{') return open_block(start);
    if (first == U'}') return close_block(start);
    if (first == U'`') return read_character(start);
    if (!is_among(kSingles, first)) return read_word(start);
    m_.rely_if(touches(position_) || (first != U'+' && first != U'='), "lex.single");
    add({Method{name_of(to_utf8(first))}}, start);
  }

  /// Whether something other than whitespace stands there.
  [[nodiscard]] bool touches(std::size_t index) const {
    return index < text_.size() && !is_among(kSpaces, text_[index]);
  }

  void skip_comment() {
    position_ = text_.find(U'\n', position_);
    m_.rely("lex.comment");
    m_.rely_if(position_ == std::u32string::npos, "lex.comment-at-end");
  }

  void rely_on_brace(std::size_t index) const {
    m_.rely("lex.block");
    m_.rely_if(outer_.size() > 1, "lex.block-nesting");
    m_.rely_if(touches(index - 1) || touches(index + 1), "lex.brace-touches");
  }

  void open_block(std::size_t start) {
    outer_.emplace_back(std::exchange(tokens_, {}), start);
    rely_on_brace(start);
  }

  void close_block(std::size_t index) {
    if (outer_.empty()) fail_at(index, "lex.unmatched", "there is no block to close");
    rely_on_brace(index);
    const Block block(std::exchange(tokens_, std::move(outer_.back().first)));
    add({block}, outer_.back().second);
    outer_.pop_back();
  }

  void read_character(std::size_t start) {
    if (position_ == text_.size()) fail_at(start, "lex.backtick-at-end", "the source ends before the character");
    const char32_t code = text_[position_++];
    m_.rely("lex.backtick");
    m_.rely_if(is_among(kWordEnds, code) || code == U'`', "lex.backtick-any");
    m_.rely_if(touches(position_), "lex.backtick-ends");
    add({static_cast<Number>(code)}, start);
  }

  void read_word(std::size_t start) {
    position_ = text_.find_first_of(kWordEnds, start);
    const std::string word = to_utf8(std::u32string_view(text_).substr(start, position_ - start));
    if (const auto number = number_in(m_, word)) return add({*number}, start);
    const bool is_symbol = word.starts_with('\'');
    const Name name = name_of(std::string_view(word).substr(is_symbol ? 1 : 0));
    m_.rely(is_symbol ? "lex.symbol" : "lex.method");
    rely_on_name(m_, *name, is_symbol);
    add(is_symbol ? Token{Symbol{name}} : Token{Method{name}}, start);
  }

  void add(Token token, std::size_t start) {
    token.origin = origin_at(first_origin_ + start);
    const auto* method = std::get_if<Method>(&token.value);
    if (m_.is_recording() && method != nullptr) m_.names_read.emplace(*method->name);
    tokens_.push_back(std::move(token));
  }

  [[noreturn]] void fail_at(std::size_t index, std::string_view rule, const std::string& message) const {
    m_.running = {Method{name_of(to_utf8(text_[index]))}, origin_at(first_origin_ + index)};
    m_.fail(rule, "syntax-error", message);
  }

  Machine& m_;
  std::u32string text_;
  std::size_t first_origin_;
  std::size_t position_ = 0;
  Tokens tokens_;
  /// For each open block, the tokens before it and the place of its brace.
  MeteredVector<std::pair<Tokens, std::size_t>> outer_;
};

}  // namespace

Block read_program(Machine& m, std::string_view code, std::size_t first_origin) {
  return Reader(m, code, first_origin).read();
}

}  // namespace rescheck::stackstream
