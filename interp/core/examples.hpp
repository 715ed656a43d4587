#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "interp/core/outcome.hpp"

namespace rescheck {

/// Programs that give one entry good operands and print what it did. Each needs as few other entries as it can, and
/// the alternatives need different ones, so that the entry can be tried on an interpreter that lacks many.
struct OperatorExamples {
  std::string_view name;
  /// The rule that says what the entry does.
  std::string_view rule;
  std::vector<std::string> codes;
  std::string input = {};
  std::vector<Program::File> files = {};
};

/// Another way to write something, for a target that gets the usual way wrong. It need not hold everywhere, since the
/// reference checks each use.
struct Synonym {
  /// The text that takes the place of the first `size` bytes.
  struct Edit {
    std::size_t size;
    std::string text;
  };

  /// The rules that it can rid a program of.
  std::vector<std::string_view> avoids;
  /// Given the code from some point on. Nothing if it does not apply there.
  std::function<std::optional<Edit>(std::string_view code)> edit;
  /// Whether it may print the same item in another form.
  bool changes_output = false;
};

/// Code that makes up for one misreading of a rule. A target that is right with it in place of `usual` breaks that
/// rule.
struct Workaround {
  std::string_view rule;
  std::string_view usual;
  std::string_view code;
};

/// Small programs with which the harness gets to know an interpreter. The reference says what each should do.
struct Examples {
  /// Does nothing.
  std::string_view silent;
  /// Each prints with one operator and leaves the stack empty. Those that print twice come first, since they tell
  /// what follows a print from what comes at exit. One ends with a line feed, and one computes its numbers.
  std::vector<std::string_view> printing;
  /// Each leaves two or more items, and no two leave the same.
  std::vector<std::string_view> leaving_a_stack;
  /// Each ends in an error, of various kinds.
  std::vector<std::string_view> failing;

  /// One for each of `Language::entries`.
  std::vector<OperatorExamples> operators;
  /// A name with no meaning, which shows what the interpreter does with an operator that it lacks.
  std::string_view undefined_name;
  /// Appended to a program, it prints the top item. Empty if nothing can be appended.
  std::string_view print_top = {};
  /// What ends a program, in a language where the end of its text does not.
  std::string_view halt = {};
  /// Optional: pieces of code that each push the items of a final stack, by different operators.
  std::vector<std::string> (*ways_to_push)(std::string_view stack) = nullptr;
  /// Optional: the code, with additions that print the items of its final stack one by one, by different operators.
  std::vector<std::string> (*ways_to_print)(std::string_view code, std::string_view stack) = nullptr;
  /// Optional. The plainest come first.
  std::vector<Synonym> synonyms = {};
  /// Optional: whether breaking a rule could make a program print `actual` in place of `expected`.
  bool (*could_explain)(std::string_view rule, std::string_view expected, std::string_view actual) = nullptr;
  /// Optional: for rules that no program can use apart from others.
  std::vector<Workaround> workarounds = {};
};

}  // namespace rescheck
