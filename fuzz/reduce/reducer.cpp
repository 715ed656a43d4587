#include "fuzz/reduce/reducer.hpp"

#include <algorithm>
#include <bit>
#include <unordered_set>

#include "fuzz/generate/raw.hpp"

namespace rescheck::fuzz {
namespace {

// The longest run of tokens or groups that is tried at every place, and the longest program that gets quadratic effort.
constexpr std::size_t kMaxWindow = 8;
constexpr std::size_t kShortProgram = 40;

struct Span {
  std::size_t from;
  std::size_t to;
};

std::string text_of(const Tokens& tokens, Span span) {
  std::string text;
  for (std::size_t index = span.from; index < std::min(span.to, tokens.size()); ++index) text += tokens[index];
  return text;
}

/// Shorter is simpler, then having less punctuation, then being earlier in the alphabet. So a reduction has an end.
auto complexity_of(std::string_view code) {
  return std::tuple(code.size(),
                    std::ranges::count_if(code, [](unsigned char byte) { return std::ispunct(byte) != 0; }), code);
}

class Reducer {
 public:
  Reducer(const Dialect& dialect, Program program, const std::function<bool(const Program&)>& is_interesting,
          const std::function<bool()>& is_out_of_time)
      : dialect_(dialect), is_interesting_(is_interesting), is_out_of_time_(is_out_of_time) {
    keeps_to_grammar_ = dialect.fits_grammar && dialect.fits_grammar(program);
    adopt(std::move(program));
  }

  Program run() {
    // From the cheapest pass to the dearest, starting over after each that helps.
    const std::array passes = {&Reducer::cut_down_data,  &Reducer::remove_halves, &Reducer::lift_groups,
                               &Reducer::remove_windows, &Reducer::rewrite,       &Reducer::replace_by_atoms,
                               &Reducer::remove_pairs};
    for (std::size_t next = 0; next < passes.size() && !is_out_of_time_();) {
      const std::size_t before = improvements_;
      (this->*passes.at(next))();
      next = improvements_ > before ? 0 : next + 1;
    }
    return best_;
  }

 private:
  void adopt(Program program) {
    best_ = std::move(program);
    tokens_ = dialect_.tokenize(best_.code);
    ends_ = group_ends(dialect_, tokens_);
  }

  bool attempt(Program candidate) {
    if (is_out_of_time_() || !tried_.insert(to_raw(candidate)).second) return false;
    if ((keeps_to_grammar_ && !dialect_.fits_grammar(candidate)) || !is_interesting_(candidate)) return false;
    adopt(std::move(candidate));
    ++improvements_;
    return true;
  }

  bool attempt_code(std::string code) {
    return complexity_of(code) < complexity_of(best_.code) && attempt({std::move(code), best_.input, best_.files});
  }

  bool replace(Span span, std::string_view text) {
    return attempt_code(text_of(tokens_, {0, span.from}).append(text) + text_of(tokens_, {span.to, tokens_.size()}));
  }

  /// Where a run of so many tokens and whole groups ends. It stops at the end of the group that it lies in.
  [[nodiscard]] std::size_t after_siblings(std::size_t from, std::size_t count) const {
    std::size_t limit = tokens_.size();
    for (std::size_t index = 0; index < from; ++index) {
      if (ends_[index] >= from) limit = ends_[index];
    }
    for (; count > 0 && from < limit; --count) from = ends_[from] + 1;
    return from;
  }

  void cut_down_data() {
    for (std::size_t index = best_.files.size(); index-- > 0;) {
      Program candidate = best_;
      candidate.files.erase(candidate.files.begin() + static_cast<std::ptrdiff_t>(index));
      if (!attempt(candidate)) cut_down([index](Program & each) -> auto& { return each.files[index].content; });
    }
    cut_down([](Program & each) -> auto& { return each.input; });
  }

  void cut_down(const std::function<std::string&(Program&)>& part) {
    for (std::size_t size = part(best_).size(); size > 0; size /= 2) {
      for (std::size_t from = 0; from < part(best_).size();) {
        Program candidate = best_;
        part(candidate).erase(from, size);
        if (!attempt(candidate)) from += size;
      }
    }
  }

  void remove_halves() {
    // A stack program is likeliest to survive the loss of its end.
    for (std::size_t count = std::bit_floor(tokens_.size()); count > 0; count /= 2) {
      while (count <= tokens_.size() && replace({tokens_.size() - count, tokens_.size()}, "")) {
      }
    }
    for (std::size_t count = std::bit_floor(tokens_.size()); count > kMaxWindow; count /= 2) {
      for (std::size_t from = 0; from < tokens_.size() && !is_out_of_time_();) {
        if (!replace({from, after_siblings(from, count)}, "")) from += count / kMaxWindow;
      }
    }
  }

  /// Keeps only what is inside a group: as the whole program, or in the place of the group and a few neighbours.
  void lift_groups() {
    for (std::size_t open = 0; open < tokens_.size() && !is_out_of_time_(); ++open) {
      if (ends_[open] != open) lift_group(open);
    }
  }

  bool lift_group(std::size_t open) {
    const std::size_t close = ends_[open];
    const std::string inside = text_of(tokens_, {open + 1, close});
    if (attempt_code(inside) || replace({open + 1, close}, "") || replace({open, tokens_.size()}, inside)) return true;
    // A loop's body only runs once without its loop if its end goes too.
    for (std::size_t count = 1; count <= kMaxWindow; ++count) {
      if (replace({open, tokens_.size()}, text_of(tokens_, {open + 1, after_siblings(open + 1, count)}))) return true;
    }
    for (std::size_t before = 0; before <= std::min<std::size_t>(open, 3); ++before) {
      for (std::size_t after = 0; after <= 4; ++after) {
        if (replace({open - before, after_siblings(close + 1, after)}, inside)) return true;
      }
    }
    return false;
  }

  template <class Attempt>
  void for_each_window(std::size_t longest, Attempt attempt_on) {
    for (std::size_t from = tokens_.size(); from-- > 0 && !is_out_of_time_();) {
      for (std::size_t count = longest; count > 0 && from < tokens_.size(); --count) {
        if (!attempt_on(Span{from, after_siblings(from, count)})) attempt_on(Span{from, from + count});
      }
    }
  }

  void remove_windows() {
    for_each_window(tokens_.size() <= 2 * kShortProgram ? 3 * kMaxWindow : kMaxWindow,
                    [&](Span span) { return replace(span, ""); });
  }

  void rewrite() {
    if (!dialect_.rewrite) return;
    for (const auto& code : dialect_.rewrite(best_.code)) {
      if (attempt_code(code)) return;
    }
  }

  void replace_by_atoms() {
    for_each_window(kMaxWindow, [&](Span span) {
      return std::ranges::any_of(dialect_.atoms, [&](std::string_view atom) { return replace(span, atom); });
    });
  }

  /// For what only goes together, such as an item and the operator that drops it, or a name's definition and its use.
  void remove_pairs() {
    for (const std::string& token : Tokens(tokens_)) {
      Tokens others = tokens_;
      std::erase(others, token);
      attempt_code(join(others));
    }
    if (tokens_.size() > 2 * kShortProgram) return;
    const std::size_t longest = tokens_.size() <= kShortProgram ? 3 : 1;
    for_each_window(longest, [&](Span first) {
      for (std::size_t from = first.to + 1; from < tokens_.size(); ++from) {
        for (std::size_t count = 1; count <= longest; ++count) {
          if (replace({first.from, from + count}, text_of(tokens_, {first.to, from}))) return true;
        }
      }
      return false;
    });
  }

  const Dialect& dialect_;
  const std::function<bool(const Program&)>& is_interesting_;
  const std::function<bool()>& is_out_of_time_;
  bool keeps_to_grammar_ = false;
  Program best_;
  Tokens tokens_;
  std::vector<std::size_t> ends_;
  std::unordered_set<std::string> tried_;
  std::size_t improvements_ = 0;
};

}  // namespace

Program reduce(const Dialect& dialect, Program program, const std::function<bool(const Program&)>& is_interesting,
               const std::function<bool()>& is_out_of_time) {
  return Reducer(dialect, std::move(program), is_interesting, is_out_of_time).run();
}

}  // namespace rescheck::fuzz
