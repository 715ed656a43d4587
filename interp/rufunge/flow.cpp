#include "interp/rufunge/operators.hpp"

namespace rescheck::rufunge {
namespace {

template <Direction kDirection>
void turn(Machine& m) {
  m.cursor().direction = kDirection;
}

template <Direction kIfZero, Direction kOtherwise>
void branch(Machine& m) {
  m.cursor().direction = m.pop() == 0 ? kIfZero : kOtherwise;
}

/// Where a cursor comes to something other than spaces and arrows, if it does so soon and within the text.
std::optional<Cursor> first_stop(const Machine& m, Cursor cursor) {
  constexpr std::string_view kArrows = ">v<^";
  constexpr int kMaxCells = 64;
  for (int count = 0; count < kMaxCells; ++count) {
    cursor.position = cursor.position.toward(cursor.direction);
    const Value cell = m.canvas().at(cursor.position);
    if (!m.canvas().is_in_text(cursor.position) || cell > 0x7F || m.current().bindings.contains(cell)) break;
    const std::size_t arrow = kArrows.find(static_cast<char>(cell));
    if (arrow != std::string_view::npos) {
      cursor.direction = static_cast<Direction>(arrow);
    } else if (cell != ' ') {
      return cursor;
    }
  }
  return std::nullopt;
}

/// Whether every way out of this `?` leads back to it or on to the same place, so that chance decides nothing.
bool do_all_ways_meet(const Machine& m) {
  const Position here = m.current().cursor.position;
  std::optional<Cursor> meeting;
  for (const Direction direction : {Direction::right, Direction::down, Direction::left, Direction::up}) {
    const std::optional<Cursor> stop = first_stop(m, {here, direction});
    if (stop && stop->position == here) continue;
    if (!stop || (meeting && meeting != stop)) return false;
    meeting = stop;
  }
  return true;
}

void turn_at_random(Machine& m) {
  m.rely_if(m.is_recording() && !do_all_ways_meet(m), "flow.random-sequence");
  m.cursor().direction = static_cast<Direction>(m.random() % 4);
}

void bridge(Machine& m) {
  const Value cell = m.next_cell();
  m.rely_if(cell == ' ' || operator_for(cell) == nullptr, "flow.bridge-one-cell");
  m.rely_if(cell == '"' || cell == '`' || cell == '\'' || cell == '[', "flow.bridge-one-cell");
}

void skip(Machine& m) {
  const Position start = m.cursor().position;
  m.rely_if(m.cursor().direction != Direction::right, "skip.any-direction");
  for (Value cell = 0; (cell = m.next_cell()) != ']';) {
    if (m.cursor().position == start) m.fail("skip.unclosed", "unclosed-skip", "there is no `]` in this direction");
    m.rely_if(cell == '"' || cell == '#', "skip.blind");
  }
}

void do_nothing(Machine& /*m*/) {}

void end_program(Machine& m) {
  m.rely_if(m.activations.size() > 1, "call.exit");
  m.has_ended = true;
}

}  // namespace

Builtins flow_operators() {
  using enum Direction;
  return {
      {" ", "canvas.blank", do_nothing},
      {">", "flow.turn", turn<right>},
      {"v", "flow.turn", turn<down>},
      {"<", "flow.turn", turn<left>},
      {"^", "flow.turn", turn<up>},
      {"_", "flow.horizontal-if", branch<right, left>},
      {"|", "flow.vertical-if", branch<down, up>},
      {"?", "flow.random", turn_at_random},
      {"#", "flow.bridge", bridge},
      {"[", "skip.to-bracket", skip},
      {"]", "skip.stray-bracket", do_nothing},
      {"@", "flow.exit", end_program},
  };
}

}  // namespace rescheck::rufunge
