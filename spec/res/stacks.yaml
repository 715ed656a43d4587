# The stack operators, and the stack of stacks.
format: 1
language: res
cases:
  # `:` duplicates
  - id: stacks/dup-copies-only-the-top
    level: must
    rules: [stack.dup]
    code: '1 2:'
    stack: '[1 2 2]'

  - id: stacks/dup-prints
    level: must
    rules: [stack.dup]
    code: '12:ppp'
    stdout: '221'

  - id: stacks/dup-character
    level: must
    rules: [stack.dup]
    code: "'a:"
    stack: "['a' 'a']"

  - id: stacks/dup-nested-list
    level: must
    rules: [stack.dup]
    code: '[1 [2]]:'
    stack: '[[1 [2]] [1 [2]]]'

  - id: stacks/dup-bookend-opens-a-second-list
    level: must
    rules: [stack.dup]
    code: '[:1]2]'
    stack: '[[[1] 2]]'

  - id: stacks/dup-on-empty-stack
    level: should
    rules: [error.underflow]
    code: ':'
    error: stack-underflow

  # `\` swaps
  - id: stacks/swap-only-the-top-two
    level: must
    rules: [stack.swap]
    code: '1 2 3\'
    stack: '[1 3 2]'

  - id: stacks/swap-prints
    level: must
    rules: [stack.swap]
    code: '12\pp'
    stdout: '12'

  - id: stacks/swap-twice-restores
    level: must
    rules: [stack.swap]
    code: '1 2\\'
    stack: '[1 2]'

  - id: stacks/swap-different-types
    level: must
    rules: [stack.swap]
    code: '''a [1 2]\'
    stack: "[[1 2] 'a']"

  - id: stacks/swap-moves-item-past-bookend
    level: must
    rules: [stack.swap]
    code: '1 [\ 2]'
    stack: '[[1 2]]'

  - id: stacks/swap-does-not-escape-next-character
    level: must
    rules: [stack.swap]
    code: '1 2\"ab"'
    stack: "[2 1 ['a' 'b']]"

  - id: stacks/swap-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '\'
    error: stack-underflow

  - id: stacks/swap-one-operand-short
    level: should
    rules: [error.underflow]
    code: '1 \'
    error: stack-underflow

  # x drops
  - id: stacks/drop-only-the-top
    level: must
    rules: [stack.drop]
    code: '1 2 3x'
    stack: '[1 2]'

  - id: stacks/drop-prints
    level: must
    rules: [stack.drop]
    code: '12xp'
    stdout: '1'

  - id: stacks/drop-last-item
    level: must
    rules: [stack.drop]
    code: "'ax"
    stack: '[]'

  - id: stacks/drop-whole-list
    level: must
    rules: [stack.drop]
    code: '1 [2 3]x'
    stack: '[1]'

  - id: stacks/drop-bookend
    level: must
    rules: [stack.drop]
    code: '[1 [x 2]'
    stack: '[[1 2]]'

  - id: stacks/drop-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'x'
    error: stack-underflow

  # B buries
  - id: stacks/dig-undoes-bury
    level: must
    rules: [stack.bury, stack.dig]
    code: '4 5 6 7 8 2B2D'
    stack: '[4 5 6 7 8]'

  - id: stacks/bury-then-dig-prints
    level: must
    rules: [stack.bury]
    code: '45672B2Dpppp'
    stdout: '7654'

  - id: stacks/dig-undoes-deep-bury-of-list
    level: must
    rules: [stack.bury, stack.dig]
    code: '1 2 3 4 5 6 7 8 9 "ab" 7B7D'
    stack: "[1 2 3 4 5 6 7 8 9 ['a' 'b']]"

  - id: stacks/bury-zero-changes-nothing
    level: should
    rules: [stack.places, stack.bury]
    code: '5 6 7 0B'
    stack: '[5 6 7]'

  - id: stacks/bury-one-prints-swapped
    level: should
    rules: [stack.places]
    code: '121Bpp'
    stdout: '12'

  - id: stacks/bury-zero-with-one-item
    level: should
    rules: [stack.places, stack.bury]
    code: '7 0B'
    stack: '[7]'

  - id: stacks/bury-one-swaps
    level: should
    rules: [stack.places, stack.bury]
    code: '5 6 7 1B'
    stack: '[5 7 6]'

  - id: stacks/bury-keeps-order-of-the-rest
    level: should
    rules: [stack.bury, stack.places]
    code: '4 5 6 7 8 3B'
    stack: '[4 8 5 6 7]'

  - id: stacks/bury-to-the-bottom
    level: should
    rules: [stack.places, stack.bury]
    code: '5 6 7 2B'
    stack: '[7 5 6]'

  - id: stacks/bury-counts-list-as-one-place
    level: should
    rules: [stack.bury, stack.places]
    code: "5 [6 7] 8 'a 2B"
    stack: "[5 'a' [6 7] 8]"

  - id: stacks/bury-passes-bookend
    level: should
    rules: [stack.bury, stack.places]
    code: '5 [ 6 7 2B]'
    stack: '[5 7 [6]]'

  - id: stacks/bury-bookend
    level: should
    rules: [stack.bury, stack.places]
    code: '5 6 7 [ 2B]'
    stack: '[5 [6 7]]'

  - id: stacks/bury-negative-zero-is-zero
    level: should
    rules: [stack.places, number.double]
    code: '6 7 0~B'
    stack: '[6 7]'

  - id: stacks/bury-past-255-places
    level: should
    rules: [stack.bury, stack.places]
    code: '[0]:$+:$+:$+:$+:$+:$+:$+:$+$S 7 #d256B #d256$Gx'
    stack: '[7]'

  - id: stacks/bury-one-past-the-bottom
    level: may
    rules: [count.beyond-stack]
    code: '5 6 7 3B'
    error: stack-underflow

  - id: stacks/bury-count-does-not-wrap-at-32-bits
    level: may
    rules: [count.beyond-stack]
    code: '5 6 7 #x100000001B'
    error: stack-underflow

  - id: stacks/bury-rejects-negative
    level: may
    rules: [count.whole]
    code: '5 6 7 1~B'
    error: bad-value

  - id: stacks/bury-rejects-fraction
    level: may
    rules: [count.whole]
    code: '5 6 7 3 2/B'
    error: bad-value

  - id: stacks/bury-rejects-nan
    level: may
    rules: [count.whole]
    code: '5 6 7 0 0/B'
    error: bad-value

  - id: stacks/bury-rejects-infinity
    level: may
    rules: [count.whole]
    code: '5 6 7 1 0/B'
    error: bad-value

  - id: stacks/bury-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'B'
    error: stack-underflow

  - id: stacks/bury-one-operand-short
    level: should
    rules: [error.underflow]
    code: '0 B'
    error: stack-underflow

  - id: stacks/bury-rejects-bookend-as-count
    level: should
    rules: [error.type]
    code: '5 6 7 [ B'
    error: type-error

  - id: stacks/bury-rejects-character-as-count
    level: should
    rules: [error.type]
    code: "5 6 7 '1 B"
    error: type-error

  - id: stacks/bury-rejects-list-as-count
    level: should
    rules: [error.type]
    code: '5 6 7 [1] B'
    error: type-error

  # D digs
  - id: stacks/dig-zero-changes-nothing
    level: should
    rules: [stack.places, stack.dig]
    code: '5 6 7 0D'
    stack: '[5 6 7]'

  - id: stacks/dig-zero-with-one-item
    level: should
    rules: [stack.places, stack.dig]
    code: '7 0D'
    stack: '[7]'

  - id: stacks/dig-one-swaps
    level: should
    rules: [stack.places, stack.dig]
    code: '5 6 7 1D'
    stack: '[5 7 6]'

  - id: stacks/dig-moves-and-keeps-order-of-the-rest
    level: should
    rules: [stack.dig, stack.places]
    code: '4 5 6 7 8 3D'
    stack: '[4 6 7 8 5]'

  - id: stacks/dig-after-bury-of-one-prints
    level: must
    rules: [stack.dig]
    code: '5671B1Dppp'
    stdout: '765'

  - id: stacks/dig-from-the-bottom
    level: should
    rules: [stack.places, stack.dig]
    code: '5 6 7 2D'
    stack: '[6 7 5]'

  - id: stacks/dig-picks-by-place-not-by-value
    level: should
    rules: [stack.dig, stack.places]
    code: '7 5 7 6 7 8 3D'
    stack: '[7 5 6 7 8 7]'

  - id: stacks/dig-counts-list-as-one-place
    level: should
    rules: [stack.dig, stack.places]
    code: '[5] [6 7] 8 2D'
    stack: '[[6 7] 8 [5]]'

  - id: stacks/dig-passes-bookend
    level: should
    rules: [stack.dig, stack.places]
    code: '5 [ 6 2D]'
    stack: '[[6 5]]'

  - id: stacks/dig-bookend
    level: should
    rules: [stack.dig, stack.places]
    code: '[ 5 6 2D 7]'
    stack: '[5 6 [7]]'

  - id: stacks/dig-finds-buried-item-after-other-work
    level: should
    rules: [stack.dig, stack.bury]
    code: '3 4 5 ''a 2B ~\~ 2D'
    stack: "[3 -5 -4 'a']"

  - id: stacks/dig-past-255-places
    level: should
    rules: [stack.dig, stack.places]
    code: '9 7 [0]:$+:$+:$+:$+:$+:$+:$+:$+$S #d256D p #d256$Gx'
    stdout: '7'
    stack: '[9]'

  - id: stacks/dig-one-past-the-bottom
    level: may
    rules: [count.beyond-stack]
    code: '5 6 7 3D'
    error: stack-underflow

  - id: stacks/dig-zero-with-no-item
    level: may
    rules: [count.beyond-stack]
    code: '0D'
    error: stack-underflow

  - id: stacks/dig-count-does-not-wrap-at-64-bits
    level: may
    rules: [count.beyond-stack]
    code: '5 6 7 #x10000000000000000D'
    error: stack-underflow

  - id: stacks/dig-rejects-negative
    level: may
    rules: [count.whole]
    code: '5 6 7 1~D'
    error: bad-value

  - id: stacks/dig-rejects-fraction
    level: may
    rules: [count.whole]
    code: '5 6 7 1 2/D'
    error: bad-value

  - id: stacks/dig-rejects-nan
    level: may
    rules: [count.whole]
    code: '5 6 7 0 0/D'
    error: bad-value

  - id: stacks/dig-rejects-infinity
    level: may
    rules: [count.whole]
    code: '5 6 7 1 0/D'
    error: bad-value

  - id: stacks/dig-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'D'
    error: stack-underflow

  - id: stacks/dig-rejects-bookend
    level: should
    rules: [error.type]
    code: '5 6 7 [ D'
    error: type-error

  - id: stacks/dig-rejects-character
    level: should
    rules: [error.type]
    code: "5 6 7 '1 D"
    error: type-error

  - id: stacks/dig-rejects-list
    level: should
    rules: [error.type]
    code: '5 6 7 [1] D'
    error: type-error

  # r rotates
  - id: stacks/rotate-by-zero
    level: must
    rules: [rotate.cycle]
    code: '5 6 7 0r'
    stack: '[5 6 7]'

  - id: stacks/rotate-prints
    level: must
    rules: [rotate.cycle]
    code: '121rpp'
    stdout: '12'

  - id: stacks/rotate-two-items
    level: must
    rules: [rotate.cycle]
    code: '5 6 1r'
    stack: '[6 5]'

  - id: stacks/rotate-brings-bottom-to-top
    level: should
    rules: [rotate.direction]
    code: '1 2 3 1rp'
    stdout: '1'

  - id: stacks/rotate-by-half
    level: must
    rules: [rotate.cycle]
    code: '4 5 6 7 8 9 3r'
    stack: '[7 8 9 4 5 6]'

  - id: stacks/rotate-by-whole-size
    level: must
    rules: [rotate.cycle]
    code: '5 6 7 3r'
    stack: '[5 6 7]'

  - id: stacks/rotate-one-item
    level: must
    rules: [rotate.cycle]
    code: '7 1r'
    stack: '[7]'

  - id: stacks/rotate-moves-lists-whole
    level: must
    rules: [rotate.cycle]
    code: "[1 2] 'a z 5 2r"
    stack: "[[] 5 [1 2] 'a']"

  - id: stacks/rotate-moves-bookends-too
    level: must
    rules: [rotate.cycle]
    code: '5 6 [ 7 2r]'
    stack: '[[7 5 6]]'

  - id: stacks/rotate-takes-from-the-bottom
    level: should
    rules: [rotate.direction]
    code: '5 6 7 8 9 1r'
    stack: '[6 7 8 9 5]'

  - id: stacks/rotate-keeps-order-of-moved-items
    level: should
    rules: [rotate.direction, rotate.cycle]
    code: '5 6 7 8 9 2r'
    stack: '[7 8 9 5 6]'

  - id: stacks/rotate-by-one-less-than-size
    level: should
    rules: [rotate.direction]
    code: '5 6 7 8 9 4r'
    stack: '[9 5 6 7 8]'

  - id: stacks/rotate-negative-takes-from-the-top
    level: should
    rules: [rotate.negative]
    code: '5 6 7 8 9 2~r'
    stack: '[8 9 5 6 7]'

  - id: stacks/rotate-by-negative-half
    level: should
    rules: [rotate.negative]
    code: '1 2 1~rp'
    stdout: '1'

  - id: stacks/rotate-negative-whole-size
    level: should
    rules: [rotate.negative]
    code: '5 6 7 3~r'
    stack: '[5 6 7]'

  - id: stacks/rotate-negative-undoes-positive
    level: should
    rules: [rotate.negative]
    code: '5 6 7 8 9 3r 3~r'
    stack: '[5 6 7 8 9]'

  - id: stacks/rotate-by-one-more-than-size
    level: should
    rules: [rotate.wraps]
    code: '5 6 7 4r'
    stack: '[6 7 5]'

  - id: stacks/rotate-by-multiple-of-size
    level: should
    rules: [rotate.wraps]
    code: '5 6 7 9r'
    stack: '[5 6 7]'

  - id: stacks/rotate-negative-wraps
    level: should
    rules: [rotate.wraps, rotate.negative]
    code: '5 6 7 7~r'
    stack: '[7 5 6]'

  - id: stacks/rotate-two-items-three-times
    level: should
    rules: [rotate.wraps]
    code: '1 2 3rp'
    stdout: '1'

  # 2^32 leaves 1 when divided by 3.
  - id: stacks/rotate-count-past-32-bits
    level: may
    rules: [rotate.wraps]
    note: An interpreter that moves one item at a time cannot finish it, hence its level.
    code: '5 6 7 #x100000000r'
    stack: '[6 7 5]'

  - id: stacks/rotate-empty-stack-by-zero
    level: should
    rules: [rotate.empty]
    code: '0r'
    stack: '[]'

  - id: stacks/rotate-of-nothing-goes-on
    level: should
    rules: [rotate.empty]
    code: '1r7p'
    stdout: '7'

  - id: stacks/rotate-empty-stack
    level: should
    rules: [rotate.empty]
    code: '3r 2~r'
    stack: '[]'

  - id: stacks/rotate-cuts-fraction-down
    level: should
    rules: [rotate.truncates]
    code: '5 6 7 8 9 7 4/r'
    stack: '[6 7 8 9 5]'

  - id: stacks/rotate-cuts-negative-fraction-up
    level: should
    rules: [rotate.truncates, rotate.negative]
    code: '5 6 7 8 9 7~ 4/r'
    stack: '[9 5 6 7 8]'

  - id: stacks/rotate-two-items-by-fraction
    level: should
    rules: [rotate.truncates]
    code: '1 2 3 2/rp'
    stdout: '1'

  - id: stacks/rotate-by-small-negative-fraction-is-zero
    level: should
    rules: [rotate.truncates]
    code: '5 6 7 3~ 4/r'
    stack: '[5 6 7]'

  - id: stacks/rotate-by-nan-is-zero
    level: should
    rules: [rotate.truncates]
    code: '5 6 7 0 0/r'
    stack: '[5 6 7]'

  - id: stacks/rotate-by-infinity-is-zero
    level: should
    rules: [rotate.truncates]
    code: '5 6 7 1 0/r'
    stack: '[5 6 7]'

  - id: stacks/rotate-by-negative-infinity-is-zero
    level: should
    rules: [rotate.truncates]
    code: '5 6 7 1 0/~r'
    stack: '[5 6 7]'

  - id: stacks/rotate-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'r'
    error: stack-underflow

  - id: stacks/rotate-rejects-bookend
    level: should
    rules: [error.type]
    code: '5 6 7 [ r'
    error: type-error

  - id: stacks/rotate-rejects-character
    level: should
    rules: [error.type]
    code: "5 6 7 '1 r"
    error: type-error

  - id: stacks/rotate-rejects-list
    level: should
    rules: [error.type]
    code: '5 6 7 [1] r'
    error: type-error

  # `(` enters a list
  - id: stacks/enter-puts-last-item-on-top
    level: must
    rules: [stacks.enter]
    code: '[1 2 3](ppp)'
    stdout: '321'

  - id: stacks/enter-reaches-the-item
    level: must
    rules: [stacks.enter]
    code: '[7](p)'
    stdout: '7'

  - id: stacks/enter-removes-the-list
    level: must
    rules: [stacks.enter]
    code: '9 [1](x)p p'
    stdout: '[]9'

  - id: stacks/enter-string-gives-characters
    level: must
    rules: [stacks.enter]
    code: '"ab"(pp)'
    stdout: "'b''a'"

  - id: stacks/enter-keeps-inner-lists-whole
    level: must
    rules: [stacks.enter]
    code: '[1 [2 3]](p)'
    stdout: '[2 3]'

  - id: stacks/enter-then-compute
    level: must
    rules: [stacks.enter, stacks.leave]
    code: '9 [1 7 2](-)'
    stack: '[9 [1 5]]'

  - id: stacks/enter-empty-list-then-push
    level: must
    rules: [stacks.enter, stacks.leave]
    code: '9 z(1 2)'
    stack: '[9 [1 2]]'

  - id: stacks/enter-inner-list
    level: must
    rules: [stacks.enter, stacks.leave]
    code: '[1 [2 3]]((+)4)'
    stack: '[[1 [5] 4]]'

  - id: stacks/enter-two-lists-in-turn
    level: must
    rules: [stacks.enter, stacks.leave]
    code: '[1][2](3)\(4)'
    stack: '[[2 3] [1 4]]'

  - id: stacks/enter-keeps-bookend-item
    level: must
    rules: [stacks.enter, list.make]
    code: '[ 1$G(3])'
    stack: '[[[3]]]'

  - id: stacks/enter-shares-the-namespace
    level: must
    rules: [stacks.enter, define.store]
    code: '5"V"S z(V 6"W"S) W'
    stack: '[[5] 6]'

  - id: stacks/enter-128-deep
    level: must
    rules: [stacks.enter, stacks.leave]
    code: '9 "z(":$+:$+:$+:$+:$+:$+:$+E ")":$+:$+:$+:$+:$+:$+:$+E T'
    stack: '[9 3]'

  - id: stacks/enter-512-deep
    level: may
    rules: [list.deep, stacks.enter, stacks.leave]
    code: '9 "z(":$+:$+:$+:$+:$+:$+:$+:$+:$+E ")":$+:$+:$+:$+:$+:$+:$+:$+:$+E T'
    stack: '[9 3]'

  - id: stacks/enter-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '('
    error: stack-underflow

  - id: stacks/enter-rejects-bookend
    level: should
    rules: [error.type]
    code: '[ ('
    error: type-error

  - id: stacks/enter-rejects-number
    level: should
    rules: [error.type]
    code: '1 ('
    error: type-error

  - id: stacks/enter-rejects-character
    level: should
    rules: [list.not-char, error.type]
    code: "'1 ("
    error: type-error

  # `)` leaves it
  - id: stacks/leave-keeps-order
    level: must
    rules: [stacks.leave]
    code: 'z(1 2 3)p'
    stdout: '[1 2 3]'

  - id: stacks/leave-after-string
    level: must
    rules: [stacks.leave]
    code: '"ab"()P'
    stdout: 'ab'

  - id: stacks/leave-empty-stack-gives-empty-list
    level: must
    rules: [stacks.leave]
    code: 'z()p'
    stdout: '[]'

  - id: stacks/leave-with-one-item-gives-list
    level: must
    rules: [stacks.leave]
    code: 'z(7)p'
    stdout: '[7]'

  - id: stacks/leave-restores-outer-items
    level: must
    rules: [stacks.leave]
    code: '1 2 z(3)ppp'
    stdout: '[3]21'

  - id: stacks/leave-closes-one-level
    level: must
    rules: [stacks.leave]
    code: 'z(1 z(2)3)p'
    stdout: '[1 [2] 3]'

  - id: stacks/leave-after-enter-changes-nothing
    level: must
    rules: [stacks.leave, stacks.enter]
    code: "[1 'a [2]]()"
    stack: "[[1 'a' [2]]]"

  - id: stacks/leave-does-not-stop-at-bookend
    level: must
    rules: [stacks.leave]
    code: 'z(1 [ 2)$S]'
    stack: '[1 [2]]'

  - id: stacks/leave-stack-entered-by-a-finished-block
    level: must
    rules: [stacks.leave, block.exec]
    code: '{[1](}E 2)'
    stack: '[[1 2]]'

  - id: stacks/leave-from-inside-a-block
    level: must
    rules: [stacks.leave, block.exec]
    code: '[1]({2)}E 3'
    stack: '[[1 2] 3]'

  - id: stacks/leave-empty-base-stack
    level: should
    rules: [stacks.base]
    code: ')'
    error: base-stack

  - id: stacks/leave-base-stack-with-items
    level: should
    rules: [stacks.base]
    code: '1 2)'
    error: base-stack

  - id: stacks/leave-once-too-often
    level: should
    rules: [stacks.base]
    code: 'z())'
    error: base-stack

  - id: stacks/leave-is-not-matched-by-bookend
    level: should
    rules: [stacks.base]
    code: '[1 2)'
    error: base-stack

  - id: stacks/program-may-end-inside-list
    level: should
    rules: [stacks.left-open]
    code: '[1 2](p'
    stdout: '2'

  - id: stacks/final-stack-is-the-inner-one
    level: should
    rules: [stacks.left-open]
    code: '9 [1 2](3'
    stack: '[1 2 3]'

  - id: stacks/final-stack-is-the-innermost-one
    level: should
    rules: [stacks.left-open]
    code: '9 [8 [7]](('
    stack: '[7]'

  - id: stacks/final-inner-stack-may-be-empty
    level: should
    rules: [stacks.left-open]
    code: '9 z('
    stack: '[]'

  # Outer stacks are out of reach
  - id: stacks/dup-does-not-reach-outer-stack
    level: should
    rules: [stacks.isolated]
    code: '9 z(:)'
    error: stack-underflow

  - id: stacks/drop-does-not-reach-outer-stack
    level: should
    rules: [stacks.isolated]
    code: '8 9 z(x)'
    error: stack-underflow

  - id: stacks/swap-does-not-reach-outer-stack
    level: should
    rules: [stacks.isolated]
    code: '9 [1](\)'
    error: stack-underflow

  - id: stacks/add-does-not-reach-outer-stack
    level: should
    rules: [stacks.isolated]
    code: '9 [1](+)'
    error: stack-underflow

  - id: stacks/print-does-not-reach-outer-stack
    level: should
    rules: [stacks.isolated]
    code: '9 z(p)'
    error: stack-underflow

  - id: stacks/enter-does-not-reach-outer-stack
    level: should
    rules: [stacks.isolated]
    code: '[1] z(('
    error: stack-underflow

  - id: stacks/rotate-turns-only-the-current-stack
    level: should
    rules: [stacks.isolated, rotate.direction]
    code: '8 9 [1 2 3](1r)'
    stack: '[8 9 [2 3 1]]'

  - id: stacks/rotate-wraps-at-size-of-current-stack
    level: should
    rules: [stacks.isolated, rotate.wraps]
    code: '8 9 [1 2 3](4~r)'
    stack: '[8 9 [3 1 2]]'

  - id: stacks/rotate-empty-inner-stack
    level: should
    rules: [stacks.isolated, rotate.empty]
    code: '8 9 z(1r)'
    stack: '[8 9 []]'

  - id: stacks/make-list-does-not-see-outer-bookend
    level: should
    rules: [stacks.isolated, list.make-whole-stack]
    code: '[ 9 [1 2](])]'
    stack: '[[9 [[1 2]]]]'

  - id: stacks/bury-does-not-reach-outer-stack
    level: may
    rules: [stacks.isolated, count.beyond-stack]
    code: '8 9 [1 2](2B)'
    error: stack-underflow

  - id: stacks/dig-does-not-reach-outer-stack
    level: may
    rules: [stacks.isolated, count.beyond-stack]
    code: '8 9 [1 2](2D)'
    error: stack-underflow

  - id: stacks/grab-does-not-reach-outer-stack
    level: may
    rules: [stacks.isolated, count.beyond-stack]
    code: '8 9 [1 2](3$G)'
    error: stack-underflow
