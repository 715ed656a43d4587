#pragma once

// The one list of opcodes. It gives the enum, the executor's dispatch table and the text of `res --dump-code`. Each
// opcode is carried out by the function of the same name in executor/.
//
// An entry is X(NAME, FAILURE, OPERANDS, STACK_EFFECT), under a sentence that says what it does.
//
// OPERANDS is how a listing shows the instruction's fields. `a`, `b` and `c` are read, and `to` and `top` are
// written. Each is a register, a constant or a variable. `next` and `other` are instructions.
//
// The stack effect is on the real stack. Most instructions have none, since the top of the stack is in registers.

#include <array>
#include <cstdint>
#include <string_view>

namespace rescheck::res::fast {

/// What happens when an instruction cannot do its work. It has changed nothing by then.
enum class Failure : std::uint8_t {
  /// It always can.
  never,
  /// The stepper takes over from the instruction's snapshot. That is how every error and every limit is reached.
  deoptimise,
  /// The instruction is a guard: the compiler has speculated, and the speculation is wrong this time. Other code is
  /// compiled from the snapshot, and runs instead.
  side_exit,
};

// clang-format off
/// These go on to the instruction after them.
#define RESCHECK_DATA_OPS(X)                                                                                           \
  /* Moves a value, with its reference if it has one. */                                                               \
  X(move,             never,      "{to} <- {a}",                 "--")                                                 \
  /* Copies a value, and makes a new reference if it is a list. */                                                     \
  X(copy,             never,      "{to} <- {a}",                 "--")                                                 \
  /* Drops the reference in a register, if the value is a list. */                                                     \
  X(release,          never,      "{a}",                         "--")                                                 \
  /* `S` or `&O` on a known variable: stores a value, and releases the old one. */                                     \
  X(store,            never,      "{to} <- {a}",                 "--")                                                 \
  /* The same for a variable whose shape is `number`. Fails on anything else. */                                       \
  X(store_number,     deoptimise, "{to} <- {a}",                 "--")                                                 \
  /* Moves a value to the real stack. */                                                                               \
  X(push,             deoptimise, "{a}",                         "-- a")                                               \
  /* Two pushes at once. */                                                                                            \
  X(push_two,         deoptimise, "{a} {b}",                     "-- a b")                                             \
  /* Pushes a value that stays where it is too, with a new reference. */                                               \
  X(push_copy,        deoptimise, "{a}",                         "-- a")                                               \
  /* Moves the top of the real stack to a register. Fails on an empty stack. */                                        \
  X(pop,              deoptimise, "{to}",                        "to --")                                              \
  /* Two pops at once. */                                                                                              \
  X(pop_two,          deoptimise, "{to} {top}",                  "to top --")                                          \
  /* `1r`: moves the bottom of the real stack, which should not be empty, to a register. */                            \
  X(pop_bottom,       side_exit,  "{to}",                        "to ... -- ...")                                      \
  /* Opens a stack of the list `a`, for a `(` that was virtual so far. */                                              \
  X(open_stack,       deoptimise, "{a}",                         "--")                                                 \
                                                                                                                       \
  /* `^`: the lesser number goes to `to`, and the greater to `top`. Fails on a NaN too. */                             \
  X(order,            deoptimise, "{to} {top} <- {a} {b}",       "--")                                                 \
  /* `=`: 1 or 0. */                                                                                                   \
  X(equal,            deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  /* `=` where one operand is known to be a number. */                                                                 \
  X(equal_numbers,    never,      "{to} <- {a} {b}",             "--")                                                 \
  /* 1 if a <= b - c, and otherwise 0. Res has no such operator, and spells it with `^` and `=`. */                    \
  X(at_most,          deoptimise, "{to} <- {a} {b} {c}",         "--")                                                 \
  /* `T`. */                                                                                                           \
  X(type,             never,      "{to} <- {a}",                 "--")                                                 \
  /* `k`. Fails unless the operand is a Unicode scalar value. */                                                       \
  X(to_character,     deoptimise, "{to} <- {a}",                 "--")                                                 \
  /* `o`. Fails unless the operand is a character. */                                                                  \
  X(to_code,          deoptimise, "{to} <- {a}",                 "--")                                                 \
                                                                                                                       \
  /* `]`, `$G` or `)` on items in registers: makes a list of them. */                                                  \
  X(pack,             deoptimise, "{to} <- {items}",             "--")                                                 \
  /* Fails on a bookend, at which `]` would have stopped. */                                                           \
  X(check_no_bookend, deoptimise, "{a}",                         "--")                                                 \
  /* `$S` or `(` on a list that should have `count` items: puts them in as many registers, from `to` on. */            \
  X(unpack,           side_exit,  "{to} <- {a} of {count}",      "--")                                                 \
  /* `$S` on a list of any size. */                                                                                    \
  X(splat,            deoptimise, "{a}",                         "-- ...")                                             \
  /* `$+` of the list `a` and the one item `b`, which goes at the back or at the front. */                             \
  X(append,           deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(prepend,          deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  /* `$+` of two lists. */                                                                                             \
  X(join,             deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  /* `$/`: cuts the list `a` at position `b`. */                                                                       \
  X(slice,            deoptimise, "{to} {top} <- {a} {b}",       "--")                                                 \
  /* `1$/` on a list that should not be empty: gives its first item and the rest. */                                   \
  X(slice_first,      side_exit,  "{to} {top} <- {a}",           "--")                                                 \
  /* `1~$/` on such a list: gives the rest and its last item. */                                                       \
  X(slice_last,       side_exit,  "{to} {top} <- {a}",           "--")                                                 \
  /* Checks the types for a `$/` that is put off, because its parts may never be needed, or for a virtual `(`. */      \
  X(check_slice,      deoptimise, "{a} {b}",                     "--")                                                 \
  /* Makes one such part after all. `form` says which, as for an `Item`. */                                            \
  X(make_part,        deoptimise, "{to} <- {form} {a} {b} {c}",  "--")                                                 \
  /* Checks that the index `b` lies within the list `a`. */                                                            \
  X(check_index,      side_exit,  "{a} {b}",                     "--")                                                 \
  /* `1+` on an index, where a cut at the sum should lie just one item further. A sum that is rounded up does not. */  \
  X(next_index,       side_exit,  "{to} <- {a}",                 "--")                                                 \
  /* The item of the list `a` at the index `b`, which should lie within it. */                                         \
  X(get_item,         side_exit,  "{to} <- {a} {b}",             "--")                                                 \
  /* The list `a` with the item `c` at the index `b`, which should lie within it. */                                   \
  X(set_item,         side_exit,  "{to} <- {a} {b} {c}",         "--")                                                 \
                                                                                                                       \
  /* `E` on a string that should be just the name of an item: gives it. The string is `a`, followed by `b` if there */ \
  /* is one, and is looked up in the namespace `start`. */                                                             \
  X(get_name,         side_exit,  "{to} <- {start} {a} {b}",     "--")                                                 \
  /* The same where it should be the name of an operator made by `&O`: gives its code. */                              \
  X(get_operator,     side_exit,  "{to} <- {start} {a} {b}",     "--")                                                 \
  /* Gives the operator that the constant name `a` should have, with no reference of its own. */                       \
  X(find_operator,    side_exit,  "{to} <- {a}",                 "--")                                                 \
  /* `S` of the item `c` at such a path. It should need no new table, and break no assumption. */                      \
  X(set_name,         side_exit,  "{start} {a} {b} <- {c}",      "--")                                                 \
  /* Checks that the code `a` is the constant `b`, so that it can be inlined. */                                       \
  X(check_code,       side_exit,  "{a} {b}",                     "--")                                                 \
  /* Fails if the instruction before has invalidated the compiled code. */                                             \
  X(check_epoch,      deoptimise, "",                            "--")                                                 \
                                                                                                                       \
  /* `p` or `P`. */                                                                                                    \
  X(print,            deoptimise, "{builtin} {a}",               "--")                                                 \
  /* Calls the stepper's function for any other built-in. */                                                           \
  X(builtin,          deoptimise, "{builtin}",                   "... -- ...")

/// So do these, which also leave their result in a register of the processor.
#define RESCHECK_ARITHMETIC_OPS(X)                                                                                     \
  /* `+`, `-`, `*`, `/` and `%`. They fail unless both operands are numbers. `~` multiplies by -1. */                  \
  X(add,              deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(subtract,         deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(multiply,         deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(divide,           deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(modulo,           deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  /* The same five in the same order, where `a` is the result that the instruction before has left there. */           \
  X(then_add,         deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(then_subtract,    deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(then_multiply,    deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(then_divide,      deoptimise, "{to} <- {a} {b}",             "--")                                                 \
  X(then_modulo,      deoptimise, "{to} <- {a} {b}",             "--")

/// These choose the instruction that runs next. Each segment ends in one.
#define RESCHECK_CONTROL_OPS(X)                                                                                        \
  /* `?` on a number: goes to `next` unless it is 0, and otherwise to `other`. */                                      \
  X(if_nonzero,       deoptimise, "{a} ? {next} : {other}",               "--")                                        \
  /* Each of these is the instruction of that name, fused with the branch on its result. */                            \
  X(if_subtract,      deoptimise, "{to} <- {a} {b} ? {next} : {other}",   "--")                                        \
  X(if_equal,         deoptimise, "{a} {b} ? {next} : {other}",           "--")                                        \
  X(if_equal_numbers, deoptimise, "{a} {b} ? {next} : {other}",           "--")                                        \
  X(if_at_most,       deoptimise, "{a} {b} {c} ? {next} : {other}",       "--")                                        \
  /* `=` with the constant character or bookend `b`, and the branch on that. */                                        \
  X(if_equal_symbol,  deoptimise, "{a} {b} ? {next} : {other}",           "--")                                        \
  /* `z=`, and the branch on that. It ends most loops over a list. */                                                  \
  X(if_empty,         deoptimise, "{a} ? {next} : {other}",               "--")                                        \
  /* Goes to `next`. */                                                                                                \
  X(jump,             deoptimise, "{next}",                               "--")                                        \
  /* Runs the code at `other`, which returns to `next` or `next_with_item`. Fails if the call stack is full. */        \
  X(call,             deoptimise, "{other} then {next} {next_with_item}", "... -- ...")                                \
  /* Runs the string `a` with the label `b`. With no `next` it is a tail call. Fails if `a` is not compiled. */        \
  X(call_unknown,     deoptimise, "{a} {b} then {next} {next_with_item}", "... -- ...")                                \
  /* Returns from the last call. */                                                                                    \
  X(end_block,        never,      "",                                     "--")                                        \
  /* The same with the top item in `a`, which it moves to the first home register. */                                  \
  X(return_item,      never,      "{a}",                                  "--")                                        \
  /* Where the first block returns to. It leaves compiled code, or feeds the next character to a readmode. */          \
  X(end_outermost,    never,      "",                                     "--")                                        \
  /* Always fails. It stands for a name that only the stepper can run. */                                              \
  X(deoptimise,       deoptimise, "",                                     "--")                                        \
  /* Fails once and then becomes a `compile`, for a name that compiles better after the stepper has run it. */         \
  X(deoptimise_once,  deoptimise, "",                                     "--")                                        \
  /* A stub: compiles the code for its snapshot, and is replaced by that code or by a jump to it. */                   \
  X(compile,          deoptimise, "",                                     "--")
// clang-format on

#define RESCHECK_OPS(X) RESCHECK_DATA_OPS(X) RESCHECK_ARITHMETIC_OPS(X) RESCHECK_CONTROL_OPS(X)

/// The compiler tests ranges of these. Control opcodes must come last, from `if_nonzero` on, and `add` to `modulo` must
/// stay in a row.
enum class Op : std::uint8_t {
#define RESCHECK_ENUMERATOR(name, failure, operands, effect) name,
  RESCHECK_OPS(RESCHECK_ENUMERATOR)
#undef RESCHECK_ENUMERATOR
};

/// The branches on numbers leave the last result of arithmetic in its register, so that a loop can carry it into the
/// next round.
constexpr bool keeps_last_result(Op op) {
  return op == Op::if_nonzero || op == Op::if_subtract || op == Op::if_equal_numbers || op == Op::if_at_most;
}

struct OpInfo {
  std::string_view name;
  Failure failure;
  std::string_view operands;
  std::string_view stack_effect;
};

inline constexpr std::array kOps = {
#define RESCHECK_INFO(name, failure, operands, effect) OpInfo{#name, Failure::failure, operands, effect},
    RESCHECK_OPS(RESCHECK_INFO)
#undef RESCHECK_INFO
};

constexpr const OpInfo& info_of(Op op) { return kOps.at(static_cast<std::size_t>(op)); }

}  // namespace rescheck::res::fast
