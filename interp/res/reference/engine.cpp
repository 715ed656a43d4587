#include "interp/res/reference/engine.hpp"

#include "interp/core/reference_session.hpp"
#include "interp/core/utf8.hpp"
#include "interp/res/reference/chapters/chapters.hpp"
#include "interp/res/reference/state.hpp"
#include "interp/res/reference/view.hpp"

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
  m.replaced.reset();
  step(m);
  if (before.at_end()) return;
  // Closing a readmode can also leave a new block at the same depth.
  if (m.blocks.size() == depth && m.block().position == 0 && m.block().kind != Block::Kind::phase)
    m.replaced = before.code;
  m.trace({before.code[before.position].origin, depth, to_utf8(before.code.text(before.position, m.read_until))},
          m.stack().size(),
          [&](Output& output, std::size_t count) { print_items(m, output, std::span(m.stack()).last(count)); });
}

String load(const Machine& m, std::string_view code, std::size_t origin) {
  Items chars;
  chars.reserve(count_chars(code));
  for (const char32_t character : to_utf32(code)) {
    rely_on_source_char(m, character);
    chars.emplace_back(Char{character, origin_at(origin++)});
  }
  return {List(std::move(chars))};
}

class ResSession final : public ReferenceSession<Machine> {
 public:
  using ReferenceSession::ReferenceSession;

  void write_stack(Output& output) override { print_items(machine(), output, machine().stack()); }
  void write_state(Output& output) override { print_state(machine(), output); }

 private:
  void execute(Machine& m, std::string_view code, std::size_t first_origin) override {
    m.blocks.clear();
    m.start_block({load(m, code, first_origin), Block::Kind::program});
    m.trace_start();
    while (!m.blocks.empty()) (m.environment.trace ? traced_step : step)(m);
    rely_on_burial(m);
    m.rely_if(m.stacks.size() > 1, "stacks.left-open");
  }

  [[nodiscard]] MachineView show(const Machine& m) const override { return view_of(m); }

  [[nodiscard]] Fault locate(const Machine& m) const override {
    Fault fault;
    for (auto block = m.blocks.rbegin(); block != m.blocks.rend(); ++block) {
      // A label may be long, and borne by every block.
      const bool is_shown = fault.label_count < Fault::kMaxLabels;
      if (!block->label.empty()) fault.add_label(is_shown ? to_utf8(block->label.text()) : "");
    }
    if (m.blocks.empty() || m.blocks.back().name_start == m.blocks.back().code.size()) return fault;
    const Block& block = m.blocks.back();
    fault.name = to_utf8(block.name());
    fault.offset = block.name_start;
    fault.origin = block.code[block.name_start].origin;
    if (fault.origin == kNoOrigin) fault.block = block.code.text();
    return fault;
  }
};

}  // namespace

std::unique_ptr<Session> start(const Environment& environment) { return start_session<ResSession>(environment); }

std::vector<std::string_view> default_names() { return names_of(all_builtins()); }

}  // namespace rescheck::res::reference
