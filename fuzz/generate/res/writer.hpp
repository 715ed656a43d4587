#pragma once

#include <map>
#include <string>
#include <vector>

#include "fuzz/generate/dialect.hpp"

namespace rescheck::res::generator {

using fuzz::join;

enum class Kind { any, number, character, list };

/// What is certain about an item.
struct Shape {
  Kind kind = Kind::any;
  /// For a list.
  Kind items = Kind::any;
  std::size_t min_size = 0;

  [[nodiscard]] bool fits(const Shape& wanted) const {
    return wanted.kind == Kind::any ||
           (kind == wanted.kind && min_size >= wanted.min_size && (wanted.items == Kind::any || items == wanted.items));
  }
};

using Shapes = std::vector<Shape>;

inline constexpr Shape kAny = {};
inline constexpr Shape kNumber = {Kind::number};
inline constexpr Shape kCharacter = {Kind::character};
inline constexpr Shape kList = {Kind::list};
inline constexpr Shape kText = {Kind::list, Kind::character};

inline Kind common_kind(Kind one, Kind other) { return one == other ? one : Kind::any; }

struct Variable {
  std::string name;
  Shape shape;
  bool is_counter = false;
};

struct Operator {
  std::string name;
  Shapes takes;
  Shapes gives;
};

/// A block that `R` may leave, once the stack from `base` up is as the code after that block expects.
struct Exit {
  std::string label;
  std::size_t base;
  Shapes gives;
};

/// What is known at the place where code is being written.
struct Scope {
  /// The known top of the stack. Items below the floor may be copied, but must stay where they are.
  Shapes stack = {};
  std::size_t floor = 0;
  /// How often the code here may run.
  std::size_t repeats = 1;
  std::size_t nesting = 0;
  /// Only the first so many operators may be called, which rules out endless recursion.
  std::size_t callable = SIZE_MAX;
  std::vector<Exit> exits = {};
};

/// How much work a program may be given. One of each list is drawn.
struct Scale {
  std::vector<std::size_t> max_repeats;
  std::vector<std::size_t> statements;
};

const Scale& full_scale();

struct Writer;

/// One way to write a statement.
struct Production {
  void (*write)(Writer&);
  std::size_t weight;
  /// Without these rules it is not used.
  std::vector<std::string_view> needs = {};
  /// Whether it holds other statements.
  bool nests = false;
};
using Productions = std::vector<Production>;

Productions data_productions();
Productions control_productions();
Productions name_productions();
Productions structure_productions();

/// Writes a program while it tracks the types on the stack. Each program draws its own few productions and habits
/// (swarm testing), since a bug that needs one thing done often hides from programs that do a little of everything.
struct Writer {
  Writer(fuzz::Choices& source, const fuzz::RuleFilter& filter, const Scale& scale = full_scale());

  fuzz::Choices& choices;
  const fuzz::RuleFilter& allows;
  Scope scope;
  std::string code;
  /// Definitions, which run before the code.
  std::string prelude;
  std::string input;
  std::vector<Variable> variables;
  std::vector<Operator> operators;
  /// Copies of built-ins that stand in for them.
  std::map<std::string, std::string, std::less<>> aliases;
  std::size_t statements_left = 0;
  std::size_t max_repeats;
  bool has_edge_numbers;
  bool has_unicode;
  bool has_long_lists;

  [[nodiscard]] std::size_t free_items() const { return scope.stack.size() - scope.floor; }
  Shape& from_top(std::size_t places) { return scope.stack[scope.stack.size() - 1 - places]; }

  /// Writes code that replaces so many items by these.
  void emit(std::string_view text, std::size_t taken = 0, const Shapes& given = {});
  /// The name of a built-in, or that of a copy.
  std::string spell(std::string_view builtin);

  /// Brings items of these shapes to the top, by moving, copying or making them.
  void provide(const Shapes& wanted);
  void provide_one(const Shape& wanted, std::size_t pinned);
  /// Leaves exactly these shapes from `base` up.
  void settle(std::size_t base, const Shapes& wanted);
  void dig(std::size_t places);
  void bury(std::size_t places);
  void discard();

  void statement();
  void statements(std::size_t most);

  /// The code that `write` produces one level further in. Afterwards the scope is as it was.
  std::string nested(const std::function<void()>& write);
  /// Statements that turn the stack from `base` up into these shapes.
  std::string body(std::size_t base, const Shapes& gives);
  /// Statements that turn `takes` into `gives` and know of nothing beneath.
  std::string detached_body(const Shapes& takes, const Shapes& gives, std::size_t repeats = 1);

  /// A name that nothing has yet.
  std::string new_name();
  Shape any_shape();
  Shapes any_shapes(std::size_t most);

 private:
  bool reuse(const Shape& wanted, std::size_t pinned);

  std::vector<const Production*> enabled_;
  std::vector<std::string> names_;
  std::string_view sink_;
  bool is_spaced_;
  bool has_short_names_;
};

// In literals.cpp.
std::string whole_number(std::size_t number);
std::string some_text(Writer& w, std::size_t length);
std::string path_of(Writer& w, const std::string& name);
std::string boundary_value(fuzz::Choices& choices);
void write_literal(Writer& w, const Shape& wanted);

/// Code that may well fail, or lean on a rule that a well-typed program never meets.
void write_mistake(Writer& w);

Program generate(fuzz::Choices& choices, const fuzz::RuleFilter& allows);
Program generate_briefly(fuzz::Choices& choices);
std::optional<fuzz::Law> state_law(fuzz::Choices& choices);
std::vector<std::string> fold_constants(std::string_view code);

}  // namespace rescheck::res::generator
