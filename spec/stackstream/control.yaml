# Conditions, dives and the convenience methods.
format: 1
language: stackstream
cases:
  - id: stackstream/control/exec
    level: must
    rules: [control.exec]
    code: '1 { 2 } exec 4'
    stack: '[1 2 4]'
  - id: stackstream/control/exec-by-output
    level: must
    rules: [control.exec]
    code: '{ stdinout 65 write-stream } exec stdinout 66 write-stream'
    stdout: 'AB'
  - id: stackstream/control/exec-empty
    level: must
    rules: [control.exec]
    code: '1 { } exec'
    stack: '[1]'
  - id: stackstream/control/exec-pops-first
    level: must
    rules: [control.exec]
    code: '{ stack-count } exec'
    stack: '[0]'
  - id: stackstream/control/if-true
    level: must
    rules: [control.if]
    code: '1 { 5 } if 6'
    stack: '[5 6]'
  - id: stackstream/control/if-false
    level: must
    rules: [control.if]
    code: '4 0 { 5 } if 6'
    stack: '[4 6]'
  - id: stackstream/control/if-by-output
    level: must
    rules: [control.if]
    code: '1 { stdinout 65 write-stream } if 0 { stdinout 66 write-stream } if'
    stdout: 'A'
  - id: stackstream/control/if-any-nonzero
    level: must
    rules: [control.if]
    code: '-1 { 5 } if 256 { 6 } if'
    stack: '[5 6]'
  - id: stackstream/control/elseif-zero-runs-lower
    level: must
    rules: [control.elseif]
    code: '0 { 1 } { 2 } elseif'
    stack: '[1]'
  - id: stackstream/control/elseif-nonzero-runs-upper
    level: must
    rules: [control.elseif]
    code: '1 { 1 } { 2 } elseif -7 { 3 } { 4 } elseif'
    stack: '[2 4]'
  - id: stackstream/control/elseif-by-output
    level: must
    rules: [control.elseif]
    code: 'stdinout 0 { 65 } { 66 } elseif write-stream stdinout 1 { 65 } { 66 } elseif write-stream'
    stdout: 'AB'
  - id: stackstream/control/assert-passes
    level: must
    rules: [assert.passes]
    code: '3 1 assert -2 assert'
    stack: '[3]'
  - id: stackstream/control/assert-by-output
    level: must
    rules: [assert.passes]
    code: 'stdinout 65 1 assert write-stream'
    stdout: 'A'
  - id: stackstream/control/assert-fails
    level: must
    rules: [assert.fails]
    code: '0 assert'
    error: assert-failed
  - id: stackstream/control/dive-zero
    level: must
    rules: [dive.runs]
    code: '1 { 2 } 0 dive'
    stack: '[1 2]'
  - id: stackstream/control/dive-zero-by-output
    level: must
    rules: [dive.runs]
    code: 'stdinout { 65 } 0 dive write-stream'
    stdout: 'A'
  - id: stackstream/control/dive-pushes-under
    level: must
    rules: [dive.runs]
    code: '1 2 3 { 9 } 2 dive'
    stack: '[1 9 2 3]'
  - id: stackstream/control/dive-by-output
    level: must
    rules: [dive.runs, dive.hides]
    code: '65 { stdinout } 1 dive write-stream'
    stdout: 'A'
  - id: stackstream/control/dive-under-everything
    level: must
    rules: [dive.runs]
    code: '1 2 { 8 9 } 2 dive'
    stack: '[8 9 1 2]'
  - id: stackstream/control/dive-ends
    level: must
    rules: [dive.runs]
    code: '1 2 { 9 } 1 dive 10 +'
    stack: '[1 9 12]'
  - id: stackstream/control/dive-computes-under
    level: must
    rules: [dive.hides]
    code: '7 3 1 { - } 1 dive'
    stack: '[4 1]'
  - id: stackstream/control/hidden-item-by-output
    level: must
    rules: [dive.hides]
    code: 'stdinout 65 66 { write-stream } 1 dive'
    stdout: 'A'
  - id: stackstream/control/dive-lasts-through-tail-call
    level: must
    rules: [dive.hides]
    code: '{ 9 } ''f def 1 { { f } exec } 1 dive 2'
    stack: '[9 1 2]'
  - id: stackstream/control/dive-hides-from-drop
    level: should
    rules: [dive.hides, error.underflow]
    code: '1 { drop } 1 dive'
    error: stack-underflow
  - id: stackstream/control/dives-add-up
    level: must
    rules: [dive.nested]
    code: '1 2 3 { { 9 } 1 dive 8 } 1 dive'
    stack: '[1 9 2 8 3]'
  - id: stackstream/control/nested-dive-by-output
    level: must
    rules: [dive.nested]
    code: 'stdinout 65 66 67 { { write-stream } 1 dive } 1 dive'
    stdout: 'A'
  - id: stackstream/control/dive-ends-with-dive
    level: must
    rules: [dive.nested]
    code: '1 2 3 { { 9 } 1 dive } 1 dive 8'
    stack: '[1 9 2 3 8]'
  - id: stackstream/control/negative-dive-to-top
    level: must
    rules: [dive.negative]
    code: '1 2 { { 10 * } -2 dive } 2 dive'
    stack: '[1 20]'
  - id: stackstream/control/negative-dive-by-output
    level: must
    rules: [dive.negative]
    code: '0 stdinout 65 { { write-stream } -1 dive } 1 dive'
    stdout: 'A'
  - id: stackstream/control/negative-dive-hides-new-top
    level: must
    rules: [dive.negative]
    code: '1 { { 2 } -1 dive 3 } 1 dive'
    stack: '[1 3 2]'
  - id: stackstream/control/dive-too-deep
    level: should
    rules: [dive.bounds]
    code: '1 2 { } 3 dive'
    error: stack-underflow
  - id: stackstream/control/dive-above-top
    level: should
    rules: [dive.bounds]
    code: '1 2 { { } -2 dive } 1 dive'
    error: stack-underflow
  - id: stackstream/control/nothing-left-to-hide-again
    level: may
    rules: [dive.bounds]
    code: '1 { { drop } -1 dive } 1 dive'
    error: stack-underflow
  - id: stackstream/control/bad-dive-runs-nothing
    level: may
    rules: [dive.bounds-at-once]
    code: '{ stdinout 65 write-stream } 1 dive'
    error: stack-underflow
  - id: stackstream/control/while-runs-once
    level: must
    rules: [convenience.while]
    code: '{ 5 0 } while'
    stack: '[5]'
  - id: stackstream/control/while-repeats
    level: must
    rules: [convenience.while]
    code: '1 { 2 * dup 16 - } while'
    stack: '[16]'
  - id: stackstream/control/while-by-output
    level: must
    rules: [convenience.while]
    code: '0 1 1 { stdinout 65 write-stream } while'
    stdout: 'AAA'
  - id: stackstream/control/while-hides-its-block
    level: must
    rules: [convenience.while]
    code: '{ { stack-count swap } -1 dive 0 } while'
    stack: '[1]'
  - id: stackstream/control/while-within-while
    level: must
    rules: [convenience.while]
    code: '2 { 3 { stdinout 42 write-stream 1 - dup } while drop 1 - dup } while'
    stdout: '******'
    stack: '[0]'
  - id: stackstream/control/while-needs-a-number
    level: should
    rules: [error.type]
    code: '{ ''a } while'
    error: type-error
  - id: stackstream/control/compare-equal
    level: must
    rules: [convenience.compare]
    code: '9 4 4 compare'
    stack: '[9 4 1]'
  - id: stackstream/control/compare-keeps-the-lower
    level: must
    rules: [convenience.compare]
    code: '4 5 compare'
    stack: '[4 0]'
  - id: stackstream/control/compare-by-output
    level: must
    rules: [convenience.compare]
    code: 'stdinout 65 65 compare + write-stream stdinout 65 70 compare + write-stream'
    stdout: 'BA'
  - id: stackstream/control/stack-check-same-size
    level: must
    rules: [convenience.stack-check]
    code: '1 2 { drop 7 } stack-check'
    stack: '[1 7]'
  - id: stackstream/control/stack-check-empty
    level: must
    rules: [convenience.stack-check]
    code: '{ } stack-check'
    stack: '[]'
  - id: stackstream/control/stack-check-by-output
    level: must
    rules: [convenience.stack-check]
    code: '{ stdinout 65 write-stream } stack-check stdinout 66 write-stream'
    stdout: 'AB'
  - id: stackstream/control/stack-check-grown
    level: must
    rules: [convenience.stack-check]
    code: '{ 1 } stack-check'
    error: assert-failed
  - id: stackstream/control/stack-check-shrunk
    level: must
    rules: [convenience.stack-check]
    code: '1 { drop } stack-check'
    error: assert-failed
  - id: stackstream/control/stack-check-hides-the-count
    level: must
    rules: [convenience.stack-check]
    code: '7 7 { { dup 48 + stdinout swap write-stream } -1 dive } stack-check'
    stdout: '3'
