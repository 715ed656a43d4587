#include "interp/res/reference/engine.hpp"

#include "interp/core/errors.hpp"
#include "interp/core/utf8.hpp"
#include "interp/res/reference/chapters/chapters.hpp"
#include "interp/res/reference/state.hpp"

namespace rescheck::res::reference {
namespace {

void step(Machine& m) {
  if (m.block().readmode) {
    feed_readmode(m);
  } else if (m.block().at_end()) {
    m.blocks.pop_back();
  } else {
    run_next_name(m);
  }
}

void traced_step(Machine& m) {
  const Block before = m.block();
  const std::size_t depth = m.blocks.size();
  step(m);
  if (before.at_end()) return;
  const auto shown = std::span(m.stack()).last(std::min(m.stack().size(), TraceStep::kMaxItems));
  m.environment.trace({.origin = before.code[before.position].origin,
                       .depth = depth,
                       .text = to_utf8(before.code.text(before.position, m.read_until)),
                       .stack = print_clipped(TraceStep::kMaxBytes, [&](Output& out) { print_items(m, out, shown); }),
                       .items_left_out = m.stack().size() - shown.size()});
}

Fault locate(const Machine& m, const Stop& stop) {
  Fault fault;
  fault.kind = stop.kind();
  fault.message = stop.what();
  for (std::size_t index = m.blocks.size(); index-- > 0;) {
    const String& label = m.blocks[index].label;
    if (!label.empty() && ++fault.label_count <= Fault::kMaxLabels) fault.labels.push_back(to_utf8(label.text()));
  }
  if (m.blocks.empty() || m.blocks.back().name_start == m.blocks.back().code.size()) return fault;
  const Block& block = m.blocks.back();
  fault.name = to_utf8(block.name());
  fault.offset = block.name_start;
  fault.origin = block.code[block.name_start].origin;
  if (fault.origin == kNoOrigin) fault.block = block.code.text();
  return fault;
}

class ReferenceSession final : public Session {
 public:
  explicit ReferenceSession(const Environment& environment) : memory_(environment.limits.memory_bytes) {
    const MemoryMeter::Scope scope(memory_);
    machine_ = std::make_unique<Machine>(environment);
  }

  ~ReferenceSession() override {
    const MemoryMeter::Scope scope(memory_);
    machine_.reset();
  }

  Ending run(std::string_view code) override {
    const MemoryMeter::Scope scope(memory_);
    Machine& m = *machine_;
    m.steps.restart();
    m.blocks.clear();
    try {
      m.start_block({load(to_utf32(code)), Block::Kind::program});
      while (!m.blocks.empty()) (m.environment.trace ? traced_step : step)(m);
      m.rely_if(m.stacks.size() > 1, "stacks.left-open");
      return {};
    } catch (const Stop& stop) {
      return {stop.status(), locate(m, stop)};
    }
  }

  void write_stack(Output& output) override { print_items(*machine_, output, machine_->stack()); }

  void write_state(Output& output) override { print_state(*machine_, output); }

  std::string audit_and_close() override {
    const MemoryMeter::Scope scope(memory_);
    machine_.reset();
    return memory_.used() == 0 ? "" : "some memory was never freed";
  }

 private:
  String load(const std::u32string& code) {
    std::size_t index = std::exchange(chars_loaded_, chars_loaded_ + code.size());
    Items chars;
    chars.reserve(code.size());
    for (const char32_t character : code) {
      rely_on_char(*machine_, character);
      chars.emplace_back(Char{character, origin_at(index++)});
    }
    return {List(std::move(chars))};
  }

  MemoryMeter memory_;
  std::unique_ptr<Machine> machine_;
  std::size_t chars_loaded_ = 0;
};

}  // namespace

std::unique_ptr<Session> start(const Environment& environment) {
  return std::make_unique<ReferenceSession>(environment);
}

std::vector<std::string_view> default_names() {
  std::vector<std::string_view> names;
  for (const Builtin& builtin : all_builtins()) names.push_back(builtin.name);
  return names;
}

}  // namespace rescheck::res::reference
