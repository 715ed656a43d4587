# `E`, `F` or an operator as the last name of a block takes the place of that block.
format: 1
language: res
cases:
  # Long loops need no depth
  - id: tail-calls/exec-loop
    level: must
    rules: [tail.replaces]
    code: '#d5000{1-:!z?E}E'
    stack: '[0]'
  - id: tail-calls/exec-at-end-prints
    level: must
    rules: [tail.replaces]
    code: '{{1p}E}E2p'
    stdout: '12'
  - id: tail-calls/labelled-loop
    level: must
    rules: [tail.replaces]
    code: '#d3500{1-:!z?"a"F}E'
    stack: '[0]'
  - id: tail-calls/loop-keeps-label
    level: must
    rules: [tail.label-inherited, tail.replaces]
    code: '#d2500{1-:!{"a"R1p}?E}"a"F2p'
    stdout: '2'
    stack: '[0]'
  - id: tail-calls/copy-of-exec-loop
    level: should
    rules: [tail.copy]
    code: '"E""Q"&: #d5000{1-:!z?Q}E'
    stack: '[0]'
  - id: tail-calls/copy-of-exec-passes-label
    level: should
    rules: [tail.copy]
    code: '"E""Q"&:{{"a"R}Q}"a"F1p'
    stdout: '1'
  - id: tail-calls/mutual-operator-loop
    level: should
    rules: [tail.operator]
    code: '{1-:{W}z?E}"Q"&O {Q}"W"&O #d3400Q'
    stack: '[0]'
  - id: tail-calls/mutual-operator-loop-past-any-native-stack
    level: may
    rules: [tail.operator]
    note: It is too heavy to ask of a slow interpreter, hence its level.
    code: '{1-:{W}z?E}"Q"&O {Q}"W"&O #d20000Qp'
    stdout: '0'
  - id: tail-calls/operator-passes-label
    level: should
    rules: [tail.operator]
    code: '{"a"R}"Q"&O{Q}"a"F1p'
    stdout: '1'

  # The replaced block
  - id: tail-calls/returns-to-first-caller
    level: must
    rules: [tail.replaces]
    code: '{1p{2p{3p}E}E}E4p'
    stdout: '1234'
    stack: '[]'
  - id: tail-calls/blank-block
    level: must
    rules: [tail.replaces, block.blank]
    code: '{1pzE}E2p'
    stdout: '12'
    stack: '[]'
  - id: tail-calls/lone-character-block
    level: must
    rules: [tail.replaces, value.char-as-string]
    code: '{1 2''+E}E4'
    stack: '[3 4]'
  - id: tail-calls/at-top-level
    level: must
    rules: [tail.replaces]
    code: '1{2{3}"a"F}E'
    stack: '[1 2 3]'
  - id: tail-calls/self-is-new-block
    level: must
    rules: [tail.replaces, self.text]
    code: '{1{!P}E}E'
    stdout: '!P'
    stack: '[1]'
  - id: tail-calls/shorter-block-starts-at-beginning
    level: must
    rules: [tail.replaces]
    code: '{1 2 3 4 5{67}E}E'
    stack: '[1 2 3 4 5 6 7]'

  # Labels
  - id: tail-calls/exec-keeps-label
    level: must
    rules: [tail.label-inherited]
    code: '{{1p"a"R2p}E}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/kept-label-found-from-callee
    level: must
    rules: [tail.label-inherited]
    code: '{{{1p"a"R}E2p}E}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/kept-label-ends-with-block
    level: should
    rules: [tail.label-inherited, return.no-match]
    code: '{{1p}E}"a"F"a"R'
    stdout: '1'
    error: no-such-label
  - id: tail-calls/label-of-caller-not-taken
    level: must
    rules: [tail.label-inherited]
    code: '{{{1p"a"R}E}E2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/ordinary-exec-has-no-label
    level: must
    rules: [tail.label-inherited]
    code: '{{"a"R}E1p}"a"F2p'
    stdout: '2'
  - id: tail-calls/ordinary-operator-call-has-no-label
    level: must
    rules: [tail.label-inherited]
    code: '{"a"R}"Q"&O{Q1p}"a"F2p'
    stdout: '2'
  - id: tail-calls/labelled-gives-new-label
    level: must
    rules: [tail.label-replaced]
    code: '{{1p"b"R2p}"b"F}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/labelled-hides-old-label-from-return
    level: must
    rules: [tail.label-replaced]
    code: '{{{"a"R}"b"F}"a"F1p}"a"F2p'
    stdout: '2'
  - id: tail-calls/labelled-drops-old-label
    level: should
    rules: [tail.label-replaced, return.no-match]
    code: '{{"a"R}"b"F}"a"F'
    error: no-such-label
  - id: tail-calls/labelled-uncovers-outer-label
    level: must
    rules: [tail.label-replaced]
    code: '{{{1p"a"R}"b"F}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/labelled-with-same-label-leaves-one
    level: must
    rules: [tail.label-replaced]
    code: '{{{{1p"a"R}"b"F}"a"F}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/labelled-in-unlabelled-block
    level: must
    rules: [tail.replaces, block.labelled]
    code: '{{{1p"b"R2p}"b"F}E3p}"a"F4p'
    stdout: '134'
    stack: '[]'
  - id: tail-calls/exec-keeps-newest-label
    level: must
    rules: [tail.label-inherited, tail.label-replaced]
    code: '{{{1p"b"R2p}E}"b"F}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/exec-then-labelled-drops-label
    level: must
    rules: [tail.replaces, tail.label-replaced]
    code: '{{{{1p"a"R}"b"F}E}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/empty-label-clears-label
    level: may
    rules: [return.empty-label, tail.label-replaced]
    code: '{{"a"R}zF}"a"F'
    error: no-such-label

  # Only the last character
  - id: tail-calls/space-after-labelled
    level: should
    rules: [tail.only-last]
    code: '{{1p"a"R}"b"F }"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: tail-calls/space-keeps-label
    level: should
    rules: [tail.only-last]
    code: '{{"a"R}"b"F }"a"F1p'
    stdout: '1'
  - id: tail-calls/newline-after-labelled
    level: should
    rules: [tail.only-last]
    code: "{{1p\"a\"R}\"b\"F\n}\"a\"F2p"
    stdout: '12'
    stack: '[]'
  - id: tail-calls/comment-after-labelled
    level: should
    rules: [tail.only-last]
    code: '{{1p"a"R}"b"F;;}"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: tail-calls/space-after-exec
    level: should
    rules: [tail.only-last]
    code: '{{{1p"a"R}"b"F}E }"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: tail-calls/space-after-operator
    level: should
    rules: [tail.only-last, define.operator]
    code: '{{1p"a"R}"b"F}"Q"&O {Q }"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: tail-calls/block-joined-after-labelled
    level: must
    rules: [block.labelled]
    code: '{{1p"a"R}"b"F}{2p}$+"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/name-ending-in-exec
    level: must
    rules: [name.nested, tail.replaces]
    code: '7"QE"S {{1}QE}E'
    stack: '[[''1''] 7]'

  # Copies of E and F
  - id: tail-calls/copy-of-exec-keeps-label
    level: should
    rules: [tail.copy]
    code: '"E""Q"&: {{1p"a"R2p}Q}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/copy-of-exec-replaces-block
    level: should
    rules: [tail.copy]
    code: '"E""Q"&: {{{{1p"a"R}"b"F}Q}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/copy-of-labelled-drops-label
    level: should
    rules: [tail.copy]
    code: '"F""Q"&: {{{1p"a"R}"b"Q}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/copy-under-long-name
    level: should
    rules: [tail.copy]
    code: '"F""&go"&: {{{1p"a"R}"b"&go}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'

  # Operators
  - id: tail-calls/operator-keeps-label
    level: should
    rules: [tail.operator]
    code: '{1p"a"R2p}"Q"&O {Q}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/operator-replaces-block
    level: should
    rules: [tail.operator]
    code: '{{1p"a"R}"b"F}"Q"&O {{Q}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/operator-chain-keeps-label
    level: should
    rules: [tail.operator]
    code: '{1p"a"R2p}"W"&O {W}"Q"&O {Q}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: tail-calls/blank-operator
    level: should
    rules: [tail.operator, block.blank]
    code: 'z"Q"&O {1Q}E2'
    stack: '[1 2]'
  - id: tail-calls/exec-ending-operator-keeps-caller
    level: must
    rules: [tail.replaces, define.operator]
    code: '{E}"Q"&O {{1}Q2}E3'
    stack: '[1 2 3]'
  - id: tail-calls/labelled-ending-operator-keeps-caller
    level: must
    rules: [tail.replaces, define.operator]
    code: '{"b"F}"Q"&O {{1p"a"R}Q2p}"a"F3p'
    stdout: '13'
    stack: '[]'
