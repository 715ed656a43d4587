# Making, joining, cutting and spreading lists. Each `:$+` doubles a list.
format: 1
language: res
cases:
  # z: the empty list
  - id: lists/empty-list-has-no-items
    level: must
    rules: [list.empty]
    code: '7 zP p'
    stdout: '7'

  - id: lists/empty-list-is-a-list
    level: must
    rules: [list.empty]
    code: 'zTp'
    stdout: '3'

  - id: lists/empty-list-prints-after-number
    level: must
    rules: [list.empty]
    code: 'z7pp'
    stdout: '7[]'

  - id: lists/empty-list-is-one-item
    level: must
    rules: [list.empty]
    code: '[z z]p'
    stdout: '[[] []]'

  - id: lists/empty-list-leaves-the-rest
    level: must
    rules: [list.empty]
    code: '1 z 2'
    stack: '[1 [] 2]'

  # `[` pushes a bookend
  - id: lists/bookend-is-an-item
    level: must
    rules: [list.bookend]
    code: '7 [Tp p'
    stdout: '07'

  - id: lists/bookend-has-type-zero
    level: must
    rules: [list.bookend]
    code: '[Tp'
    stdout: '0'

  - id: lists/bookends-can-be-neighbours
    level: must
    rules: [list.bookend]
    code: '7[[TpTpp'
    stdout: '007'

  - id: lists/bookend-needs-no-closing
    level: must
    rules: [list.bookend]
    code: '[ 7p'
    stdout: '7'

  - id: lists/code-after-bookend-runs-at-once
    level: must
    rules: [list.bookend]
    code: '[1p 2 3+]p'
    stdout: '1[5]'

  - id: lists/bookend-can-be-stored
    level: must
    rules: [list.bookend, define.store]
    code: '["M"S 9 M 1 2]pp'
    stdout: '[1 2]9'

  - id: lists/bookend-stays-on-final-stack
    level: should
    rules: [list.bookend, print.bookend]
    code: '1 [ 2'
    stack: '[1 (BOOKEND) 2]'

  - id: lists/bookend-blocks-arithmetic
    level: should
    rules: [error.type, list.bookend]
    code: '1 [2+]'
    error: type-error

  # `]` makes a list
  - id: lists/make-keeps-order
    level: must
    rules: [list.make]
    code: '[4 5 6]p'
    stdout: '[4 5 6]'

  - id: lists/make-empty
    level: must
    rules: [list.make]
    code: '[]p'
    stdout: '[]'

  - id: lists/make-removes-the-bookend
    level: must
    rules: [list.make]
    code: '8 9 [1]ppp'
    stdout: '[1]98'

  - id: lists/make-stops-at-topmost-bookend
    level: must
    rules: [list.make]
    code: '[1 [2 3]p'
    stdout: '[2 3]'

  - id: lists/make-nested
    level: must
    rules: [list.make]
    code: '[[1 2] 3 [[4]]]p'
    stdout: '[[1 2] 3 [[4]]]'

  - id: lists/make-leaves-items-below
    level: must
    rules: [list.make]
    code: "8 9 [1 'a]"
    stack: "[8 9 [1 'a']]"

  - id: lists/make-two-lists-in-a-row
    level: must
    rules: [list.make]
    code: '[1][2]'
    stack: '[[1] [2]]'

  - id: lists/make-of-one-character-is-a-list
    level: must
    rules: [list.make]
    code: "['a]T"
    stack: '[3]'

  - id: lists/make-passes-falsy-items
    level: must
    rules: [list.make]
    code: '9 [0 z 0]'
    stack: '[9 [0 [] 0]]'

  - id: lists/make-passes-bracket-character
    level: must
    rules: [list.make]
    code: "[1 '[ 2]"
    stack: "[[1 '[' 2]]"

  - id: lists/make-ignores-bookend-inside-a-list
    level: must
    rules: [list.make]
    code: '[1 [ 1$G 2](x(T))'
    stack: '[[1 [0]]]'

  - id: lists/make-finds-bookend-that-was-moved
    level: must
    rules: [list.make, stack.swap]
    code: '[1\ 2]'
    stack: '[1 [2]]'

  - id: lists/make-finds-bookend-from-another-block
    level: must
    rules: [list.make, block.exec]
    code: '{[1}E 2 {3]}E 4'
    stack: '[[1 2 3] 4]'

  - id: lists/make-of-2048-items
    level: must
    rules: [list.make]
    code: '9 [ "7":$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+E ] [7]:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+='
    stack: '[9 1]'

  - id: lists/make-without-bookend-takes-all
    level: should
    rules: [list.make-whole-stack]
    code: "1 'a [2]]p"
    stdout: "[1 'a' [2]]"

  - id: lists/make-on-empty-stack-gives-empty-list
    level: should
    rules: [list.make-whole-stack]
    code: ']p'
    stdout: '[]'

  - id: lists/make-without-bookend-leaves-only-the-list
    level: should
    rules: [list.make-whole-stack]
    code: '1 2 3]'
    stack: '[[1 2 3]]'

  - id: lists/make-once-too-often-wraps-all
    level: should
    rules: [list.make-whole-stack]
    code: '9 [1]]'
    stack: '[[9 [1]]]'

  - id: lists/make-after-bookend-was-dropped
    level: should
    rules: [list.make-whole-stack]
    code: '9 [x 1]'
    stack: '[[9 1]]'

  # $+: concatenation
  - id: lists/concat-keeps-order
    level: must
    rules: [list.concat]
    code: '9 [1 2] [3 4 5]$+'
    stack: '[9 [1 2 3 4 5]]'

  - id: lists/concat-prints
    level: must
    rules: [list.concat]
    code: '"ab""cd"$+P'
    stdout: 'abcd'

  - id: lists/concat-strings
    level: must
    rules: [list.concat]
    code: '"foo" "bar"$+P'
    stdout: 'foobar'
    stack: '[]'

  - id: lists/concat-empty-front
    level: must
    rules: [list.concat]
    code: 'z [1 2]$+'
    stack: '[[1 2]]'

  - id: lists/concat-empty-back
    level: must
    rules: [list.concat]
    code: '[1 2] z$+'
    stack: '[[1 2]]'

  - id: lists/concat-two-empty-lists
    level: must
    rules: [list.concat]
    code: 'z z$+'
    stack: '[[]]'

  - id: lists/concat-does-not-flatten
    level: must
    rules: [list.concat]
    code: '[[1]] [[2] z]$+'
    stack: '[[[1] [2] []]]'

  - id: lists/concat-string-and-numbers
    level: must
    rules: [list.concat]
    code: '"ab" [1]$+ [2] "cd"$+'
    stack: "[['a' 'b' 1] [2 'c' 'd']]"

  - id: lists/concat-list-with-its-own-copy
    level: must
    rules: [list.concat, value.independent]
    code: '[1 2]:$+'
    stack: '[[1 2 1 2]]'

  - id: lists/concat-keeps-bookend-item
    level: must
    rules: [list.concat]
    code: '[1] [ 1$G $+(T)'
    stack: '[[1 0]]'

  - id: lists/concat-goes-on-after-nul
    level: must
    rules: [list.concat]
    code: '[''a 0k] [''b]$+$S\o'
    stack: "['a' 'b' 0]"

  - id: lists/concat-result-runs-as-code
    level: must
    rules: [list.concat, block.exec]
    code: '"#d1" "2 3"$+E 4'
    stack: '[12 3 4]'

  - id: lists/concat-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '$+'
    error: stack-underflow

  - id: lists/concat-one-operand-short
    level: should
    rules: [error.underflow]
    code: '[3] $+'
    error: stack-underflow

  - id: lists/concat-rejects-bookend-as-front
    level: should
    rules: [error.type]
    code: '[ [3] $+'
    error: type-error

  - id: lists/concat-rejects-number-as-front
    level: should
    rules: [error.type]
    code: '1 [3] $+'
    error: type-error

  - id: lists/concat-rejects-character-as-front
    level: should
    rules: [list.not-char, error.type]
    code: "'1 [3] $+"
    error: type-error

  - id: lists/concat-rejects-bookend-as-back
    level: should
    rules: [error.type]
    code: '[2] [ $+'
    error: type-error

  - id: lists/concat-rejects-number-as-back
    level: should
    rules: [error.type]
    code: '[2] 1 $+'
    error: type-error

  - id: lists/concat-rejects-character-as-back
    level: should
    rules: [list.not-char, error.type]
    code: "[2] '1 $+"
    error: type-error

  - id: lists/concat-rejects-two-characters
    level: should
    rules: [list.not-char]
    code: "'a 'b $+"
    error: type-error

  # $/: slicing
  - id: lists/slice-into-equal-halves
    level: must
    rules: [slice.split]
    code: '9 "abab"2$/'
    stack: "[9 ['a' 'b'] ['a' 'b']]"

  - id: lists/slice-prints
    level: must
    rules: [slice.split]
    code: '"abab"2$/P'
    stdout: 'ab'

  - id: lists/slice-empty-list
    level: must
    rules: [slice.split]
    code: 'z 0$/'
    stack: '[[] []]'

  - id: lists/slice-parts-of-one-character-are-lists
    level: must
    rules: [slice.split]
    code: '"aa"1$/T\T'
    stack: '[3 3]'

  - id: lists/slice-leaves-back-on-top
    level: should
    rules: [slice.order, slice.split]
    code: '9 [1 2 3 4 5]2$/'
    stack: '[9 [1 2] [3 4 5]]'

  - id: lists/slice-prints-back-first
    level: should
    rules: [slice.order]
    code: '"abcd"2$/PP'
    stdout: 'cdab'

  - id: lists/slice-at-zero
    level: should
    rules: [slice.split, slice.order]
    code: '[1 2 3]0$/'
    stack: '[[] [1 2 3]]'

  - id: lists/slice-before-last-item
    level: should
    rules: [slice.split, slice.order]
    code: '[1 2 3]2$/'
    stack: '[[1 2] [3]]'

  - id: lists/slice-at-length
    level: should
    rules: [slice.split, slice.order]
    code: '[1 2 3]3$/'
    stack: '[[1 2 3] []]'

  - id: lists/slice-counts-inner-list-as-one
    level: should
    rules: [slice.split]
    code: '[[1 2] 3 [4]]1$/'
    stack: '[[[1 2]] [3 [4]]]'

  - id: lists/slice-then-concat-restores
    level: should
    rules: [slice.order, list.concat]
    code: '"hello"2$/$+P'
    stdout: 'hello'
    stack: '[]'

  - id: lists/slice-of-a-slice
    level: should
    rules: [slice.split]
    code: '[1 2 3 4 5 6]1$/ 3$/ 1$/'
    stack: '[[1] [2 3 4] [5] [6]]'

  - id: lists/slice-past-255-items
    level: should
    rules: [slice.split]
    code: '[0]:$+:$+:$+:$+:$+:$+:$+:$+ [1 2]$+ #d257$/ \x'
    stack: '[[2]]'

  - id: lists/slice-negative-counts-from-end
    level: should
    rules: [slice.negative]
    code: '[1 2 3 4]1~$/'
    stack: '[[1 2 3] [4]]'

  - id: lists/slice-into-halves-from-the-end
    level: should
    rules: [slice.negative]
    code: '"abab"2~$/P'
    stdout: 'ab'

  - id: lists/slice-negative-just-inside-start
    level: should
    rules: [slice.negative]
    code: '[1 2 3 4]3~$/'
    stack: '[[1] [2 3 4]]'

  - id: lists/slice-negative-length-is-start
    level: should
    rules: [slice.negative]
    code: '[1 2 3]3~$/'
    stack: '[[] [1 2 3]]'

  - id: lists/slice-negative-zero-is-start
    level: should
    rules: [slice.split, number.double]
    code: '[1 2 3]0~$/'
    stack: '[[] [1 2 3]]'

  - id: lists/slice-negative-in-a-part-counts-from-its-own-end
    level: should
    rules: [slice.negative]
    code: '[1 2 3 4 5]3$/x 1~$/'
    stack: '[[1 2] [3]]'

  - id: lists/slice-one-past-end-is-clamped
    level: should
    rules: [slice.clamped]
    code: '[1 2 3]4$/'
    stack: '[[1 2 3] []]'

  - id: lists/slice-empty-list-past-its-end
    level: should
    rules: [slice.clamped]
    code: 'z1$/pp'
    stdout: '[][]'

  - id: lists/slice-one-before-start-is-clamped
    level: should
    rules: [slice.clamped, slice.negative]
    code: '[1 2 3]4~$/'
    stack: '[[] [1 2 3]]'

  - id: lists/slice-of-empty-list-is-clamped
    level: should
    rules: [slice.clamped]
    code: 'z 2$/ z 2~$/'
    stack: '[[] [] [] []]'

  - id: lists/slice-of-a-part-is-clamped-to-that-part
    level: should
    rules: [slice.clamped]
    code: '[1 2 3 4]2$/x 3$/'
    stack: '[[1 2] []]'

  - id: lists/slice-position-does-not-wrap-at-32-bits
    level: should
    rules: [slice.clamped]
    code: '[1 2 3]#x100000001$/'
    stack: '[[1 2 3] []]'

  - id: lists/slice-position-past-64-bits-is-clamped
    level: should
    rules: [slice.clamped]
    code: '[1 2 3]#x10000000000000000$/'
    stack: '[[1 2 3] []]'

  - id: lists/slice-at-infinity-is-end
    level: should
    rules: [slice.clamped]
    code: '[1 2 3]1 0/$/'
    stack: '[[1 2 3] []]'

  - id: lists/slice-at-negative-infinity-is-start
    level: should
    rules: [slice.clamped]
    code: '[1 2 3]1 0/~$/'
    stack: '[[] [1 2 3]]'

  - id: lists/slice-cuts-fraction-down
    level: should
    rules: [slice.truncates]
    code: '[1 2 3 4]7 4/$/'
    stack: '[[1] [2 3 4]]'

  - id: lists/slice-into-halves-at-fraction
    level: should
    rules: [slice.truncates]
    code: '"abab"5 2/$/P'
    stdout: 'ab'

  - id: lists/slice-cuts-negative-fraction-up
    level: should
    rules: [slice.truncates, slice.negative]
    code: '[1 2 3 4]7~ 4/$/'
    stack: '[[1 2 3] [4]]'

  - id: lists/slice-at-small-negative-fraction-is-start
    level: should
    rules: [slice.truncates]
    code: '[1 2 3]3~ 4/$/'
    stack: '[[] [1 2 3]]'

  - id: lists/slice-at-nan-is-start
    level: should
    rules: [slice.truncates]
    code: '[1 2 3]0 0/$/'
    stack: '[[] [1 2 3]]'

  - id: lists/slice-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '$/'
    error: stack-underflow

  - id: lists/slice-one-operand-short
    level: should
    rules: [error.underflow]
    code: '1 $/'
    error: stack-underflow

  - id: lists/slice-rejects-bookend-as-list
    level: should
    rules: [error.type]
    code: '[ 1 $/'
    error: type-error

  - id: lists/slice-rejects-number-as-list
    level: should
    rules: [error.type]
    code: '1 1 $/'
    error: type-error

  - id: lists/slice-rejects-character-as-list
    level: should
    rules: [list.not-char, error.type]
    code: "'1 1 $/"
    error: type-error

  - id: lists/slice-rejects-bookend-as-position
    level: should
    rules: [error.type]
    code: '[2 3] [ $/'
    error: type-error

  - id: lists/slice-rejects-character-as-position
    level: should
    rules: [error.type]
    code: "[2 3] '1 $/"
    error: type-error

  - id: lists/slice-rejects-list-as-position
    level: should
    rules: [error.type]
    code: '[2 3] [1] $/'
    error: type-error

  - id: lists/slice-rejects-swapped-operands
    level: should
    rules: [error.type]
    code: '1 [2 3] $/'
    error: type-error

  # $G: grabbing
  - id: lists/grab-keeps-order
    level: should
    rules: [list.grab-order]
    code: '5 6 7 8 3$G'
    stack: '[5 [6 7 8]]'

  - id: lists/grab-prints-deepest-first
    level: should
    rules: [list.grab-order]
    code: '122$GP'
    stdout: '12'

  - id: lists/grab-keeps-order-of-whole-stack
    level: should
    rules: [list.grab-order]
    code: '1 2 3 4 4$G'
    stack: '[[1 2 3 4]]'

  - id: lists/grab-keeps-order-of-characters
    level: should
    rules: [list.grab-order]
    code: '''a ''b ''c 3$GP'
    stdout: 'abc'

  - id: lists/grab-keeps-order-of-lists
    level: should
    rules: [list.grab-order]
    code: '[1] z 2$G'
    stack: '[[[1] []]]'

  - id: lists/grab-leaves-the-rest
    level: must
    rules: [list.grab]
    code: '5 7 7 2$G'
    stack: '[5 [7 7]]'

  - id: lists/grab-prints
    level: must
    rules: [list.grab]
    code: '71$Gp'
    stdout: '[7]'

  - id: lists/grab-zero-takes-nothing
    level: must
    rules: [list.grab]
    code: '5 6 0$G'
    stack: '[5 6 []]'

  - id: lists/grab-zero-from-empty-stack
    level: must
    rules: [list.grab]
    code: '0$G'
    stack: '[[]]'

  - id: lists/grab-one-character-makes-a-list
    level: must
    rules: [list.grab]
    code: "5 'a 1$G"
    stack: "[5 ['a']]"

  - id: lists/grab-whole-stack
    level: must
    rules: [list.grab]
    code: '7 7 7 3$G'
    stack: '[[7 7 7]]'

  - id: lists/grab-does-not-flatten
    level: must
    rules: [list.grab]
    code: '"ab" "ab" 2$G'
    stack: "[[['a' 'b'] ['a' 'b']]]"

  - id: lists/grab-takes-bookend-as-an-item
    level: must
    rules: [list.grab]
    code: '5 [ 5 3$G$SxT'
    stack: '[5 0]'

  - id: lists/grab-leaves-bookend-below
    level: must
    rules: [list.grab]
    code: '[5 5 2$G 7]'
    stack: '[[[5 5] 7]]'

  - id: lists/grab-past-255-items
    level: must
    rules: [list.grab]
    code: '9 [7]:$+:$+:$+:$+:$+:$+:$+:$+:$+$S #d512$G [7]:$+:$+:$+:$+:$+:$+:$+:$+:$+='
    stack: '[9 1]'

  - id: lists/grab-negative-zero-takes-nothing
    level: should
    rules: [list.grab, number.double]
    code: '5 6 0~$G'
    stack: '[5 6 []]'

  - id: lists/grab-one-too-many
    level: may
    rules: [count.beyond-stack]
    code: '5 6 3$G'
    error: stack-underflow

  - id: lists/grab-one-from-empty-stack
    level: may
    rules: [count.beyond-stack]
    code: '1$G'
    error: stack-underflow

  - id: lists/grab-count-does-not-wrap-at-32-bits
    level: may
    rules: [count.beyond-stack]
    code: '5 6 #x100000001$G'
    error: stack-underflow

  - id: lists/grab-rejects-negative
    level: may
    rules: [count.whole]
    code: '5 6 1~$G'
    error: bad-value

  - id: lists/grab-rejects-fraction
    level: may
    rules: [count.whole]
    code: '5 6 3 2/$G'
    error: bad-value

  - id: lists/grab-rejects-nan
    level: may
    rules: [count.whole]
    code: '5 6 0 0/$G'
    error: bad-value

  - id: lists/grab-rejects-infinity
    level: may
    rules: [count.whole]
    code: '5 6 1 0/$G'
    error: bad-value

  - id: lists/grab-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '$G'
    error: stack-underflow

  - id: lists/grab-rejects-bookend
    level: should
    rules: [error.type]
    code: '5 6 [ $G'
    error: type-error

  - id: lists/grab-rejects-character
    level: should
    rules: [error.type]
    code: "5 6 '1 $G"
    error: type-error

  - id: lists/grab-rejects-list
    level: should
    rules: [error.type]
    code: '5 6 [1] $G'
    error: type-error

  # $S: splatting
  - id: lists/splat-puts-last-item-on-top
    level: must
    rules: [list.splat]
    code: '9 [1 2 3]$S'
    stack: '[9 1 2 3]'

  - id: lists/splat-prints
    level: must
    rules: [list.splat]
    code: '"ab"$SPP'
    stdout: 'ba'

  - id: lists/splat-empty-list
    level: must
    rules: [list.splat]
    code: '9 z$S'
    stack: '[9]'

  - id: lists/splat-string-gives-characters
    level: must
    rules: [list.splat]
    code: '"1+"$S'
    stack: "['1' '+']"

  - id: lists/splat-opens-one-level
    level: must
    rules: [list.splat]
    code: '[[1 2] z [[3]]]$S'
    stack: '[[1 2] [] [[3]]]'

  - id: lists/splat-into-open-list
    level: must
    rules: [list.splat, list.make]
    code: '[1 [2 3]$S 4]'
    stack: '[[1 2 3 4]]'

  - id: lists/splatted-bookend-works
    level: must
    rules: [list.splat, list.make]
    code: '[ 1$G $S 3]'
    stack: '[[3]]'

  - id: lists/splat-4096-items
    level: must
    rules: [list.splat]
    code: '0 [1]:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+$S "+":$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+E '
    stack: '[4096]'

  - id: lists/splat-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '$S'
    error: stack-underflow

  - id: lists/splat-rejects-bookend
    level: should
    rules: [error.type]
    code: '[ $S'
    error: type-error

  - id: lists/splat-rejects-number
    level: should
    rules: [error.type]
    code: '1 $S'
    error: type-error

  - id: lists/splat-rejects-character
    level: should
    rules: [list.not-char, error.type]
    code: "'1 $S"
    error: type-error

  # `$[` opens a list
  - id: lists/open-then-append
    level: must
    rules: [list.open]
    code: '9 [1 2]$[3]'
    stack: '[9 [1 2 3]]'

  - id: lists/open-prints
    level: must
    rules: [list.open]
    code: '"ab"$[PPTp'
    stdout: 'ba0'

  - id: lists/open-puts-bookend-under-items
    level: must
    rules: [list.open]
    code: '9 [1 2]$[ppTp'
    stdout: '210'
    stack: '[9]'

  - id: lists/open-empty-list-pushes-bookend
    level: must
    rules: [list.open]
    code: '9 z$[T'
    stack: '[9 0]'

  - id: lists/open-then-make-restores-nested-list
    level: must
    rules: [list.open]
    code: '9 [[1] [2]]$[]'
    stack: '[9 [[1] [2]]]'

  - id: lists/open-twice
    level: must
    rules: [list.open]
    code: '[1 [2]]$[$[3]4]'
    stack: '[[1 [2 3] 4]]'

  - id: lists/open-stays-on-the-same-stack
    level: must
    rules: [list.open]
    code: '9 [1]$[\x+'
    stack: '[10]'

  - id: lists/open-list-that-holds-a-bookend
    level: must
    rules: [list.open, list.make]
    code: '9 [ 1$G $[2]]'
    stack: '[9 [[2]]]'

  - id: lists/open-leaves-bookend-on-final-stack
    level: should
    rules: [list.open, print.bookend]
    code: '"ab"$['
    stack: "[(BOOKEND) 'a' 'b']"

  - id: lists/open-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '$['
    error: stack-underflow

  - id: lists/open-rejects-bookend
    level: should
    rules: [error.type]
    code: '[ $['
    error: type-error

  - id: lists/open-rejects-number
    level: should
    rules: [error.type]
    code: '1 $['
    error: type-error

  - id: lists/open-rejects-character
    level: should
    rules: [list.not-char, error.type]
    code: "'1 $["
    error: type-error
