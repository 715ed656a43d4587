#include "interp/ulang/reader.hpp"

#include <algorithm>

#include "interp/core/utf8.hpp"

namespace rescheck::ulang {
namespace {

bool is_among(std::u32string_view codes, char32_t code) { return codes.find(code) != std::u32string_view::npos; }

bool is_space(char32_t code) { return is_among(U" \n\t\r\v\f", code); }

/// What some libraries count as whitespace, and others do not.
bool is_doubtful_space(char32_t code) {
  return code < U' ' || (code >= 0x2000 && code <= 0x200A) ||
         is_among(U"\u0085\u00A0\u1680\u2028\u2029\u202F\u205F\u3000\uFEFF", code);
}

Items empty_quote() { return {Symbol(kQuoteTag)}; }

void rely_on_parentheses(const Machine& m, const Items& items) {
  std::ptrdiff_t open = 0;
  for (auto item = items.begin(); item != items.end() && open >= 0; ++item) {
    if (item->is("(")) ++open;
    if (item->is(")")) --open;
  }
  m.rely_if(open != 0, "lex.parentheses-unmatched");
}

class Reader {
 public:
  Reader(Machine& m, std::string_view code, std::size_t first_origin)
      : m_(m), text_(to_utf32(code)), first_origin_(first_origin) {}

  List read() {
    m_.rely_if(std::any_of(text_.begin(), text_.end(), [](char32_t code) { return code > 0x7F; }), "lex.utf8");
    for (; position_ < text_.size(); ++position_) read_char(text_[position_]);
    end_token();
    if (!outer_.empty())
      fail_at(outer_.back().second, "lex.unbalanced", "unbalanced-bracket", "this quote is never closed");
    rely_on_parentheses(m_, items_);
    return List(std::move(items_));
  }

 private:
  void read_char(char32_t code) {
    if (code == U'~') return skip_comment();
    if (code == U'"') return read_string();
    if (is_among(U"[](){}", code)) return read_single(code);
    if (is_space(code)) {
      m_.rely(is_among(U" \n\t", code) ? "lex.space" : "lex.rare-space");
      return end_token();
    }
    m_.rely_if(is_doubtful_space(code), "lex.no-other-space");
    extend_token({&code, 1});
  }

  /// Whether something other than whitespace stands there.
  [[nodiscard]] bool touches(std::size_t index) const { return index < text_.size() && !is_space(text_[index]); }

  void read_single(char32_t code) {
    m_.rely_if(touches(position_ - 1) || touches(position_ + 1), is_among(U"{}", code) ? "lex.braces" : "lex.brackets");
    end_token();
    extend_token({&code, 1});
    end_token();
  }

  /// The text between the mark here and its partner. It stays here.
  [[nodiscard]] std::u32string enclosed(std::string_view rule, std::string_view kind) const {
    const std::size_t end = text_.find(text_[position_], position_ + 1);
    if (end == std::u32string::npos) fail_at(position_, rule, kind, "there is no second mark to end it");
    return text_.substr(position_ + 1, end - position_ - 1);
  }

  void skip_comment() {
    const std::u32string comment = enclosed("lex.open-comment", "unterminated-comment");
    m_.rely("lex.comment");
    m_.rely_if(is_among(comment, U'\n'), "lex.comment-lines");
    m_.rely_if(is_among(comment, U'"'), "lex.comment-marks");
    m_.rely_if(!token_.empty(), "lex.comment-in-token");
    m_.rely_if(touches(position_ - 1), "lex.comment-touches");
    m_.rely_if(comment.empty() || !is_space(comment.front()) || !is_space(comment.back()), "lex.comment-touches");
    position_ += comment.size() + 1;
    m_.rely_if(touches(position_ + 1), "lex.comment-touches");
  }

  void read_string() {
    std::u32string string = enclosed("lex.open-string", "unterminated-string");
    m_.rely("lex.string");
    m_.rely_if(string.empty() || string == U"[" || string == U"]", "lex.string-no-trace");
    m_.rely_if(is_among(string, U'\n'), "lex.string-line-feed");
    m_.rely_if(!token_.empty(), "lex.string-joins");
    std::replace(string.begin(), string.end(), U'\n', U' ');
    extend_token(string);
    end_token(Maker::string_in_text);
    position_ += string.size() + 1;
    m_.rely_if(touches(position_ + 1) && !is_among(U"[](){}", text_[position_ + 1]), "lex.string-ends");
  }

  void extend_token(std::u32string_view more) {
    if (token_.empty()) token_start_ = position_;
    token_ += more;
  }

  void end_token(Maker maker = Maker::word_in_text) {
    const std::u32string token = std::exchange(token_, {});
    if (token.empty()) return;
    if (token == U"[") return open_quote();
    if (token == U"]") return close_quote();
    Symbol symbol(to_utf8(token), origin_at(first_origin_ + token_start_));
    symbol.maker = maker;
    items_.emplace_back(std::move(symbol));
  }

  void open_quote() {
    m_.rely(outer_.empty() ? "lex.quote" : "lex.quote-nesting");
    outer_.emplace_back(std::exchange(items_, empty_quote()), token_start_);
  }

  void close_quote() {
    if (outer_.empty()) fail_at(token_start_, "lex.unbalanced", "unbalanced-bracket", "there is no quote to close");
    rely_on_parentheses(m_, items_);
    const List quote(std::exchange(items_, std::move(outer_.back().first)));
    outer_.pop_back();
    items_.emplace_back(quote);
  }

  [[noreturn]] void fail_at(std::size_t index, std::string_view rule, std::string_view kind,
                            const std::string& message) const {
    m_.running.emplace(to_utf8(text_[index]), origin_at(first_origin_ + index));
    m_.fail(rule, kind, message);
  }

  Machine& m_;
  std::u32string text_;
  std::size_t first_origin_;
  std::size_t position_ = 0;
  std::u32string token_;
  std::size_t token_start_ = 0;
  Items items_ = empty_quote();
  /// For each open quote, the items before it and the place of its bracket.
  MeteredVector<std::pair<Items, std::size_t>> outer_;
};

}  // namespace

List read_program(Machine& m, std::string_view code, std::size_t first_origin) {
  return Reader(m, code, first_origin).read();
}

}  // namespace rescheck::ulang
