#include "fuzz/campaign/source.hpp"

namespace rescheck::fuzz {
namespace {

// Only one program in a process can fail or read input, so short batches between the long ones give those their share
// of processes. The first few are all long, since most faults show in any long batch.
constexpr std::size_t kLongBatch = 40;
constexpr std::size_t kShortBatch = 3;
constexpr std::uint64_t kFirstLongBatches = 12;
constexpr std::uint64_t kBatchesPerLongOne = 4;

class GuidedSource final : public ProgramSource {
 public:
  GuidedSource(const RuleBook& rules, const Implementation& implementation, std::span<const Case> cases,
               std::uint64_t seed)
      : language_(rules.language()),
        goals_(rules, implementation, cases),
        seed_(seed),
        // Our engines pass the suite, and their faults lie in the long loops that only the generator writes.
        percent_aimed_(implementation.kind == Implementation::Kind::engines ? 25 : 80),
        is_batched_(implementation.kind == Implementation::Kind::command && dialect_of(language_).separator) {}

  std::vector<Draw> next() override {
    const bool is_long = batches_ < kFirstLongBatches || batches_ % kBatchesPerLongOne == 0;
    ++batches_;
    std::vector<Draw> draws(is_long ? kLongBatch : kShortBatch);
    for (Draw& each : draws) each = draw(&each == &draws.back());
    return draws;
  }

  [[nodiscard]] bool is_batched() const override { return is_batched_; }
  void count(const Specimen& specimen) override { goals_.count(specimen); }

 private:
  Draw draw(bool is_last) {
    Choices choices(seed_, programs_++);
    std::optional<Aim> aim;
    const bool is_alone = is_batched_ ? is_last : choices.chance(30);
    if (choices.chance(percent_aimed_))
      aim = goals_.next(is_alone ? Goals::Queue::alone : Goals::Queue::sharing, choices);
    return [&language = language_, choices, aim](const RuleFilter& allows, const Screen& screen) {
      Choices rest = choices;
      return aim ? aim_at(language, *aim, rest, screen)
                 : screen(dialect_of(language).generate(rest, allows), kSpecimenSteps);
    };
  }

  const Language& language_;
  Goals goals_;
  const std::uint64_t seed_;
  const std::size_t percent_aimed_;
  const bool is_batched_;
  std::uint64_t batches_ = 0;
  std::uint64_t programs_ = 0;
};

}  // namespace

std::unique_ptr<ProgramSource> make_guided_source(const RuleBook& rules, const Implementation& implementation,
                                                  std::span<const Case> cases, std::uint64_t seed) {
  return std::make_unique<GuidedSource>(rules, implementation, cases, seed);
}

}  // namespace rescheck::fuzz
