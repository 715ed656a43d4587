#pragma once

#include <memory>
#include <random>
#include <set>

#include "interp/core/reference_machine.hpp"
#include "interp/rufunge/canvas.hpp"

namespace rescheck::rufunge {

/// What `P` has loaded. With no canvas, it is the native `str::length`.
struct Subprogram {
  MeteredString name;
  std::shared_ptr<Canvas> canvas;
};

/// The main program, or a call that is under way.
struct Activation {
  Subprogram subprogram;
  Cursor cursor = {};
  MeteredMap<Value, Subprogram> bindings = {};
  /// How many values `L` has hidden.
  std::size_t floor = 0;
};

/// What the record of rules needs to remember, and nothing else reads.
struct History {
  std::set<std::string> loaded;
  std::set<Value> bound;
  bool has_checked_module = false;
  bool has_read_number = false;
  bool has_run_backtick = false;
  bool has_compared = false;
};

/// The whole state of a Rufunge program.
struct Machine : ReferenceMachine {
  explicit Machine(const Environment& world) : ReferenceMachine(world), random(world.seed) {}

  MeteredVector<Value> stack;
  /// The main program comes first.
  MeteredVector<Activation> activations;
  std::mt19937 random;
  bool has_ended = false;
  History history;

  [[nodiscard]] Activation& current() { return activations.back(); }
  [[nodiscard]] const Activation& current() const { return activations.back(); }
  [[nodiscard]] Canvas& canvas() const { return *current().subprogram.canvas; }
  [[nodiscard]] Cursor& cursor() { return current().cursor; }

  Value pop();
  /// Modulo 2^32.
  void push(std::int64_t value);

  /// A cell of the canvas that is running.
  [[nodiscard]] Value read(Position position) const;

  /// Moves the cursor on by one cell, as one step.
  void advance();
  /// Moves on, and reads the cell there.
  Value next_cell();

  /// Makes a canvas of a text.
  [[nodiscard]] std::shared_ptr<Canvas> load(std::string_view text, std::size_t first_origin = kNoOrigin) const;
};

using Builtin = BuiltinOf<Machine>;
using Builtins = std::vector<Builtin>;

}  // namespace rescheck::rufunge
