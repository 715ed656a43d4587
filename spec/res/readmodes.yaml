# Readmodes made with `&R`, and closed with `&C` and `&c`.
format: 1
language: res
cases:
  # The three phases
  - id: readmodes/making-runs-nothing
    level: must
    rules: [readmode.make]
    code: '7{1p}{2p}{3p}"Q"&R'
    stack: '[7]'
  - id: readmodes/making-prints-nothing
    level: must
    rules: [readmode.make]
    code: '{1p}{2p}{3p}"Q"&R4p'
    stdout: '4'
  - id: readmodes/phases-run-in-order
    level: must
    rules: [readmode.make, readmode.open]
    code: '{1p}{P&C}{3p}"Q"&R Qa4p'
    stdout: '1a34'
    stack: '[]'
  - id: readmodes/open-runs-before-any-read
    level: must
    rules: [readmode.open]
    code: '{7}{&C}z"Q"&R Qa'
    stack: '[7 ''a'']'
  - id: readmodes/open-prints
    level: must
    rules: [readmode.open]
    code: '{1p&C}{2p}{3p}"Q"&RQ'
    stdout: '13'
  - id: readmodes/open-can-close
    level: must
    rules: [readmode.close, readmode.open]
    code: '{1&C}{2}{3}"Q"&R Q4'
    stack: '[1 3 4]'
  - id: readmodes/close-prints
    level: must
    rules: [readmode.close]
    code: '{&C}{1p}{2p}"Q"&RQ3p'
    stdout: '23'
  - id: readmodes/read-pushes-without-running
    level: must
    rules: [readmode.read]
    code: 'z{&C}z"Q"&R 1 2Q+'
    stack: '[1 2 ''+'']'
  - id: readmodes/read-prints
    level: must
    rules: [readmode.read]
    code: '{1p}{P&C}{2p}"Q"&RQa'
    stdout: '1a2'
  - id: readmodes/read-gets-whitespace
    level: must
    rules: [readmode.read]
    code: "z{o&C}z\"Q\"&R Q Q\nQ\t1"
    stack: '[32 10 9 1]'
  - id: readmodes/read-gets-literal-openers
    level: must
    rules: [readmode.read]
    code: 'z{P&C}z"Q"&R Q"Q''Q;Q#1'
    stdout: '"'';#'
    stack: '[1]'
  - id: readmodes/read-gets-own-name
    level: must
    rules: [readmode.read]
    code: 'z{&C}z"Q"&R QQ1'
    stack: '[''Q'' 1]'
  - id: readmodes/read-gets-whole-code-point
    level: should
    rules: [char.code-point, readmode.read]
    code: 'z{o&C}z"Q"&R QéQ→1'
    stack: '[233 8594 1]'
  - id: readmodes/read-gets-whole-astral-character
    level: should
    rules: [char.astral, readmode.read]
    features: [astral]
    code: 'z{o&C}z"Q"&R Q😀1'
    stack: '[128512 1]'
  - id: readmodes/read-runs-for-each-character
    level: must
    rules: [readmode.read]
    code: '0"W"S z{:P''.={"W"&x"&C""W"&:}z?EW}z"Q"&R Qab.7'
    stdout: 'ab.'
    stack: '[0 0 7]'
  - id: readmodes/read-until-terminator
    level: should
    rules: [readmode.read, readmode.close-from-call]
    code: '{[}{:''>={x&C}z?E}{]}"<"&R <a 1>2'
    stack: '[[''a'' '' '' ''1''] 2]'
  - id: readmodes/read-fixed-count
    level: should
    rules: [readmode.read, readmode.close-from-call]
    code: '{3}{P1-:z{&C}?E}{x}"Q"&R Qabcd'
    stdout: 'abc'
    stack: '[13]'
  - id: readmodes/phases-share-stack
    level: must
    rules: [readmode.read]
    code: '{+}{o+&C}{2*}"Q"&R 1 2QA'
    stack: '[136]'
  - id: readmodes/opens-afresh-each-time
    level: must
    rules: [readmode.open]
    code: '{1p}{P&C}{2p}"Q"&R QaQb'
    stdout: '1a21b2'
    stack: '[]'
  - id: readmodes/closes-on-last-character
    level: must
    rules: [readmode.close]
    code: 'z{&C}{7}"Q"&R {Qa}E1'
    stack: '[''a'' 7 1]'
  - id: readmodes/reader-is-operator
    level: must
    rules: [readmode.open]
    code: 'z{&C}z"Q"&R {Qa1}"W"&O W2'
    stack: '[''a'' 1 2]'
  - id: readmodes/lone-character-open
    level: must
    rules: [value.char-as-string, readmode.make]
    code: '''7{&C}z"Q"&R Qa'
    stack: '[7 ''a'']'
  - id: readmodes/lone-character-read
    level: must
    rules: [value.char-as-string, readmode.make]
    code: '"&C""W"&: z''Wz"Q"&R Qa1'
    stack: '[''a'' 1]'
  - id: readmodes/lone-character-close
    level: must
    rules: [value.char-as-string, readmode.make]
    code: 'z{&C}''o"Q"&R Qa'
    stack: '[97]'
  - id: readmodes/lone-character-path
    level: must
    rules: [value.char-as-string, readmode.make]
    code: 'z{&C}z''Q&R Qa'
    stack: '[''a'']'
  - id: readmodes/blank-phases
    level: must
    rules: [block.blank, readmode.make]
    code: '{&C}zz"Q"&R 1Q2'
    stack: '[1 2]'
  - id: readmodes/self-is-phase-code
    level: must
    rules: [self.text, readmode.make]
    code: '{!P}{x!P&C}{!P }"Q"&R Qa'
    stdout: '!Px!P&C!P '
    stack: '[]'

  # Defining
  - id: readmodes/in-default-namespace
    level: must
    rules: [readmode.make]
    code: 'z{o&C}z"#c"&R #cA1'
    stack: '[65 1]'
  - id: readmodes/copied
    level: must
    rules: [define.copy, readmode.make]
    code: '{1}{&C}{2}"Q"&R "Q""W"&: Wa'
    stack: '[1 ''a'' 2]'
  - id: readmodes/makes-namespaces
    level: should
    rules: [path.others-create]
    code: 'z{&C}z"QAB"&R QABc'
    stack: '[''c'']'
  - id: readmodes/replaces-default-readmode
    level: should
    rules: [path.replaces]
    code: 'z{o&C}z"''"&R ''a'
    stack: '[97]'
  - id: readmodes/through-operator
    level: should
    rules: [path.blocked]
    code: 'zzz"+A"&R'
    error: bad-path
  - id: readmodes/empty-path
    level: may
    rules: [path.empty]
    code: 'zzzz&R'
    error: bad-path
  - id: readmodes/keeps-code-when-deleted
    level: should
    rules: [readmode.keeps-code]
    code: '{"Q"&x}{&C}{7}"Q"&R Qa'
    stack: '[''a'' 7]'
  - id: readmodes/deleted-while-open-prints
    level: should
    rules: [readmode.keeps-code]
    code: '{"Q"&x&C}{1p}{2p}"Q"&RQ'
    stdout: '2'
  - id: readmodes/keeps-code-when-redefined
    level: should
    rules: [readmode.keeps-code]
    code: '{{4}{5&C}{6}"Q"&R}{2&C}{3}"Q"&R QaQb'
    stack: '[''a'' 2 3 4 ''b'' 5 6]'
  - id: readmodes/keeps-close-when-replaced-by-data
    level: should
    rules: [readmode.keeps-code]
    code: 'z{9"Q"S&C}{7}"Q"&R QaQ'
    stack: '[''a'' 7 9]'

  # &c
  - id: readmodes/back-rereads-character
    level: must
    rules: [readmode.close-back]
    code: 'z{&c}z"Q"&R Q7'
    stack: '[''7'' 7]'
  - id: readmodes/back-prints
    level: must
    rules: [readmode.close-back]
    code: '{1p}{P&c}{2p}"Q"&RQ7p'
    stdout: '1727'
  - id: readmodes/back-runs-close-first
    level: must
    rules: [readmode.close-back]
    code: 'z{x&c}{3}"Q"&R 7Q-'
    stack: '[4]'
  - id: readmodes/back-moves-one-character
    level: should
    rules: [readmode.close-back]
    code: 'z{:''+={x&c}{P}?E}z"Q"&R 1 2Qab+4'
    stdout: 'ab'
    stack: '[3 4]'
  - id: readmodes/back-on-last-character
    level: must
    rules: [readmode.close-back]
    code: 'z{x&c}z"Q"&R {Q7}E8'
    stack: '[7 8]'
  - id: readmodes/back-onto-literal
    level: must
    rules: [readmode.close-back]
    code: 'z{x&c}z"Q"&R Q"ab"'
    stack: '[[''a'' ''b'']]'
  - id: readmodes/back-onto-own-name
    level: must
    rules: [readmode.close-back]
    code: '{1p}{P&c}{2p}"Q"&R QQ 3'
    stdout: '1Q21 2'
    stack: '[3]'
  - id: readmodes/back-over-multi-byte-character
    level: should
    rules: [readmode.close-back, char.code-point]
    code: '7"→"S z{o&c}z"Q"&R Q→1'
    stack: '[8594 7 1]'
  - id: readmodes/back-over-astral-character
    level: should
    rules: [readmode.close-back, char.astral]
    features: [astral]
    code: '7"😀"S z{o&c}z"Q"&R Q😀1'
    stack: '[128512 7 1]'
  - id: readmodes/back-onto-undefined-name
    level: should
    rules: [readmode.close-back, name.undefined]
    code: 'z{&c}z"Q"&R QW'
    error: undefined-name
  - id: readmodes/back-in-open-rereads-end-of-name
    level: should
    rules: [readmode.back-in-open]
    code: '{&c}{9}{1}"#7"&R #72'
    stack: '[1 7 2]'
  - id: readmodes/back-in-open-prints
    level: should
    rules: [readmode.back-in-open]
    code: '{&c}{1p}{2p}"#7"&R#7p'
    stdout: '27'
  - id: readmodes/back-in-open-rereads-whole-short-name
    level: should
    rules: [readmode.back-in-open]
    code: '{&c}z{7"Q"S}"Q"&R Q1'
    stack: '[7 1]'
  - id: readmodes/back-in-open-over-multi-byte-character
    level: should
    rules: [readmode.back-in-open, char.code-point]
    code: '7"é"S {&c}zz"#é"&R #é1'
    stack: '[7 1]'

  # Closing outside a readmode
  - id: readmodes/close-in-block
    level: must
    rules: [readmode.close-outside]
    code: '{1&C2}E3'
    stack: '[1 2 3]'
  - id: readmodes/back-at-top-level
    level: should
    rules: [readmode.close-back-outside]
    code: '&c7p'
    stdout: '7'
  - id: readmodes/close-at-top-level
    level: must
    rules: [readmode.close-outside]
    code: '&C7p'
    stdout: '7'
  - id: readmodes/close-after-readmode-ended
    level: must
    rules: [readmode.close-outside]
    code: 'z{&C}{7}"Q"&R Qa&C1'
    stack: '[''a'' 7 1]'
  - id: readmodes/close-after-literal
    level: must
    rules: [readmode.close-outside]
    code: '#d12&C''a&C'
    stack: '[12 ''a'']'
  - id: readmodes/back-in-block
    level: should
    rules: [readmode.close-back-outside]
    code: '{1&c2}E3'
    stack: '[1 2 3]'
  - id: readmodes/back-after-readmode-ended
    level: should
    rules: [readmode.close-back-outside]
    code: 'z{&C}{7}"Q"&R Qa&c1'
    stack: '[''a'' 7 1]'

  # Closing from inside
  - id: readmodes/close-from-call
    level: should
    rules: [readmode.close-from-call]
    code: 'z{{&C}E}{7}"Q"&R Qa1'
    stack: '[''a'' 7 1]'
  - id: readmodes/close-from-tail-call-prints
    level: should
    rules: [readmode.close-from-call]
    code: '{{&C}E}{1p}{2p}"Q"&RQ'
    stdout: '2'
  - id: readmodes/back-from-deep-call
    level: should
    rules: [readmode.close-from-call, readmode.close-back]
    code: 'z{{{&c}E8}E9}{7}"Q"&R Q1'
    stack: '[''1'' 7 1]'
  - id: readmodes/close-drops-rest-of-read
    level: should
    rules: [readmode.close-drops]
    code: 'z{&C8}{7}"Q"&R Qa1'
    stack: '[''a'' 7 1]'
  - id: readmodes/close-drops-rest-of-open
    level: should
    rules: [readmode.close-drops]
    code: '{&C8}z{7}"Q"&R Q1'
    stack: '[7 1]'
  - id: readmodes/close-drops-every-call
    level: should
    rules: [readmode.close-drops]
    code: 'z{{{&C6}E8}"a"F9}{7}"Q"&R Qa1'
    stack: '[''a'' 7 1]'
  - id: readmodes/back-twice-steps-once
    level: should
    rules: [readmode.close-drops]
    code: 'z{x&c&c}{7}"Q"&R Q1'
    stack: '[7 1]'
  - id: readmodes/close-in-close-does-nothing
    level: should
    rules: [readmode.closed-in-close]
    code: 'z{&C}{1&C2}"Q"&R Qa3'
    stack: '[''a'' 1 2 3]'
  - id: readmodes/back-in-close-does-nothing
    level: should
    rules: [readmode.closed-in-close]
    code: 'z{&C}{1&c2}"Q"&R Qa3'
    stack: '[''a'' 1 2 3]'

  # Nesting
  - id: readmodes/literals-inside-phase
    level: must
    rules: [readmode.read, literal.string]
    code: 'z{"xy"#d12;c;&C}z"Q"&R Qa1'
    stack: "['a' ['x' 'y'] 12 1]"
  - id: readmodes/nested-in-open
    level: should
    rules: [readmode.nested]
    code: 'z{&C}{1}"W"&R {Wb2}{&C}{3}"Q"&R Qa4'
    stack: '[''b'' 1 2 ''a'' 3 4]'
  - id: readmodes/nested-in-read
    level: should
    rules: [readmode.nested]
    code: 'z{&C}{1}"W"&R z{Wb2&C}{3}"Q"&R Qa4'
    stack: '[''a'' ''b'' 1 2 3 4]'
  - id: readmodes/nested-back-moves-inner-reader
    level: should
    rules: [readmode.nested]
    code: 'z{x&c}z"W"&R z{W2&C}z"Q"&R Qa4'
    stack: '[''a'' 2 4]'
  - id: readmodes/nested-in-itself
    level: should
    rules: [readmode.nested]
    code: 'z{:''a={Qb1}z?E&C}{2}"Q"&R Qa3'
    stack: '[''a'' ''b'' 2 1 2 3]'
  - id: readmodes/opened-by-close
    level: should
    rules: [readmode.closed-in-close, readmode.open]
    code: 'z{&C}{1}"W"&R z{&C}{Wb2}"Q"&R Qa3'
    stack: '[''a'' ''b'' 1 2 3]'
  - id: readmodes/inner-close-phase-closes-outer
    level: should
    rules: [readmode.closed-in-close, readmode.nested]
    code: 'z{&C}{1&C8}"W"&R z{Wb9}{2}"Q"&R Qa3'
    stack: '[''a'' ''b'' 1 2 3]'
  - id: readmodes/open-starts-another-readmode
    level: should
    rules: [readmode.nested]
    code: '{&C}{1p}{2p}"W"&R{W3p&C}{4p}{5p}"Q"&RQ6p'
    stdout: '2356'
  - id: readmodes/close-phase-goes-on-after-close
    level: should
    rules: [readmode.closed-in-close]
    code: '{&C}{1p}{&C2p}"Q"&RQ3p'
    stdout: '23'
  - id: readmodes/inner-close-phase-moves-outer-back
    level: should
    rules: [readmode.closed-in-close, readmode.nested]
    code: 'z{x&C}{&c}"W"&R z{Wb9}{2}"Q"&R Q3'
    stack: '[''3'' 2 3]'

  # Running out of characters
  - id: readmodes/unterminated
    level: may
    rules: [readmode.unterminated]
    code: 'z{P}{1p}"Q"&R Qab'
    stdout: 'ab'
    error: unterminated-readmode
  - id: readmodes/unterminated-after-open
    level: may
    rules: [readmode.unterminated]
    code: '{1p}{&C}z"Q"&R Q'
    stdout: '1'
    error: unterminated-readmode
  - id: readmodes/does-not-read-caller
    level: may
    rules: [readmode.unterminated]
    code: 'z{&C}z"Q"&R {Q}E1'
    error: unterminated-readmode

  # Bad operands
  - id: readmodes/make-on-empty-stack
    level: should
    rules: [error.underflow, readmode.make]
    code: '&R'
    error: stack-underflow
  - id: readmodes/make-one-operand-short
    level: should
    rules: [error.underflow, readmode.make]
    code: '"&C""34""QA"&R'
    error: stack-underflow
  - id: readmodes/make-open-is-number
    level: should
    rules: [error.type, readmode.make]
    code: '7 "&C" "34" "QA"&R'
    error: type-error
  - id: readmodes/make-open-is-bookend
    level: should
    rules: [error.type, readmode.make]
    code: '[ "&C" "34" "QA"&R'
    error: type-error
  - id: readmodes/make-open-starts-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '[7''2] "&C" "34" "QA"&R'
    error: type-error
  - id: readmodes/make-open-ends-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '[''17] "&C" "34" "QA"&R'
    error: type-error
  - id: readmodes/make-open-holds-nested-string
    level: should
    rules: [error.not-string, readmode.make]
    code: '[''1[''2]] "&C" "34" "QA"&R'
    error: type-error
  - id: readmodes/make-read-is-number
    level: should
    rules: [error.type, readmode.make]
    code: '"12" 7 "34" "QA"&R'
    error: type-error
  - id: readmodes/make-read-is-bookend
    level: should
    rules: [error.type, readmode.make]
    code: '"12" [ "34" "QA"&R'
    error: type-error
  - id: readmodes/make-read-starts-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" [7''C] "34" "QA"&R'
    error: type-error
  - id: readmodes/make-read-ends-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" [''&7] "34" "QA"&R'
    error: type-error
  - id: readmodes/make-read-holds-nested-string
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" [''&[''C]] "34" "QA"&R'
    error: type-error
  - id: readmodes/make-close-is-number
    level: should
    rules: [error.type, readmode.make]
    code: '"12" "&C" 7 "QA"&R'
    error: type-error
  - id: readmodes/make-close-is-bookend
    level: should
    rules: [error.type, readmode.make]
    code: '"12" "&C" [ "QA"&R'
    error: type-error
  - id: readmodes/make-close-starts-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" "&C" [7''4] "QA"&R'
    error: type-error
  - id: readmodes/make-close-ends-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" "&C" [''37] "QA"&R'
    error: type-error
  - id: readmodes/make-close-holds-nested-string
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" "&C" [''3[''4]] "QA"&R'
    error: type-error
  - id: readmodes/make-path-is-number
    level: should
    rules: [error.type, readmode.make]
    code: '"12" "&C" "34" 7&R'
    error: type-error
  - id: readmodes/make-path-is-bookend
    level: should
    rules: [error.type, readmode.make]
    code: '"12" "&C" "34" [&R'
    error: type-error
  - id: readmodes/make-path-starts-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" "&C" "34" [7''A]&R'
    error: type-error
  - id: readmodes/make-path-ends-with-number
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" "&C" "34" [''Q7]&R'
    error: type-error
  - id: readmodes/make-path-holds-nested-string
    level: should
    rules: [error.not-string, readmode.make]
    code: '"12" "&C" "34" [''Q[''A]]&R'
    error: type-error
