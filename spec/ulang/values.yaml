# The stack, truth, equality and lists.
format: 1
language: ulang
cases:
  - id: ulang/values/drop
    level: must
    rules: [stack.drop]
    code: 'a b dr out'
    stdout: 'a'
  - id: ulang/values/copy-top
    level: should
    rules: [stack.copy]
    code: 'a b 0 <@'
    stack: '[a b b]'
  - id: ulang/values/copy-bottom
    level: should
    rules: [stack.copy]
    code: 'a b c 2 <@'
    stack: '[a b c a]'
  - id: ulang/values/copy-by-output
    level: should
    rules: [stack.copy]
    code: 'a b c 2 <@ out out out out'
    stdout: 'acba'
  - id: ulang/values/copy-below-bottom
    level: may
    rules: [error.below-bottom]
    code: 'a b 2 <@'
    error: stack-underflow
  - id: ulang/values/copy-negative
    level: may
    rules: [error.index]
    code: 'a b -1 <@'
    error: index-out-of-range
  - id: ulang/values/copy-huge-index
    level: may
    rules: [error.below-bottom]
    code: 'a 18446744073709551616 <@'
    error: stack-underflow
  - id: ulang/values/choose-false
    level: must
    rules: [truth.choose, truth.false]
    code: 'False a b ? out'
    stdout: 'b'
  - id: ulang/values/choose-true
    level: must
    rules: [truth.choose, truth.true]
    code: 'x a a = b c ? out out'
    stdout: 'bx'
  - id: ulang/values/choose-runs-neither
    level: must
    rules: [truth.choose]
    code: 'a b = [a out] [b out] ? c out'
    stdout: 'c'
  - id: ulang/values/chosen-quote-runs-later
    level: must
    rules: [truth.choose]
    code: 'a b = [a out] [b out] ? c out 0 call@'
    stdout: 'cb'
  - id: ulang/values/no-is-spelt-false
    level: should
    rules: [truth.spelling]
    code: 'a b = out'
    stdout: 'False'
  - id: ulang/values/yes-is-spelt-true
    level: should
    rules: [truth.spelling]
    code: 'a a = out'
    stdout: 'True'
  - id: ulang/values/zero-is-true
    level: should
    rules: [truth.all-else]
    code: '0 y n ? out'
    stdout: 'y'
  - id: ulang/values/empty-quote-is-true
    level: should
    rules: [truth.all-else]
    code: '[] y n ? out'
    stdout: 'y'
  - id: ulang/values/lower-case-false-is-true
    level: should
    rules: [truth.all-else]
    code: 'false y n ? out'
    stdout: 'y'
  - id: ulang/values/list-of-false-is-true
    level: should
    rules: [truth.all-else]
    code: 'False False } y n ? out'
    stdout: 'y'
  - id: ulang/values/computed-false
    level: should
    rules: [text.like-written]
    code: 'False >codes >chars y n ? out'
    stdout: 'n'
  - id: ulang/values/equal-symbols
    level: must
    rules: [equal.same]
    code: 'ab ab = y n ? out ab ac = y n ? out ab a = y n ? out'
    stdout: 'ynn'
  - id: ulang/values/equal-results
    level: must
    rules: [equal.same]
    code: '2 3 add 5 = y n ? out'
    stdout: 'y'
  - id: ulang/values/symbol-is-no-list
    level: must
    rules: [equal.same]
    code: 'a a a } = y n ? out a a } a = y n ? out'
    stdout: 'nn'
  - id: ulang/values/spellings-differ
    level: should
    rules: [equal.as-text]
    code: '2 2.0 = y n ? out 2 02 = y n ? out 1/2 2/4 = y n ? out'
    stdout: 'nnn'
  - id: ulang/values/equal-lists
    level: should
    rules: [equal.deep]
    code: 'a b } c } a b } c } = y n ? out'
    stdout: 'y'
  - id: ulang/values/first-element-differs
    level: should
    rules: [equal.deep]
    code: 'a b } x b } = y n ? out'
    stdout: 'n'
  - id: ulang/values/last-element-differs
    level: should
    rules: [equal.deep]
    code: 'c a b } } c a x } } = y n ? out'
    stdout: 'n'
  - id: ulang/values/lengths-differ
    level: should
    rules: [equal.deep]
    code: '[a] [a b] = y n ? out [a b] [a] = y n ? out'
    stdout: 'nn'
  - id: ulang/values/shapes-differ
    level: should
    rules: [equal.deep]
    code: 'a b c } } a b c } : = y n ? out'
    stdout: 'n'
  - id: ulang/values/is-list
    level: must
    rules: [list.test]
    code: 'a b } list? y n ? out'
    stdout: 'y'
  - id: ulang/values/symbol-fails-list-test
    level: must
    rules: [list.test]
    code: 'ab list? y n ? out'
    stdout: 'n'
  - id: ulang/values/tagged-list-is-a-list
    level: must
    rules: [list.test]
    code: 'a >codes list? y n ? out'
    stdout: 'y'
  - id: ulang/values/pair
    level: must
    rules: [list.pair]
    code: 'a b }'
    stack: '[(a b)]'
  - id: ulang/values/pair-by-output
    level: must
    rules: [list.pair, list.tag]
    code: 'List 97 } >chars out'
    stdout: 'a'
  - id: ulang/values/pair-is-one-item
    level: must
    rules: [list.pair]
    code: 'a b c } dr out'
    stdout: 'a'
  - id: ulang/values/pair-keeps-lists-nested
    level: must
    rules: [list.pair]
    code: 'a b } c d } }'
    stack: '[((a b) (c d))]'
  - id: ulang/values/prepend
    level: must
    rules: [list.prepend, list.tag]
    code: 'List 97 98 99 } : : >chars out'
    stdout: 'abc'
  - id: ulang/values/prepend-leaves-one-item
    level: must
    rules: [list.prepend]
    code: 'a b c d } : dr out'
    stdout: 'a'
  - id: ulang/values/prepended-item-is-first
    level: should
    rules: [list.prepend]
    code: 'a b c } : 0 @ out'
    stdout: 'a'
  - id: ulang/values/prepend-a-list
    level: must
    rules: [list.prepend]
    code: 'a b } c d } :'
    stack: '[((a b) c d)]'
  - id: ulang/values/prepend-leaves-copy-alone
    level: should
    rules: [list.prepend]
    code: 'b c } a 1 <@ :'
    stack: '[(b c) (a b c)]'
  - id: ulang/values/prepend-before-tag
    level: should
    rules: [list.before-tag]
    code: 'x a >codes :'
    stack: '[(x List 97)]'
  - id: ulang/values/before-tag-by-output
    level: should
    rules: [list.before-tag]
    code: 'x a >codes : 0 @ out'
    stdout: 'x'
  - id: ulang/values/elements
    level: should
    rules: [list.element]
    code: 'a b } 0 @ out a b } 1 @ out'
    stdout: 'ab'
  - id: ulang/values/tag-is-element-zero
    level: should
    rules: [list.element]
    code: 'z >codes 0 @ out z >codes 1 @ out'
    stdout: 'List122'
  - id: ulang/values/element-past-end
    level: may
    rules: [error.index]
    code: 'a b } 2 @'
    error: index-out-of-range
  - id: ulang/values/element-negative
    level: may
    rules: [error.index]
    code: 'a b } -1 @'
    error: index-out-of-range
  - id: ulang/values/element-huge
    level: may
    rules: [error.index]
    code: 'a b } 18446744073709551616 @'
    error: index-out-of-range
  - id: ulang/values/element-hugely-negative
    level: may
    rules: [error.index]
    code: 'a -18446744073709551616 <@'
    error: index-out-of-range
  - id: ulang/values/stack-notation
    level: should
    rules: [lex.string]
    code: "\"a b\" \"a\\\" \"a\tb\" ( List 34 } >chars List 10 13 1 } : : >chars"
    stack: '["a b" "a\\" "a\tb" "(" "\"" "\n\r\u0001"]'
