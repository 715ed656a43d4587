# Cases against what an optimising interpreter may assume about lists, code, types and numbers.
# Most cases loop 40 times, with the round in I, and break an assumption in round 25 or 30, once the loop is hot.
format: 1
language: res
cases:
  # Lists that may share storage
  - id: optimisations/list/append-with-copy-on-stack
    level: should
    rules: [value.independent, list.concat]
    code: |-
      z
      0"I"S {I1+"I"S I#d25={:}z?E [I]$+ I#d40-!z?E}E
    stack: '[[1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24] [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40]]'
  - id: optimisations/list/append-with-copy-in-variable
    level: should
    rules: [value.independent, list.concat]
    code: |-
      z"V"S
      0"I"S {I1+"I"S V[I]$+"V"S I#d25={V"W"S}z?E I#d40-!z?E}E W V
    stack: '[[1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25] [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40]]'
  - id: optimisations/list/append-with-copy-in-list
    level: should
    rules: [value.independent, list.concat]
    code: |-
      z"V"S
      0"I"S {I1+"I"S V[I]$+"V"S I#d25={[[V]]"W"S}z?E I#d40-!z?E}E W
    stack: '[[[[1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25]]]]'
  - id: optimisations/list/append-with-copy-in-copied-entry
    level: should
    rules: [copy.independent, list.concat]
    code: |-
      z"V"S
      0"I"S {I1+"I"S V[I]$+"V"S I#d25={"V""W"&:}z?E I#d40-!z?E}E W
    stack: '[[1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25]]'
  - id: optimisations/list/append-with-copy-on-outer-stack
    level: should
    rules: [value.independent, list.concat]
    code: |-
      z
      0"I"S {I1+"I"S :1$G([0]$+)x [I]$+ I#d40-!z?E}E
    stack: '[[1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40]]'
  - id: optimisations/list/append-not-stored-back
    level: should
    rules: [value.independent, list.concat]
    code: |-
      [1]"V"S
      0"I"S {I1+"I"S V[I]$+"W"S I#d40-!z?E}E V W
    stack: '[[1] [1 40]]'
  - id: optimisations/list/variable-read-before-store-back
    level: should
    rules: [value.independent, name.data]
    code: |-
      z"V"S 0
      0"I"S {I1+"I"S V[I]$+ V\"V"S V=+ I#d40-!z?E}E V
    stack: '[0 [1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40]]'
  - id: optimisations/list/variable-read-by-callee-before-store-back
    level: should
    rules: [value.independent, name.data]
    code: |-
      z"V"S {V"X"S}"W"&O
      0"I"S {I1+"I"S V[I]$+W"V"S I#d40-!z?E}E X
    stack: '[[1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39]]'
  - id: optimisations/list/two-appends-to-one-list
    level: should
    rules: [value.independent, list.concat]
    code: |-
      z
      0"I"S {I1+"I"S [I]$+ I#d40-!z?E}E :[7]$+ \[8]$+ #d39$/\x \#d39$/\x
    stack: '[[40 8] [40 7]]'
  - id: optimisations/list/two-prepends-to-one-list
    level: should
    rules: [value.independent, list.concat]
    code: |-
      z
      0"I"S {I1+"I"S [I]\$+ I#d40-!z?E}E :[7]\$+ \[8]\$+ 2$/x \2$/x
    stack: '[[8 40] [7 40]]'
  - id: optimisations/list/joined-to-itself
    level: should
    rules: [value.independent, list.concat]
    code: |-
      [1 2]
      0"I"S {I1+"I"S :$+ 3$/x 1$/\x I#d40-!z?E}E
    stack: '[[1 2]]'
  - id: optimisations/list/appended-to-itself-as-item
    level: should
    rules: [value.independent, list.concat]
    code: |-
      z
      0"I"S {I1+"I"S Id%z{:1$G$+}?E I#d40-!z?E}E
    stack: '[[[] [[]] [[] [[]]]]]'
  - id: optimisations/list/literal-is-not-changed
    level: should
    rules: [list.concat, literal.string]
    code: '0"I"S {I1+"I"S "ab"[I#d64+k]$+"V"S I#d40-!z?E}E VP'
    stdout: 'abh'
    stack: '[]'
  - id: optimisations/list/constant-list-is-not-changed
    level: should
    rules: [stacks.enter]
    code: |-
      0
      0"I"S {I1+"I"S [1 2](I+)$S++ I#d40-!z?E}E
    stack: '[940]'
  - id: optimisations/list/empty-list-is-not-changed
    level: should
    rules: [list.empty]
    code: '0"I"S {I1+"I"S z[I]$+x z(I)x I#d40-!z?E}E z'
    stack: '[[]]'
  - id: optimisations/list/append-to-running-block
    level: should
    rules: [self.text]
    code: |-
      0
      0"I"S {I1+"I"S {!"9+"$+x 1+}E I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/list/append-to-variable-being-run
    level: should
    rules: [value.independent, block.exec]
    code: |-
      {V"1+"$+"V"S}"V"S 0
      0"I"S {I1+"I"S Ia%z{VE}?E I#d40-!z?E}E
    stack: '[6]'
  - id: optimisations/list/append-to-code-of-operator
    level: should
    rules: [value.independent, define.operator]
    code: |-
      "1""+"$+:"W"&O 0\
      0"I"S {I1+"I"S " "$+ \W\ I#d25={"9+"$+}z?E I#d40-!z?E}E x
    stack: '[40]'
  - id: optimisations/list/append-to-delayed-code
    level: should
    rules: [value.independent, delay.under]
    code: |-
      0
      0"I"S {I1+"I"S {"1""+"$+:&D "9+"$+x}E I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/list/append-to-label
    level: should
    rules: [value.independent, block.labelled]
    code: |-
      0
      0"I"S {I1+"I"S "l""m"$+:{"x"$+x 1+"lm"R 9+}\F I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/list/number-appended-to-string
    level: should
    rules: [list.concat]
    code: |-
      z
      0"I"S {I1+"I"S I#d38=I'a?1$G$+ I#d40-!z?E}E #d36$/\x
    stack: '[[''a'' 38 ''a'' ''a'']]'
  - id: optimisations/list/wide-character-appended-to-string
    level: should
    rules: [list.concat, char.code-point]
    code: |-
      z
      0"I"S {I1+"I"S I#d38='λ'a?1$G$+ I#d40-!z?E}E #d36$/\xP
    stdout: 'aλaa'
    stack: '[]'
  - id: optimisations/list/string-again-once-number-is-cut
    level: should
    rules: [slice.split, block.exec]
    code: |-
      0
      0"I"S {I1+"I"S [I]"2+"$+ 1$/\xE I#d40-!z?E}E
    stack: '[80]'
  - id: optimisations/slice/append-to-front-part
    level: should
    rules: [value.independent, slice.split]
    code: '0"I"S {I1+"I"S [1 2 3 I]2$/ \[9]$+ "V"S"W"S I#d40-!z?E}E V W'
    stack: '[[1 2 9] [3 40]]'
  - id: optimisations/slice/prepend-to-back-part
    level: should
    rules: [value.independent, slice.split]
    code: '0"I"S {I1+"I"S [1 I 3 4]2$/ [9]\$+ "V"S"W"S I#d40-!z?E}E V W'
    stack: '[[9 3 4] [1 40]]'
  - id: optimisations/slice/append-to-back-part-and-whole
    level: should
    rules: [value.independent, slice.split]
    code: |-
      z
      0"I"S {I1+"I"S [I]$+ I#d40-!z?E}E :#d38$/\x[7]$+ \[8]$+#d38$/\x
    stack: '[[39 40 7] [39 40 8]]'
  - id: optimisations/slice/prepend-to-front-part-and-whole
    level: should
    rules: [value.independent, slice.split]
    code: |-
      z
      0"I"S {I1+"I"S [I]\$+ I#d40-!z?E}E :2$/x[7]\$+ \[8]\$+3$/x
    stack: '[[7 40 39] [8 40 39]]'
  - id: optimisations/slice/append-to-empty-front
    level: should
    rules: [value.independent, slice.split]
    code: '0"I"S {I1+"I"S [I 2]0$/ \[9]$+ "V"S"W"S I#d40-!z?E}E V W'
    stack: '[[9] [40 2]]'
  - id: optimisations/slice/parts-joined-in-other-order
    level: should
    rules: [slice.order, list.concat]
    code: |-
      [1 2 3 4 5 6 7]
      0"I"S {I1+"I"S 1$/\$+ I#d40-!z?E}E
    stack: '[[6 7 1 2 3 4 5]]'
  - id: optimisations/slice/rejoined-after-change
    level: should
    rules: [value.independent, slice.split]
    code: |-
      [1 2 3 4]:
      0"I"S {I1+"I"S 2$/\(1+)\$+ I#d40-!z?E}E
    stack: '[[1 2 3 4] [1 42 3 4]]'
  - id: optimisations/slice/queue-with-snapshot
    level: should
    rules: [value.independent, slice.split]
    code: |-
      [0 0 0]
      0"I"S {I1+"I"S [I]$+1$/\x I#d25={:}z?E I#d40-!z?E}E
    stack: '[[23 24 25] [38 39 40]]'
  - id: optimisations/slice/pop-then-push-with-snapshot
    level: should
    rules: [value.independent, slice.negative]
    code: |-
      [0 0 0]
      0"I"S {I1+"I"S 1~$/x[I]$+ I#d25={:}z?E I#d40-!z?E}E
    stack: '[[0 0 25] [0 0 40]]'
  - id: optimisations/slice/part-of-code-runs-alone
    level: should
    rules: [slice.split, block.exec]
    code: |-
      "1+2+4+""V"S 0
      0"I"S {I1+"I"S VE V I3%2*$/xE I#d40-!z?E}E
    stack: '[333]'
  - id: optimisations/slice/back-of-code-runs-alone
    level: should
    rules: [slice.split, self.text]
    code: |-
      "1x!""V"S 0
      0"I"S {I1+"I"S VEx V2$/\xE"!"=+ I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/stacks/enter-shared-list
    level: should
    rules: [value.independent, stacks.enter]
    code: |-
      [0 0]
      0"I"S {I1+"I"S (1+) I#d25={:}z?E I#d40-!z?E}E
    stack: '[[0 25] [0 40]]'
  - id: optimisations/stacks/enter-variable
    level: should
    rules: [value.independent, stacks.enter]
    code: |-
      [1 2]"V"S 0
      0"I"S {I1+"I"S V(+I+)$S+ I#d40-!z?E}E V
    stack: '[940 [1 2]]'
  - id: optimisations/stacks/enter-shared-inner-list
    level: should
    rules: [value.independent, stacks.enter]
    code: |-
      [[0]]
      0"I"S {I1+"I"S ((1+)) I#d25={:}z?E I#d40-!z?E}E
    stack: '[[[25]] [[40]]]'
  - id: optimisations/stacks/enter-slice-and-push
    level: should
    rules: [value.independent, stacks.enter]
    code: '0"I"S {I1+"I"S [1 2 3 I]2$/\(9 9)"V"S"W"S I#d40-!z?E}E V W'
    stack: '[[1 2 9 9] [3 40]]'
  - id: optimisations/stacks/rotate-shared-list
    level: should
    rules: [value.independent, rotate.direction]
    code: |-
      [1 2 3]
      0"I"S {I1+"I"S (1r) I#d26={:}z?E I#d40-!z?E}E
    stack: '[[3 1 2] [2 3 1]]'
  - id: optimisations/stacks/opened-in-one-round-closed-in-another
    level: should
    rules: [stacks.enter, stacks.leave]
    code: |-
      0
      0"I"S {I1+"I"S I#d25={[0](}z?E I#d30={)$S~+}z?E 1+ I#d40-!z?E}E
    stack: '[30]'
  - id: optimisations/stacks/forty-open-at-once
    level: should
    rules: [stacks.enter, stacks.leave]
    code: |-
      0
      0"I"S {I1+"I"S [I]( I#d40-!z?E}E
      0"I"S {I1+"I"S )$S+ I#d40-!z?E}E
    stack: '[820]'

  # The same text under different conditions
  - id: optimisations/code/same-string-two-meanings
    level: should
    rules: [name.late-lookup, block.exec]
    code: |-
      "V+""W"S 0
      0"I"S {I1+"I"S 1"V"S WE {I}"V"&O WE I#d40-!z?E}E
    stack: '[860]'
  - id: optimisations/code/equal-strings-built-anew
    level: should
    rules: [name.late-lookup, block.exec]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S I#d25={"V"&x {9+}"V+"&O}z?E "V""+"$+E I#d40-!z?E}E
    stack: '[168]'
  - id: optimisations/code/same-length-different-text
    level: should
    rules: [block.exec]
    code: |-
      0
      0"I"S {I1+"I"S [Ia%'0o+k'+]E I#d40-!z?E}E
    stack: '[180]'
  - id: optimisations/code/changed-after-it-ran
    level: should
    rules: [block.exec, stacks.enter]
    code: |-
      0 "1""+"$+
      0"I"S {I1+"I"S I#d25={(x'-)}z?E :"V"S\VE\ I#d40-!z?E}E x
    stack: '[8]'
  - id: optimisations/code/grows-after-it-ran
    level: should
    rules: [block.exec, list.concat]
    code: |-
      z"V"S 0
      0"I"S {I1+"I"S V"1+"$+"V"S VE I#d40-!z?E}E
    stack: '[820]'
  - id: optimisations/code/tail-exec-no-longer-last
    level: should
    rules: [tail.only-last, delay.dropped]
    code: |-
      "{{1+}&D'lR}E""V"S 0
      0"I"S {I1+"I"S I#d25={V" "$+"V"S}z?E V'lF I#d40-!z?E}E
    stack: '[24]'
  - id: optimisations/code/as-block-operator-and-phase
    level: should
    rules: [block.exec, readmode.close-outside]
    code: |-
      {1+&C 2+}"V"S V"W"&O Vzz"@"&R 0
      0"I"S {I1+"I"S VE W @ I#d40-!z?E}E
    stack: '[280]'
  - id: optimisations/code/constant-folded-digit-changes
    level: should
    rules: [name.late-lookup, number.digit]
    code: |-
      {2 3*+}"W"&O 0
      0"I"S {I1+"I"S W I#d25={7"3"S}z?E W I#d40-!z?E}E
    stack: '[728]'

  # Types and errors in a hot loop
  - id: optimisations/types/equality-sees-each-type
    level: should
    rules: [equal.types]
    code: |-
      0
      0"I"S {I1+"I"S I3%{I3%1=#d97'a?}{"a"}?E 'a=+ I#d40-!z?E}E
    stack: '[13]'
  - id: optimisations/types/whole-numbers-become-fractions
    level: should
    rules: [number.double]
    code: |-
      0
      0"I"S {I1+"I"S I#d25={1 2/+}z?E 1+ I#d40-!z?E}E
    stack: '[40.5]'
  - id: optimisations/types/sum-passes-32-bits
    level: should
    rules: [number.double]
    code: |-
      1
      0"I"S {I1+"I"S 2* I#d40-!z?E}E
    stack: '[1099511627776]'
  - id: optimisations/types/sum-passes-53-bits
    level: should
    rules: [number.double]
    code: |-
      #d9007199254740962
      0"I"S {I1+"I"S 1+ I#d40-!z?E}E
    stack: '[9007199254740992]'
  - id: optimisations/types/modulo-turns-negative
    level: should
    rules: [number.modulo-floored]
    code: |-
      0
      0"I"S {I1+"I"S #d25I- 7%+ I#d40-!z?E}E
    stack: '[117]'
  - id: optimisations/types/divisor-turns-negative
    level: should
    rules: [number.modulo-floored]
    code: |-
      0
      0"I"S {I1+"I"S #d100 #d51I2*-%+ I#d40-!z?E}E
    stack: '[142]'
  - id: optimisations/types/dig-count-changes
    level: should
    rules: [stack.places]
    code: |-
      0
      0"I"S {I1+"I"S 5 6 7 I3%D 2Bxx+ I#d40-!z?E}E
    stack: '[240]'
  - id: optimisations/errors/add-to-character
    level: should
    rules: [error.type, error.output-kept]
    code: '0"I"S {I1+"I"S Ip I#d30=''a1? 1+x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: type-error
  - id: optimisations/errors/unused-result-still-fails
    level: should
    rules: [error.type, error.output-kept]
    code: '0"I"S {I1+"I"S Ip I#d30=z1? 0*x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: type-error
  - id: optimisations/errors/condition-is-a-list
    level: should
    rules: [error.type, error.output-kept]
    code: '0"I"S {I1+"I"S Ip I#d30=z1? zz?E I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: type-error
  - id: optimisations/errors/code-is-a-number
    level: should
    rules: [error.type, error.output-kept]
    code: '0"I"S {I1+"I"S Ip I#d30=7z?E I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: type-error
  - id: optimisations/errors/code-is-no-string
    level: should
    rules: [error.not-string, error.output-kept]
    code: '0"I"S {I1+"I"S Ip [''1''xI#d30=7'' ?]E I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: type-error
  - id: optimisations/errors/concat-of-character
    level: should
    rules: [list.not-char, error.output-kept]
    code: '0"I"S {I1+"I"S Ip z I#d30=''a"a"?$+x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: type-error
  - id: optimisations/errors/double-negation-of-character
    level: should
    rules: [error.type, error.output-kept]
    code: '0"I"S {I1+"I"S Ip I#d30=''a1?~~x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: type-error
  - id: optimisations/errors/swaps-that-cancel
    level: should
    rules: [error.underflow, error.output-kept]
    code: '0"I"S {I1+"I"S Ip 1 I#d30=z{2}?E \\ xx I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: stack-underflow
  - id: optimisations/errors/dup-and-drop-that-cancel
    level: should
    rules: [error.underflow, error.output-kept]
    code: '0"I"S {I1+"I"S Ip I#d30=z{2}?E :x x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: stack-underflow
  - id: optimisations/errors/inner-stack-is-empty
    level: should
    rules: [stacks.isolated, error.output-kept]
    code: '0"I"S {I1+"I"S Ip 1 I#d30=z[1]?(1+)xx I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: stack-underflow
  - id: optimisations/errors/dig-beyond-stack
    level: may
    rules: [count.beyond-stack, error.output-kept]
    code: '0"I"S {I1+"I"S Ip 1 2 I#d30=2 1?Dxx I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: stack-underflow
  - id: optimisations/errors/fractional-count
    level: may
    rules: [count.whole, error.output-kept]
    code: '0"I"S {I1+"I"S Ip 1 2 I#d30=1 2/1?Bxx I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: bad-value
  - id: optimisations/errors/character-code-turns-negative
    level: may
    rules: [char.scalar-only, error.output-kept]
    code: '0"I"S {I1+"I"S Ip #d29I-kx I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: bad-value
  - id: optimisations/errors/leave-base-stack
    level: should
    rules: [stacks.base, error.output-kept]
    code: '0"I"S {I1+"I"S Ip I#d30=z{z(}?E)x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: base-stack
  - id: optimisations/errors/path-turns-empty
    level: may
    rules: [path.empty, error.output-kept]
    code: '0"I"S {I1+"I"S Ip 1 I#d30=z"V"?S I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: bad-path
  - id: optimisations/errors/stack-runs-dry
    level: should
    rules: [error.underflow]
    code: |-
      #d29{:1-:!z?E}Ex
      0"I"S {I1+"I"S Ip x I#d40-!z?E}E
    stdout: '123456789101112131415161718192021222324252627282930'
    error: stack-underflow
  - id: optimisations/errors/output-just-before-constant-error
    level: should
    rules: [error.output-kept]
    code: '0"I"S {I1+"I"S I#d30={7p ''a1+ 8p}z?E I#d40-!z?E}E'
    stdout: '7'
    error: type-error
  - id: optimisations/errors/constant-error-never-reached
    level: should
    rules: [cond.choose]
    code: |-
      0
      0"I"S {I1+"I"S I{1+}{'a1+ 1~k )}?E I#d40-!z?E}E
    stack: '[40]'

  # NaN and -0
  - id: optimisations/float/nan-differs-from-its-copy
    level: should
    rules: [equal.nan]
    code: |-
      0
      0"I"S {I1+"I"S I#d25-:/ :=+ I#d40-!z?E}E
    stack: '[39]'
  - id: optimisations/float/constant-nan-differs-from-itself
    level: should
    rules: [equal.nan]
    code: |-
      0
      0"I"S {I1+"I"S 00/:=+ 00/00/=+ I#d40-!z?E}E
    stack: '[0]'
  - id: optimisations/float/shared-list-with-nan
    level: should
    rules: [equal.nan]
    code: |-
      0
      0"I"S {I1+"I"S [I#d25-:/]:=+ I#d40-!z?E}E
    stack: '[39]'
  - id: optimisations/float/nan-is-true
    level: should
    rules: [cond.zero]
    code: |-
      0
      0"I"S {I1+"I"S 00/{1+}{9+}?E I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/float/nan-is-a-number
    level: should
    rules: [value.type-code, number.divide-by-zero]
    code: |-
      0
      0"I"S {I1+"I"S 00/T+ 00/~T+ I0/:-T+ I0%T+ I#d40-!z?E}E
    stack: '[160]'
  - id: optimisations/float/negative-zero-is-false
    level: should
    rules: [cond.zero]
    code: |-
      0
      0"I"S {I1+"I"S 0~{9+}{1+}?E I~0*{9+}{1+}?E I#d40-!z?E}E
    stack: '[80]'
  - id: optimisations/float/zeros-are-equal
    level: should
    rules: [equal.zero]
    code: |-
      0
      0"I"S {I1+"I"S 0~0=+ [I~0*][0]=+ I#d40-!z?E}E
    stack: '[80]'
  - id: optimisations/float/constant-negative-zero
    level: should
    rules: [number.double]
    code: '0"I"S {I1+"I"S 1 0~/"V"S 1 0/"W"S I#d40-!z?E}E V W'
    stack: '[-Infinity Infinity]'
  - id: optimisations/float/adding-zero-is-no-identity
    level: should
    rules: [number.divide-by-zero]
    code: |-
      0"I"S {I1+"I"S I~0*"V"S I#d40-!z?E}E
      0"I"S {I1+"I"S 1V0+/"W"S 1V0-/"X"S I#d40-!z?E}E W X
    stack: '[Infinity -Infinity]'
  - id: optimisations/float/zero-minus-is-no-negation
    level: should
    rules: [number.double]
    code: '0"I"S {I1+"I"S II-"V"S 1 0V-/"W"S 1V~/"X"S I#d40-!z?E}E W X'
    stack: '[Infinity -Infinity]'
  - id: optimisations/float/times-zero-keeps-sign
    level: should
    rules: [number.divide-by-zero]
    code: |-
      0
      0"I"S {I1+"I"S 1 #d25I-0*/ 1 0/=+ I#d40-!z?E}E
    stack: '[25]'
  - id: optimisations/float/times-zero-of-infinity
    level: should
    rules: [equal.nan]
    code: |-
      0
      0"I"S {I1+"I"S 1I#d25-/ 0* 0=+ I#d40-!z?E}E
    stack: '[39]'
  - id: optimisations/float/difference-of-infinities
    level: should
    rules: [cond.zero]
    code: |-
      0
      0"I"S {I1+"I"S 1I#d25-/ :- 1 0?+ I#d40-!z?E}E
    stack: '[1]'
  - id: optimisations/float/equal-infinities
    level: should
    rules: [number.divide-by-zero]
    code: |-
      0
      0"I"S {I1+"I"S I0/ 1 0/= {1+}z?E I0/ 1 0/- {2+}z?E I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/float/minmax-leaves-nan
    level: should
    rules: [number.minmax-unordered]
    code: |-
      0
      0"I"S {I1+"I"S 00/I^\x+ I00/^x+ I#d40-!z?E}E
    stack: '[1640]'
  - id: optimisations/float/minmax-leaves-zeros
    level: should
    rules: [number.minmax-unordered]
    code: '0"I"S {I1+"I"S 1 0 0~^x/"V"S 1 0~0^x/"W"S I#d40-!z?E}E V W'
    stack: '[Infinity -Infinity]'
  - id: optimisations/float/remainder-of-negative-multiple
    level: should
    rules: [number.modulo-floored]
    code: '0"I"S {I1+"I"S 1 I~4*4%/"V"S 1 I4*4~%/"W"S I#d40-!z?E}E V W'
    stack: '[Infinity Infinity]'
  - id: optimisations/float/sums-are-not-regrouped
    level: should
    rules: [number.double]
    code: |-
      0
      0"I"S {I1+"I"S #d9007199254740992:"V"S 1+1+ V-+ I#d40-!z?E}E
    stack: '[0]'
  - id: optimisations/float/division-is-no-reciprocal
    level: should
    rules: [number.divide]
    code: |-
      0
      0"I"S {I1+"I"S #d49I* #d49/ I=+ I#d40-!z?E}E
    stack: '[40]'
