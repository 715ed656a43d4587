# Leaving labelled blocks with `R`.
format: 1
language: res
cases:
  # What ends
  - id: labels/leaves-running-block
    level: must
    rules: [return.running-block]
    code: '{1p"a"R2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: labels/running-block-prints-nothing-more
    level: must
    rules: [return.running-block]
    code: '{"a"R1p}"a"F2p'
    stdout: '2'
  - id: labels/leaves-labelled-callee
    level: must
    rules: [return.leaves]
    code: '{{"a"R}"b"F1p}"a"F2p'
    stdout: '2'
  - id: labels/skips-rest-of-running-block
    level: must
    rules: [return.running-block]
    code: '{"a"R1}"a"F2'
    stack: '[2]'
  - id: labels/leaves-several-callees
    level: must
    rules: [tail.label-inherited]
    code: '{{{{1p"a"R2p}E3p}E4p}E5p}"a"F6p'
    stdout: '16'
    stack: '[]'
  - id: labels/leaves-from-operator
    level: must
    rules: [tail.label-inherited]
    code: '{1p"a"R2p}"Q"&O {Q3p}"a"F4p'
    stdout: '14'
    stack: '[]'
  - id: labels/passes-other-labels
    level: must
    rules: [return.leaves]
    code: '{{{1p"a"R2p}"c"F3p}"b"F4p}"a"F5p'
    stdout: '15'
    stack: '[]'
  - id: labels/stops-at-middle-label
    level: must
    rules: [return.leaves]
    code: '{{{1p"b"R2p}"c"F3p}"b"F4p}"a"F5p'
    stdout: '145'
    stack: '[]'
  - id: labels/caller-goes-on
    level: must
    rules: [return.leaves]
    code: '{{"a"R1p}"a"F2p}E3p'
    stdout: '23'
    stack: '[]'
  - id: labels/twice-in-turn
    level: must
    rules: [return.leaves]
    code: '{{"b"R1p}"b"F2p"a"R3p}"a"F4p'
    stdout: '24'
    stack: '[]'
  - id: labels/leaves-deep-recursion
    level: must
    rules: [tail.label-inherited]
    code: '{:{1-Q9p}{"a"R}?E}"Q"&O #d50{Q8p}"a"F1p'
    stdout: '1'
    stack: '[0]'
  - id: labels/breaks-endless-loop
    level: must
    rules: [return.leaves, tail.label-inherited]
    code: '0{1+:p:3={"a"R}z?E!E}"a"F'
    stdout: '123'
    stack: '[3]'
  - id: labels/label-used-again
    level: must
    rules: [return.leaves]
    code: '{1p"a"R2p}"a"F{3p"a"R4p}"a"F'
    stdout: '13'
    stack: '[]'
  - id: labels/skipped-text-is-never-read
    level: must
    rules: [return.leaves]
    code: '"1p''aR{;"''aF2p'
    stdout: '12'
    stack: '[]'
  - id: labels/consumes-label-only
    level: must
    rules: [return.leaves]
    code: '7 8{"a"R}"a"F'
    stack: '[7 8]'
  - id: labels/as-lone-character-block
    level: must
    rules: [value.char-as-string]
    code: '{"a"''RE1p}"a"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/copied-to-other-name
    level: must
    rules: [return.leaves, define.copy]
    code: '"R""Q"&: {1p"a"Q2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: labels/label-found-at-run-time
    level: must
    rules: [return.leaves]
    code: '{"a"R}"Q"S {Q"b"F1p}"a"F {Q"c"F2p}"a"F3p'
    stdout: '3'
    stack: '[]'

  # Which label matches
  - id: labels/computed-label
    level: must
    rules: [return.leaves]
    code: '{1p"ab""cd"$+R2p}"abcd"F3p'
    stdout: '13'
    stack: '[]'
  - id: labels/prefix-does-not-match
    level: must
    rules: [return.leaves]
    code: '{{"ab"R}"a"F1p}"ab"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/longer-label-does-not-match
    level: must
    rules: [return.leaves]
    code: '{{"a"R}"ab"F1p}"a"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/last-character-matters
    level: must
    rules: [return.leaves]
    code: '{{"loop1"R}"loop2"F1p}"loop1"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/order-of-characters-matters
    level: must
    rules: [return.leaves]
    code: '{{"ab"R}"ba"F1p}"ab"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/case-matters
    level: must
    rules: [return.leaves]
    code: '{{"a"R}"A"F1p}"a"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/whitespace-matters
    level: must
    rules: [return.leaves]
    code: '{{"a"R}"a "F1p}"a"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/digits-are-text
    level: must
    rules: [return.leaves]
    code: '{{"0"R}"00"F1p}"0"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/characters-after-nul-matter
    level: must
    rules: [return.leaves]
    code: '{{[''a0k''b]R}[''a0k''c]F1p}[''a0k''b]F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/beyond-ascii
    level: should
    rules: [return.leaves, char.code-point]
    code: '{{"ā"R}"ȁ"F1p}"ā"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/not-normalised
    level: should
    rules: [return.leaves, char.code-point]
    code: "{{\"é\"R}\"e\u0301\"F1p}\"é\"F2p"
    stdout: '2'
    stack: '[]'
  - id: labels/astral
    level: should
    rules: [return.leaves, char.astral]
    features: [astral]
    code: '{{"😀"R}"😁"F1p}"😀"F2p'
    stdout: '2'
    stack: '[]'
  - id: labels/character-finds-list
    level: should
    rules: [return.label-form]
    code: '{1p''aR2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: labels/character-finds-list-from-callee
    level: should
    rules: [return.label-form]
    code: '{{''aR}"b"F1p}"a"F2p'
    stdout: '2'
  - id: labels/list-finds-character
    level: should
    rules: [return.label-form]
    code: '{1p"a"R2p}''aF3p'
    stdout: '13'
    stack: '[]'
  - id: labels/innermost-of-two
    level: should
    rules: [return.innermost]
    code: '{{1p"a"R2p}"a"F3p}"a"F4p'
    stdout: '134'
    stack: '[]'
  - id: labels/inner-of-two-prints
    level: should
    rules: [return.innermost]
    code: '{{"a"R}"a"F1p}"a"F'
    stdout: '1'
  - id: labels/innermost-below-other-label
    level: should
    rules: [return.innermost]
    code: '{{{"a"R}"b"F1p}"a"F2p}"a"F3p'
    stdout: '23'
    stack: '[]'
  - id: labels/outer-after-inner
    level: should
    rules: [return.innermost]
    code: '{{"a"R}"a"F1p"a"R2p}"a"F3p'
    stdout: '13'
    stack: '[]'
  - id: labels/innermost-in-recursion
    level: should
    rules: [return.innermost]
    code: '{{:{:1-Q0x}z?Ep"a"R9p}"a"F}"Q"&O 3Q'
    stdout: '0123'
    stack: '[]'

  # The stacks
  - id: labels/keeps-pushed-items
    level: should
    rules: [return.keeps-stacks]
    code: '1{2 3"a"R4}"a"F5'
    stack: '[1 2 3 5]'
  - id: labels/pushed-item-prints-after-return
    level: should
    rules: [return.keeps-stacks]
    code: '{7"a"R}"a"Fp'
    stdout: '7'
  - id: labels/does-not-restore-removed-items
    level: should
    rules: [return.keeps-stacks]
    code: '1 2 3{xx"a"R}"a"F'
    stack: '[1]'
  - id: labels/keeps-open-bookend
    level: should
    rules: [return.keeps-stacks]
    code: '{[1"a"R]}"a"F2]'
    stack: '[[1 2]]'

  # No match
  - id: labels/no-label-at-all
    level: should
    rules: [return.no-match]
    code: '"a"R'
    error: no-such-label
  - id: labels/only-other-labels
    level: should
    rules: [return.no-match]
    code: '{"b"R}"a"F'
    error: no-such-label
  - id: labels/label-of-finished-block
    level: should
    rules: [return.no-match]
    code: '{1p}"a"F"a"R'
    stdout: '1'
    error: no-such-label
  - id: labels/operator-name-is-no-label
    level: should
    rules: [return.no-match]
    code: '{"Q"R}"Q"&O Q1'
    error: no-such-label

  # The empty label
  - id: labels/empty-leaves-unlabelled-block
    level: may
    rules: [return.empty-label]
    code: '{1pzR2p}E3p'
    stdout: '13'
    stack: '[]'
  - id: labels/empty-passes-labelled-block
    level: may
    rules: [return.empty-label]
    code: '{{1pzR2p}"a"F3p}E4p'
    stdout: '14'
    stack: '[]'
  - id: labels/empty-ends-program
    level: may
    rules: [return.empty-label]
    code: '1zR2'
    stack: '[1]'
  - id: labels/empty-given-by-labelled
    level: may
    rules: [return.empty-label]
    code: '{{1pzR2p}E3p}zF4p'
    stdout: '134'
    stack: '[]'
  - id: labels/empty-passes-inherited-label
    level: may
    rules: [return.empty-label, tail.label-inherited]
    code: '{{{zR}E}"a"F1p}E2p'
    stdout: '2'
    stack: '[]'

  # Bad operands, each inside a block that a lenient interpreter could leave
  - id: labels/on-empty-stack
    level: should
    rules: [error.underflow, return.leaves]
    code: '{R}"a"F'
    error: stack-underflow
  - id: labels/label-is-number
    level: should
    rules: [error.type, return.leaves]
    code: '{7R}"7"F'
    error: type-error
  - id: labels/label-is-bookend
    level: should
    rules: [error.type, return.leaves]
    code: '{[R}"(BOOKEND)"F'
    error: type-error
  - id: labels/label-starts-with-number
    level: should
    rules: [error.not-string, return.leaves]
    code: '{[7''a]R}"7a"F'
    error: type-error
  - id: labels/label-ends-with-number
    level: should
    rules: [error.not-string, return.leaves]
    code: '{[''a7]R}"a7"F'
    error: type-error
  - id: labels/label-holds-nested-string
    level: should
    rules: [error.not-string, return.leaves]
    code: '{[''a[''b]]R}"ab"F'
    error: type-error

  - id: labels/block-that-replaced-the-program-can-be-left
    level: must
    rules: [return.leaves]
    code: '{1p{"a"R}E2p}"a"F'
    stdout: '1'
