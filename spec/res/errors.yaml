# What all errors have in common. The errors of each operator are in its own chapter.
format: 1
language: res
cases:
  # An error ends the program
  - id: errors/nothing-runs-after-underflow
    level: should
    rules: [error.stops, error.underflow]
    code: 'x 7p'
    error: stack-underflow

  - id: errors/nothing-runs-after-type-error
    level: should
    rules: [error.stops, error.type]
    code: "'a~ 7p"
    error: type-error

  - id: errors/nothing-runs-after-undefined-name
    level: should
    rules: [error.stops, name.undefined]
    code: 'Q 7p'
    error: undefined-name

  - id: errors/nothing-runs-after-leaving-base-stack
    level: should
    rules: [error.stops, stacks.base]
    code: ') 7p'
    error: base-stack

  - id: errors/next-line-does-not-run
    level: should
    rules: [error.stops]
    code: "x\n7p\n"
    error: stack-underflow

  - id: errors/error-in-block-stops-its-callers
    level: should
    rules: [error.stops]
    code: '{{x 1p}E 2p}E 3p'
    error: stack-underflow

  - id: errors/label-does-not-catch-error
    level: should
    rules: [error.stops]
    code: '{x 1p}"a"F 2p'
    error: stack-underflow

  - id: errors/error-in-operator-stops-its-caller
    level: should
    rules: [error.stops]
    code: '{x}"Q"&O Q 2p'
    error: stack-underflow

  - id: errors/error-drops-delayed-block
    level: should
    rules: [error.stops]
    code: '{{1p}&D x}E 2p'
    error: stack-underflow

  - id: errors/error-in-delayed-block-stops-program
    level: should
    rules: [error.stops]
    code: '{{x}&D}E 2p'
    error: stack-underflow

  - id: errors/error-in-readmode-skips-close
    level: should
    rules: [error.stops]
    code: 'z{xx}{1p}"Q"&R Qa 2p'
    error: stack-underflow

  - id: errors/error-in-inner-stack-stops-program
    level: should
    rules: [error.stops]
    code: 'z(x) 2p'
    error: stack-underflow

  - id: errors/unused-result-still-fails
    level: should
    rules: [error.type, error.stops]
    code: "'a 1+x"
    error: type-error

  - id: errors/faulty-block-is-harmless-until-run
    level: must
    rules: [literal.block]
    code: '{x + Q )}x 7p'
    stdout: '7'
    stack: '[]'

  - id: errors/faulty-branch-not-taken-is-harmless
    level: must
    rules: [cond.choose]
    code: "1 {7p} {'a~}?E "
    stdout: '7'
    stack: '[]'

  # Output is kept
  - id: errors/output-without-newline-is-kept
    level: should
    rules: [error.output-kept]
    code: '7p x'
    stdout: '7'
    error: stack-underflow

  - id: errors/lines-and-partial-line-are-kept
    level: should
    rules: [error.output-kept]
    code: '"one"P nP "two"P ''a~'
    stdout: "one\ntwo"
    error: type-error

  - id: errors/output-of-failing-block-is-kept
    level: should
    rules: [error.output-kept]
    code: '1p {2p x 3p}E 4p'
    stdout: '12'
    error: stack-underflow

  - id: errors/output-precedes-undefined-name
    level: should
    rules: [error.output-kept, name.undefined]
    code: '7p Q'
    stdout: '7'
    error: undefined-name

  - id: errors/output-precedes-unmatched-parenthesis
    level: should
    rules: [error.output-kept, stacks.base]
    code: '7p )'
    stdout: '7'
    error: base-stack

  - id: errors/loop-prints-until-stack-runs-out
    level: should
    rules: [error.output-kept, error.underflow]
    code: '1 2 3 {p!E}E'
    stdout: '321'
    error: stack-underflow

  - id: errors/output-precedes-unterminated-string
    level: may
    rules: [error.output-kept, literal.unterminated]
    code: '7p "abc'
    stdout: '7'
    error: unterminated-readmode

  - id: errors/output-precedes-bad-value
    level: may
    rules: [error.output-kept, char.scalar-only]
    code: '7p 1~k 8p'
    stdout: '7'
    error: bad-value

  # Too few operands
  - id: errors/used-operands-are-gone
    level: should
    rules: [error.underflow]
    code: '1 2+ +'
    error: stack-underflow

  - id: errors/items-in-a-list-are-not-operands
    level: should
    rules: [error.underflow]
    code: '[1 2]\'
    error: stack-underflow

  - id: errors/closed-stack-leaves-no-items-behind
    level: should
    rules: [error.underflow]
    code: 'z(1 2)x x'
    error: stack-underflow

  # Wrong types
  - id: errors/empty-list-is-not-zero
    level: should
    rules: [error.type]
    code: '1 z+'
    error: type-error

  - id: errors/empty-list-is-no-condition
    level: should
    rules: [error.type]
    code: 'z 5 6?'
    error: type-error

  - id: errors/digit-string-is-not-a-number
    level: should
    rules: [error.type]
    code: '"12" 2*'
    error: type-error

  - id: errors/operator-checks-types-on-every-call
    level: should
    rules: [error.type]
    code: '{2*}"Q"&O 3Qp ''aQp'
    stdout: '6'
    error: type-error

  # Lists that are not strings
  - id: errors/list-of-code-points-is-no-string
    level: should
    rules: [error.not-string]
    code: '[#d55]E'
    error: type-error

  - id: errors/list-of-numbers-is-no-string
    level: should
    rules: [error.not-string]
    code: '[7]E'
    error: type-error

  - id: errors/list-of-strings-is-no-string
    level: should
    rules: [error.not-string]
    code: "[['7]]E"
    error: type-error

  - id: errors/string-with-empty-list-is-no-string
    level: should
    rules: [error.not-string]
    code: "['7 z]E"
    error: type-error

  - id: errors/string-with-bookend-is-no-string
    level: should
    rules: [error.not-string]
    code: "'7 [ 2$GE"
    error: type-error

  - id: errors/whole-string-is-checked-before-it-runs
    level: should
    rules: [error.not-string]
    code: '"7p" [1]$+E'
    error: type-error

  - id: errors/path-must-be-a-string
    level: should
    rules: [error.not-string]
    code: "7 ['Q 1]S"
    error: type-error

  - id: errors/label-must-be-a-string
    level: should
    rules: [error.not-string]
    code: '{7} [1]F'
    error: type-error

  - id: errors/label-of-blank-block-is-checked
    level: should
    rules: [error.not-string]
    code: 'z [1]F'
    error: type-error

  - id: errors/path-of-blank-operator-is-checked
    level: should
    rules: [error.not-string]
    code: 'z [1]&O'
    error: type-error

  - id: errors/list-is-a-string-once-its-number-is-gone
    level: must
    rules: [block.exec, stacks.leave]
    code: "['7 1](x)E 8"
    stack: '[7 8]'

  # The order of checks, which shows only in the kind of error
  - id: errors/count-is-checked-before-type
    level: may
    rules: [error.check-order]
    code: "'a+"
    error: stack-underflow

  - id: errors/count-is-checked-before-position-type
    level: may
    rules: [error.check-order]
    code: "'a$/"
    error: stack-underflow

  - id: errors/count-is-checked-before-value
    level: may
    rules: [error.underflow]
    code: '1~B'
    error: stack-underflow

  - id: errors/type-is-checked-before-value
    level: may
    rules: [error.type]
    code: '1 z&O'
    error: type-error
