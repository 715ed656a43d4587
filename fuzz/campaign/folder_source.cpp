#include <deque>

#include "fuzz/campaign/source.hpp"
#include "fuzz/folder/syntax.hpp"

namespace rescheck::fuzz {
namespace {

constexpr std::size_t kProgramsKept = 64;
constexpr std::size_t kLongestKept = 120;

/// Few random sequences of tokens get far before an error. So most programs are made by adding a little to one that ran
/// cleanly, which costs no run of the reference beyond the one that the comparison needs.
class FolderSource final : public ProgramSource {
 public:
  FolderSource(const Syntax& syntax, std::uint64_t seed) : syntax_(syntax), seed_(seed) {}

  std::vector<Draw> next() override {
    Choices choices(seed_, programs_++);
    return {
        draw_of(clean_.empty() || choices.chance(25) ? syntax_.dialect().generate(choices, any_rule) : grown(choices))};
  }

  [[nodiscard]] bool is_batched() const override { return false; }

  void count(const Specimen& specimen) override {
    const std::string& code = specimen.program().code;
    if (!syntax_.is_token_list() || !specimen.runs_cleanly() || code.size() > kLongestKept) return;
    clean_.push_back(code);
    if (clean_.size() > kProgramsKept) clean_.pop_front();
  }

 private:
  Program grown(Choices& choices) const {
    const std::string code = choices.pick(clean_);
    std::string more = choices.chance(25) ? choices.pick(clean_) : syntax_.some_tokens(choices.between(1, 4), choices);
    if (choices.chance(25)) more = syntax_.bracketed(more, choices);
    return {choices.chance(80) ? code + more : more + code, "", {}};
  }

  const Syntax& syntax_;
  const std::uint64_t seed_;
  std::uint64_t programs_ = 0;
  /// The latest programs that ran cleanly.
  std::deque<std::string> clean_;
};

}  // namespace

std::unique_ptr<ProgramSource> make_folder_source(const Language& language, std::uint64_t seed) {
  return std::make_unique<FolderSource>(Syntax::of(language), seed);
}

}  // namespace rescheck::fuzz
