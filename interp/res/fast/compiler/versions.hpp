#pragma once

#include <list>
#include <map>
#include <utility>
#include <vector>

#include "interp/res/fast/compiler/state.hpp"

namespace rescheck::res::fast {

struct Instruction;

/// The code for one point of a program, which expects the top of the stack in a certain *layout*: which items are
/// constants, and what is known of the others, each of which is in its home register.
struct Version {
  std::vector<Item> layout;
  /// The version whose code first led here.
  const Version* parent = nullptr;
  /// Null until it is compiled.
  Instruction* entry = nullptr;
  /// A second copy of the code, for the branches that have just computed the number that it starts with. The place of
  /// that number is `chained_place`.
  Instruction* chained_entry = nullptr;
  const Value* chained_place = nullptr;
};

/// Lazy basic-block versioning: a point is compiled once for each layout that really reaches it, up to a few. A loop's
/// first round pops what the loop needs, and from the second on all of that stays in registers.
class Versions {
 public:
  /// The version that code in this state should go on to. Every item must fit a register. `homes` is the first of the
  /// home registers.
  Version& choose(const State& state, Value* homes);

  /// The layout that keeps all that is worth knowing about a stack.
  static std::vector<Item> layout_of(const std::vector<Item>& stack, Value* homes);

 private:
  /// The blocks, and the constant on top of the stack if there is one: that is usually the code to run next.
  using Point = std::pair<std::vector<Block>, const Value*>;

  /// States point to versions, and in a list those never move.
  std::map<Point, std::list<Version>> points_;
};

}  // namespace rescheck::res::fast
