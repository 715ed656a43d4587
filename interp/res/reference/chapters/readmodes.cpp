#include "interp/res/reference/chapters/chapters.hpp"

namespace rescheck::res::reference {
namespace {

void make_readmode(Machine& m) {
  const auto [open, read, close, path] = peek<String, String, String, String>(m);
  define(m, path, {Readmode({open, read, close})});
  m.drop(4);
}

/// The running block must be the reader.
void start_phase(Machine& m, const String& code) {
  m.rely_if(!m.block().label.empty(), "readmode.phase-block");
  m.start_block({code, Block::Kind::phase});
}

std::optional<std::size_t> innermost_reader(const Machine& m) {
  for (std::size_t index = m.blocks.size(); index-- > 0;) {
    m.rely_if(m.blocks[index].history.is_closing, "readmode.closed-in-close");
    if (m.blocks[index].readmode) return index;
  }
  return std::nullopt;
}

/// Ends the blocks above the innermost reader, so that it is the running block. False when there is none.
bool return_to_reader(Machine& m) {
  const auto reader = innermost_reader(m);
  if (!reader) return false;
  rely_on_close(m, *reader);
  m.end_blocks_from(*reader + 1);
  return true;
}

void run_close_phase(Machine& m) {
  const String close = (*m.block().readmode)->close;
  m.block().readmode.reset();
  start_phase(m, close);
}

void close_readmode(Machine& m) {
  if (!return_to_reader(m)) return m.rely("readmode.close-outside");
  run_close_phase(m);
}

void close_and_step_back(Machine& m) {
  if (!return_to_reader(m)) return m.rely("readmode.close-back-outside");
  m.rely_if(m.block().position == m.block().name_end, "readmode.back-in-open");
  --m.block().position;
  run_close_phase(m);
}

}  // namespace

void open_readmode(Machine& m, const Readmode& readmode) {
  m.rely("readmode.open");
  m.rely_if(m.is_recording() && innermost_reader(m), "readmode.nested");
  m.block().readmode = readmode;
  start_phase(m, readmode->open);
}

void feed_readmode(Machine& m) {
  if (m.block().at_end()) {
    m.fail("readmode.unterminated", "unterminated-readmode", "the block ends before the readmode is closed");
  }
  m.rely("readmode.read");
  m.push(m.read_char());
  start_phase(m, (*m.block().readmode)->read);
}

Builtins readmode_builtins() {
  return {
      {"&R", "readmode.make", make_readmode},
      {"&C", "readmode.close", close_readmode},
      {"&c", "readmode.close-back", close_and_step_back},
  };
}

}  // namespace rescheck::res::reference
