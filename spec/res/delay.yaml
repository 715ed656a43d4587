# Blocks that `&D` puts under the running one.
format: 1
language: res
cases:
  # When a delayed block runs
  - id: delay/after-rest-of-program
    level: must
    rules: [delay.under]
    code: '{1p}&D2p'
    stdout: '21'
    stack: '[]'
  - id: delay/prints-last
    level: must
    rules: [delay.under]
    code: '{1p}&D2p3p'
    stdout: '231'
  - id: delay/before-caller-resumes
    level: must
    rules: [delay.under]
    code: '{{1p}&D2p}E3p'
    stdout: '213'
    stack: '[]'
  - id: delay/not-when-callee-ends
    level: must
    rules: [delay.under]
    code: '{{1p}&D{2p}E3p}E4p'
    stdout: '2314'
    stack: '[]'
  - id: delay/when-operator-ends
    level: must
    rules: [delay.under]
    code: '{&D1p}"Q"&O {2p}Q3p'
    stdout: '123'
    stack: '[]'
  - id: delay/each-under-its-own-block
    level: must
    rules: [delay.under]
    code: '{{1p}&D{{2p}&D3p}E4p}E5p'
    stdout: '32415'
    stack: '[]'
  - id: delay/from-delayed-block
    level: must
    rules: [delay.under]
    code: '{{{1p}&D2p}&D3p}E4p'
    stdout: '3214'
    stack: '[]'
  - id: delay/lone-character
    level: must
    rules: [value.char-as-string, delay.under]
    code: '''+&D1 2'
    stack: '[3]'
  - id: delay/blank
    level: must
    rules: [block.blank, delay.under]
    code: '{z&D1}E2'
    stack: '[1 2]'
  - id: delay/takes-top-only
    level: must
    rules: [delay.under]
    code: '1{2}&D3'
    stack: '[1 3 2]'
  - id: delay/sees-later-stack
    level: must
    rules: [delay.under]
    code: '{{*}&D3 4}E1+'
    stack: '[13]'
  - id: delay/keeps-its-own-code
    level: must
    rules: [value.independent, delay.under]
    code: '{{1p}:&D(xx)}E'
    stdout: '1'
    stack: '[[]]'
  - id: delay/self-is-delayed-block
    level: must
    rules: [self.text, delay.under]
    code: '{{!P}&D1}E'
    stdout: '!P'
    stack: '[1]'
  - id: delay/self-unchanged-for-delayer
    level: must
    rules: [self.text, delay.under]
    code: '{z&D!P}E'
    stdout: 'z&D!P'
    stack: '[]'
  - id: delay/loop-needs-no-depth
    level: may
    rules: [block.deep]
    code: '#d20000{1-:!z?&D}E'
    stack: '[0]'
  - id: delay/never-runs-after-error
    level: should
    rules: [error.stops, delay.under]
    code: '{1p}&D2pQ'
    stdout: '2'
    error: undefined-name
  - id: delay/fault-waits-until-it-runs
    level: should
    rules: [name.undefined, delay.under]
    code: '{Q}&D1p'
    stdout: '1'
    error: undefined-name

  # Order
  - id: delay/last-in-first-out
    level: should
    rules: [delay.order]
    code: '{{1p}&D{2p}&D{3p}&D4p}E5p'
    stdout: '43215'
    stack: '[]'
  - id: delay/two-print-in-reverse
    level: should
    rules: [delay.order]
    code: '{1p}&D{2p}&D'
    stdout: '21'
  - id: delay/inner-delay-goes-before-waiting
    level: should
    rules: [delay.order, delay.under]
    code: '{{1p}&D{{2p}&D3p}&D4p}E'
    stdout: '4321'
    stack: '[]'

  # Tail calls
  - id: delay/waits-through-tail-exec
    level: should
    rules: [delay.after-tail-call]
    code: '{{1p}&D{2p}E}E3p'
    stdout: '213'
    stack: '[]'
  - id: delay/prints-after-tail-call
    level: should
    rules: [delay.after-tail-call]
    code: '{1p}&D{2p}E'
    stdout: '21'
  - id: delay/waits-through-tail-labelled
    level: should
    rules: [delay.after-tail-call]
    code: '{{1p}&D{2p}"a"F}E3p'
    stdout: '213'
    stack: '[]'
  - id: delay/waits-through-tail-operator
    level: should
    rules: [delay.after-tail-call, tail.operator]
    code: '{2p}"Q"&O {{1p}&DQ}E3p'
    stdout: '213'
    stack: '[]'
  - id: delay/pile-up-in-loop
    level: should
    rules: [delay.after-tail-call, delay.order]
    code: '3{{''.P}&D:p1-:!z?E}E'
    stdout: '321...'
    stack: '[0]'
  - id: delay/delayed-block-makes-tail-call
    level: must
    rules: [delay.under, tail.replaces]
    code: '{{{1p}E}&D2p}E3p'
    stdout: '213'
    stack: '[]'

  # Labels
  - id: delay/has-no-label
    level: should
    rules: [delay.no-label]
    code: '{{"a"R}&D}"a"F'
    error: no-such-label
  - id: delay/finds-outer-label-of-same-name
    level: should
    rules: [delay.no-label]
    code: '{{{1p"a"R}&D}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: delay/delayer-keeps-label
    level: should
    rules: [delay.after-return, delay.no-label]
    code: '{z&D"a"R1p}"a"F2p'
    stdout: '2'
    stack: '[]'
  - id: delay/prints-after-return
    level: should
    rules: [delay.after-return]
    code: '{{1p}&D"a"R}"a"F'
    stdout: '1'
  - id: delay/returns-from-caller
    level: must
    rules: [delay.under, return.leaves]
    code: '{{{1p"a"R2p}&D3p}E4p}"a"F5p'
    stdout: '315'
    stack: '[]'
  - id: delay/runs-after-return
    level: should
    rules: [delay.after-return]
    code: '{{1p}&D"a"R2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: delay/runs-after-return-from-callee
    level: should
    rules: [delay.after-return]
    code: '{{1p}&D{"a"R}E2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: delay/unaffected-by-inner-return
    level: must
    rules: [delay.under, return.leaves]
    code: '{{1p}&D{"a"R}"a"F2p}E3p'
    stdout: '213'
    stack: '[]'
  - id: delay/dropped-by-outer-return
    level: should
    rules: [delay.dropped]
    code: '{{{1p}&D"a"R}E2p}"a"F3p'
    stdout: '3'
    stack: '[]'
  - id: delay/dropped-prints-nothing
    level: should
    rules: [delay.dropped]
    code: '{{{1p}&D"a"R}"b"F2p}"a"F3p'
    stdout: '3'
  - id: delay/dropped-above-and-kept-below
    level: should
    rules: [delay.dropped, delay.after-return]
    code: '{{1p}&D{{2p}&D"a"R}"b"F3p}"a"F4p'
    stdout: '14'
    stack: '[]'
  - id: delay/dropped-by-other-delayed-block
    level: should
    rules: [delay.dropped]
    code: '{{{1p}&D{2p"a"R}&D}E3p}"a"F4p'
    stdout: '24'
    stack: '[]'
  - id: delay/dropped-block-does-not-resurface
    level: should
    rules: [delay.dropped]
    code: '{{{1p}&D"a"R}E2p}"a"F{{3p}E4p}E5p'
    stdout: '345'
    stack: '[]'
  - id: delay/empty-label-leaves-delayed-block
    level: may
    rules: [return.empty-label, delay.no-label]
    code: '{{1p}&D{2pzR3p}&D}"a"F4p'
    stdout: '214'
    stack: '[]'
  - id: delay/empty-label-finds-waiting-block
    level: may
    rules: [return.empty-label, delay.under]
    code: '{{{1p}&DzR2p}"a"F3p}E4p'
    stdout: '34'
    stack: '[]'

  # Bad operands
  - id: delay/delay-on-empty-stack
    level: should
    rules: [error.underflow, delay.under]
    code: '&D'
    error: stack-underflow
  - id: delay/delay-code-is-number
    level: should
    rules: [error.type, delay.under]
    code: '7&D'
    error: type-error
  - id: delay/delay-code-is-bookend
    level: should
    rules: [error.type, delay.under]
    code: '[&D'
    error: type-error
  - id: delay/delay-code-starts-with-number
    level: should
    rules: [error.not-string, delay.under]
    code: '[7''2]&D'
    error: type-error
  - id: delay/delay-code-ends-with-number
    level: should
    rules: [error.not-string, delay.under]
    code: '[''17]&D'
    error: type-error
  - id: delay/delay-code-holds-nested-string
    level: should
    rules: [error.not-string, delay.under]
    code: "['1['2]]&D"
    error: type-error
  - id: delay/checked-when-delayed
    level: should
    rules: [error.not-string, delay.under]
    code: '[''1 7]&D2p'
    error: type-error
