# Features that each work alone, used together.
format: 1
language: res
cases:
  # Readmodes and tail calls
  - id: combinations/tail-call-in-open-keeps-reader
    level: must
    rules: [tail.replaces, readmode.open]
    code: '{{1}E}{&C}z"Q"&R Qa2'
    stack: '[1 ''a'' 2]'
  - id: combinations/tail-call-in-read-keeps-reader
    level: should
    rules: [readmode.read, tail.replaces]
    code: 'z{:''.={x&C}{P}?E}z"Q"&R Qab.1'
    stdout: 'ab'
    stack: '[1]'
  - id: combinations/tail-call-in-close-keeps-reader
    level: must
    rules: [tail.replaces, readmode.close]
    code: 'z{&C}{{1}E}"Q"&R Qa2'
    stack: '[''a'' 1 2]'
  - id: combinations/open-at-end-of-block-is-no-tail-call
    level: should
    rules: [readmode.phase-block]
    code: '{&C}z{1}"Q"&R {Q}"a"F2'
    stack: '[1 2]'
  - id: combinations/read-of-last-character-is-no-tail-call
    level: should
    rules: [readmode.phase-block]
    code: 'z{x{1p"a"R}"b"F}z"Q"&R {Qc}"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: combinations/close-at-end-of-block-is-no-tail-call
    level: should
    rules: [readmode.phase-block]
    code: 'z{x&C}{{1p"a"R}"b"F}"Q"&R {Qc}"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: combinations/reread-exec-is-tail-call
    level: should
    rules: [readmode.close-back, tail.replaces]
    code: 'z{x&c}z"Q"&R {{{1p"a"R}"b"QF}"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: combinations/exec-read-as-data-is-no-call
    level: must
    rules: [readmode.read]
    code: 'z{&C}z"Q"&R {{1}QE}E'
    stack: '[[''1''] ''E'']'
  - id: combinations/readmode-in-each-round-of-loop
    level: must
    rules: [readmode.close, tail.replaces]
    code: 'z{P&C}z"Q"&R 3{Q*1-:!z?E}E'
    stdout: '***'
    stack: '[0]'

  # Readmodes and labels
  - id: combinations/phase-has-no-label
    level: should
    rules: [readmode.phase-block]
    code: '{"a"R}{P&C}z"Q"&R {Qb1p}"a"F2p'
    stdout: '2'
    stack: '[]'
  - id: combinations/phase-keeps-labelled-reader
    level: should
    rules: [readmode.phase-block]
    code: '{&C}{1p}{2p}"Q"&R{Q3p}"a"F'
    stdout: '23'
  - id: combinations/return-from-read-skips-close
    level: should
    rules: [readmode.return-skips-close]
    code: 'z{P"a"R}{9p}"Q"&R {Qbc}"a"F1p'
    stdout: 'b1'
    stack: '[]'
  - id: combinations/return-from-open-prints-no-close
    level: should
    rules: [readmode.return-skips-close]
    code: '{"a"R}{1p}{2p}"Q"&R{Q}"a"F3p'
    stdout: '3'
  - id: combinations/return-from-open-skips-close
    level: should
    rules: [readmode.return-skips-close]
    code: '{"a"R}z{9p}"Q"&R {Q}"a"F1p'
    stdout: '1'
    stack: '[]'
  - id: combinations/return-from-close
    level: should
    rules: [readmode.phase-block, return.leaves]
    code: 'z{P&C}{1p"a"R2p}"Q"&R {Qb3p}"a"F4p'
    stdout: 'b14'
    stack: '[]'
  - id: combinations/return-inside-phase-keeps-reading
    level: must
    rules: [return.leaves, readmode.read]
    code: '{{"a"R9p}"a"F1p}{P&C}{2p}"Q"&R Qb'
    stdout: '1b2'
    stack: '[]'
  - id: combinations/return-from-tail-labelled-phase
    level: should
    rules: [readmode.read, return.leaves]
    code: 'z{{:''.={x&C}z?EP"a"R9p}"a"F}{1p}"Q"&R Qbc.2p'
    stdout: 'bc12'
    stack: '[]'
  - id: combinations/return-leaves-no-readmode-behind
    level: should
    rules: [readmode.return-skips-close, readmode.close-outside]
    code: 'z{x"a"R}{9p}"Q"&R {Qb}"a"F{1p&C2p}E3p'
    stdout: '123'
    stack: '[]'
  - id: combinations/return-from-inner-reader-keeps-outer
    level: should
    rules: [readmode.return-skips-close, readmode.nested]
    code: 'z{x"a"R}{9p}"W"&R z{{Wb}"a"FP&C}{1p}"Q"&R Qc2p'
    stdout: 'c12'
    stack: '[]'
  - id: combinations/return-through-two-readers
    level: should
    rules: [readmode.return-skips-close, readmode.nested]
    code: 'z{P"a"R}{8p}"W"&R z{PWc}{9p}"Q"&R {Qb}"a"F1p'
    stdout: 'bc1'
    stack: '[]'
  - id: combinations/reader-keeps-label-after-close
    level: should
    rules: [readmode.close, return.running-block]
    code: 'z{P&C}z"Q"&R {Qb"a"R9p}"a"F1p'
    stdout: 'b1'
    stack: '[]'
  - id: combinations/close-drops-labels-of-phase
    level: should
    rules: [readmode.close-drops, return.no-match]
    code: 'z{x{&C}"a"F1p}{"a"R}"Q"&R Qb'
    error: no-such-label
  - id: combinations/empty-label-ends-phase-only
    level: may
    rules: [return.empty-label, readmode.phase-block]
    code: '{1pzR9p}{P&C}{2p}"Q"&R {Qb3p}"a"F'
    stdout: '1b23'
    stack: '[]'

  # Readmodes and delayed blocks
  - id: combinations/delayed-by-open-runs-before-read
    level: must
    rules: [delay.under, readmode.open]
    code: '{{1p}&D2p}{P&C}z"Q"&R Qa'
    stdout: '21a'
    stack: '[]'
  - id: combinations/delayed-by-read-runs-before-next-read
    level: should
    rules: [delay.under, readmode.read]
    code: 'z{:''.={x&C}z?E{''-P}&DP}z"Q"&R Qab.'
    stdout: 'a-b-'
    stack: '[]'
  - id: combinations/delayed-by-close-runs-before-reader
    level: must
    rules: [delay.under, readmode.close]
    code: 'z{P&C}{{1p}&D2p}"Q"&R Qa3p'
    stdout: 'a213'
    stack: '[]'
  - id: combinations/delayed-by-reader-outlives-close
    level: must
    rules: [delay.under, readmode.close]
    code: 'z{P&C}{1p}"Q"&R {{2p}&DQa3p}E4p'
    stdout: 'a1324'
    stack: '[]'
  - id: combinations/close-drops-delayed-block
    level: should
    rules: [readmode.close-drops]
    code: 'z{{9p}&DP&C}{1p}"Q"&R Qa2p'
    stdout: 'a12'
    stack: '[]'
  - id: combinations/close-from-delayed-block
    level: should
    rules: [readmode.close-from-call, delay.under]
    code: 'z{{&C}&DP}{1p}"Q"&R Qa2p'
    stdout: 'a12'
    stack: '[]'
  - id: combinations/delayed-block-is-reader
    level: must
    rules: [readmode.open, delay.under]
    code: 'z{P&C}z"Q"&R {{Qa1p}&D2p}E3p'
    stdout: '2a13'
    stack: '[]'
  - id: combinations/reader-does-not-read-delayed-block
    level: may
    rules: [readmode.unterminated, delay.under]
    code: 'z{&C}z"Q"&R {1}&DQ'
    error: unterminated-readmode
  - id: combinations/return-from-reader-runs-its-delayed
    level: should
    rules: [delay.after-return, readmode.return-skips-close]
    code: 'z{{8p}&DP"a"R}{9p}"Q"&R {{1p}&DQb}"a"F2p'
    stdout: 'b12'
    stack: '[]'

  # Delayed blocks, tail calls and labels
  - id: combinations/delayed-runs-after-return-from-tail-exec
    level: should
    rules: [delay.after-return, tail.label-inherited]
    code: '{{1p}&D{"a"R9p}E}"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: combinations/delayed-runs-after-return-from-tail-labelled
    level: should
    rules: [delay.after-tail-call, delay.after-return]
    code: '{{1p}&D{"a"R9p}"a"F}E2p'
    stdout: '12'
    stack: '[]'
  - id: combinations/delayed-by-tail-call-survives-return
    level: should
    rules: [delay.after-return, tail.replaces]
    code: '{{{1p}&D"a"R}E}"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: combinations/space-after-exec-makes-return-drop-delayed
    level: should
    rules: [tail.only-last, delay.dropped]
    code: '{{{1p}&D"a"R}E }"a"F2p'
    stdout: '2'
    stack: '[]'
  - id: combinations/delayed-by-tail-operator-survives-return
    level: should
    rules: [tail.operator, delay.after-return]
    code: '{{1p}&D"a"R}"Q"&O {Q}"a"F2p'
    stdout: '12'
    stack: '[]'
  - id: combinations/tail-call-of-delayed-block-has-no-label
    level: should
    rules: [delay.no-label, tail.replaces]
    code: '{{{"a"R}E}&D}"a"F'
    error: no-such-label
  - id: combinations/delayed-block-takes-label-by-tail-call
    level: must
    rules: [delay.under, tail.replaces]
    code: '{{{1p"b"R9p}"b"F}&D2p}E3p'
    stdout: '213'
    stack: '[]'

  # The stack-stack
  - id: combinations/callee-opens-stack
    level: must
    rules: [stacks.enter, block.exec]
    code: '1{[2](}E3)'
    stack: '[1 [2 3]]'
  - id: combinations/callee-closes-stack
    level: must
    rules: [stacks.leave, block.exec]
    code: '1[2]({3)}E4'
    stack: '[1 [2 3] 4]'
  - id: combinations/tail-call-keeps-open-stack
    level: must
    rules: [stacks.enter, tail.replaces]
    code: '{z(1{2)}E}E3'
    stack: '[[1 2] 3]'
  - id: combinations/delayed-block-closes-stack
    level: must
    rules: [delay.under, stacks.leave]
    code: '{({)}&D+}"Q"&O [1 2]Q4'
    stack: '[[3] 4]'
  - id: combinations/return-keeps-stack-open
    level: should
    rules: [return.keeps-stacks]
    code: '1{[2]("a"R)}"a"F3)'
    stack: '[1 [2 3]]'
  - id: combinations/return-keeps-stack-closed
    level: should
    rules: [return.keeps-stacks]
    code: '1[2]({)"a"R}"a"F3'
    stack: '[1 [2] 3]'
  - id: combinations/delayed-block-closes-stack-after-return
    level: should
    rules: [delay.after-return, return.keeps-stacks]
    code: '{z({)}&D1"a"R2}"a"F3'
    stack: '[[1] 3]'
  - id: combinations/read-pushes-on-current-stack
    level: must
    rules: [readmode.read, stacks.enter]
    code: '{z(}{&C}{)}"Q"&R 1Qa2'
    stack: '[1 [''a''] 2]'
  - id: combinations/return-from-reader-keeps-its-stack
    level: should
    rules: [return.keeps-stacks, readmode.return-skips-close]
    code: '{z(}{"a"R}{)}"Q"&R {Qb}"a"F1)'
    stack: '[[''b'' 1]]'
  - id: combinations/namespace-is-shared-by-stacks
    level: must
    rules: [define.store, stacks.enter]
    code: '1"Q"S z(Q2"W"S)W'
    stack: '[[1] 2]'
  - id: combinations/exec-cannot-reach-outer-stack
    level: should
    rules: [stacks.isolated, error.underflow]
    code: '{1}z(E)'
    error: stack-underflow

  # Redefinition
  - id: combinations/delayed-block-sees-later-definition
    level: must
    rules: [name.late-lookup, delay.under]
    code: '{1}&D"1"&x7"1"S'
    stack: '[7]'
  - id: combinations/delayed-block-redefines-for-caller
    level: must
    rules: [name.late-lookup, delay.under]
    code: '{{"''"&x7"''"S}&D''1}E''1'
    stack: '[''1'' 7 1]'
  - id: combinations/tail-call-redefines-for-caller
    level: must
    rules: [name.late-lookup, tail.replaces]
    code: '{{" "&x7" "S}E}E1 2'
    stack: '[1 7 2]'
  - id: combinations/definition-survives-return
    level: must
    rules: [name.late-lookup, return.leaves]
    code: '{"1"&x7"1"S"a"R}"a"F1'
    stack: '[7]'
  - id: combinations/open-redefines-for-read
    level: must
    rules: [name.late-lookup, readmode.open]
    code: '{"1"&x7"1"S}{1&C}z"Q"&R Qa'
    stack: '[''a'' 7]'
  - id: combinations/read-defines-the-character-it-rereads
    level: must
    rules: [name.late-lookup, readmode.close-back]
    code: 'z{7\S&c}z"Q"&R QW1'
    stack: '[7 1]'
  - id: combinations/close-redefines-for-reader
    level: must
    rules: [name.late-lookup, readmode.close]
    code: 'z{x&C}{";"&x7";"S}"Q"&R Qa;1;'
    stack: '[7 1 7]'
  - id: combinations/close-turns-reread-character-into-namespace
    level: must
    rules: [name.late-lookup, readmode.close-back]
    code: 'z{x&c}{"1"&x7"12"S}"Q"&R Q123'
    stack: '[7 3]'
  - id: combinations/phase-rerun-after-redefinition
    level: must
    rules: [name.late-lookup, readmode.read]
    code: 'z{x2 3+&C}z"Q"&R Qa "+"&x{*}"+"&O Qa'
    stack: '[5 6]'
  - id: combinations/operator-name-becomes-readmode
    level: must
    rules: [name.late-lookup, readmode.open]
    code: '{Q1 2}"W"&O z"Q"&O W "Q"&x z{&C}z"Q"&R W'
    stack: '[1 2 ''1'' 2]'
  - id: combinations/space-as-readmode
    level: must
    rules: [name.any-entry, readmode.open]
    code: '" "&xz{&C}z" "&R1 2 +3'
    stack: '[1 ''2'' ''+'' 3]'
  - id: combinations/redefined-close-does-not-affect-literals
    level: must
    rules: [name.any-entry, literal.string]
    code: '"&C"&x"&c"&x "a"#d12''b'
    stack: '[[''a''] 12 ''b'']'
  - id: combinations/redefined-exec-at-end-is-no-call
    level: must
    rules: [name.any-entry]
    code: '"E"&x7"E"S {{1p}E}"a"FpP'
    stdout: '71p'
  - id: combinations/operators-do-not-use-redefined-exec
    level: must
    rules: [name.any-entry, define.operator]
    code: '"E"&x {1p}"Q"&O Q{2p}&D{3p}"a"F4p'
    stdout: '1342'
  - id: combinations/redefined-space-after-exec-runs
    level: should
    rules: [name.any-entry, block.exec, tail.only-last]
    code: '" "&x7" "S{{1}E }E'
    stack: '[1 7]'
  - id: combinations/exec-redefined-inside-loop
    level: should
    rules: [name.late-lookup, tail.replaces]
    code: '0{1+:p:3={{x"!"P}"E"&O}z?E!E}E'
    stdout: '123!'
  - id: combinations/self-redefined-inside-loop
    level: must
    rules: [name.late-lookup, name.any-entry]
    code: '0{1+:p:3={"!"&x{9p}"!"S}z?E!E}E'
    stdout: '1239'
    stack: '[3]'
  - id: combinations/space-as-tail-call
    level: should
    rules: [tail.copy, name.any-entry]
    code: '"F"" "&:{{{1p"a"R}"b" }"a"F2p}"a"F3p'
    stdout: '13'
    stack: '[]'
