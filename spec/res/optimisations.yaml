# Cases against what an optimising interpreter may assume about names, blocks, labels and paths.
# Most cases loop 40 times, with the round in I, and break an assumption in round 25 or 30, once the loop is hot.
format: 1
language: res
cases:
  # A definition changes how the rest of a block splits into names
  - id: optimisations/split/data-becomes-namespace
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S I#d25={"V"&x {9+}"V+"&O}z?E V+ I#d40-!z?E}E
    stack: '[168]'
  - id: optimisations/split/namespace-becomes-data
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      {9+}"V+"&O 0
      0"I"S {I1+"I"S I#d25={1"V"S}z?E V+ I#d40-!z?E}E
    stack: '[232]'
  - id: optimisations/split/operator-becomes-namespace
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      {2*}"V"&O 0
      0"I"S {I1+"I"S I#d25={"V"&x {3*}"V~"&O}z?E IV~+ I#d40-!z?E}E
    stack: '[960]'
  - id: optimisations/split/data-becomes-readmode
    level: should
    rules: [name.late-lookup, readmode.read]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S I#d25={z{o&C}z"V"&R}z?E V~+ I#d40-!z?E}E
    stack: '[1992]'
  - id: optimisations/split/readmode-becomes-data
    level: should
    rules: [name.late-lookup, readmode.read]
    code: |-
      z{o&C}z"V"&R 0
      0"I"S {I1+"I"S I#d25={1"V"S}z?E V~+ I#d40-!z?E}E
    stack: '[3008]'
  - id: optimisations/split/operator-becomes-comment
    level: should
    rules: [name.late-lookup, define.copy]
    code: |-
      z"V"&O ";""W"&: z";"&O 0
      0"I"S {I1+"I"S I#d25={"W""V"&:}z?E IV2*;+ I#d40-!z?E}E
    stack: '[1120]'
  - id: optimisations/split/operator-becomes-quote
    level: should
    rules: [name.late-lookup, literal.char]
    code: |-
      {7+0}"V"&O 0
      0"I"S {I1+"I"S I#d25={"'""V"&:}z?E IV~x+ I#d40-!z?E}E
    stack: '[988]'
  - id: optimisations/split/number-changes-base
    level: should
    rules: [name.late-lookup, literal.number]
    code: |-
      0
      0"I"S {I1+"I"S I#d25={"#x""#o"&:}z?E #o11+ I#d40-!z?E}E
    stack: '[488]'
  - id: optimisations/split/number-swallows-next-name
    level: should
    rules: [name.late-lookup, literal.number-end]
    code: |-
      {+}"W"&O 0
      0"I"S {I1+"I"S I#d25={"#x""#o"&: z"W"&O}z?E #o1aW+ I#d40-!z?E}E
    stack: '[680]'
  - id: optimisations/split/name-grows-a-level
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      3"VW"S 0
      0"I"S {I1+"I"S I#d25={"VW"&x 5"VW~"S}z?E VW~+ I#d40-!z?E}E
    stack: '[8]'
  - id: optimisations/split/name-loses-a-level
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      5"VW~"S 0
      0"I"S {I1+"I"S I#d25={3"VW"S}z?E VW~+ I#d40-!z?E}E
    stack: '[72]'
  - id: optimisations/split/name-swallows-space
    level: should
    rules: [name.late-lookup, name.inner-whitespace]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S I#d25={"V"&x 6"V "S}z?E V + I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/split/name-deleted
    level: should
    rules: [name.late-lookup, name.undefined]
    code: |-
      1"V"S
      0"I"S {I1+"I"S Ip I#d25={"V"&x}z?E Vx I#d40-!z?E}E
    stdout: '12345678910111213141516171819202122232425'
    error: undefined-name
  - id: optimisations/split/name-defined-just-in-time
    level: should
    rules: [name.late-lookup, define.store]
    code: |-
      0
      0"I"S {I1+"I"S I#d25^x#d25= {I"V"S V+}z?E I#d40-!z?E}E
    stack: '[520]'
  - id: optimisations/split/last-name-becomes-namespace
    level: should
    rules: [name.late-lookup, name.unfinished]
    code: |-
      1"V"S {V}"W"&O
      0"I"S {I1+"I"S Ip I#d25={"V"&x 1"VV"S}z?E Wx I#d40-!z?E}E
    stdout: '12345678910111213141516171819202122232425'
    error: unfinished-name
  - id: optimisations/split/last-name-becomes-readmode
    level: may
    rules: [name.late-lookup, literal.unterminated]
    code: |-
      1"V"S {V}"W"&O
      0"I"S {I1+"I"S Ip I#d25={"'""V"&:}z?E Wx I#d40-!z?E}E
    stdout: '12345678910111213141516171819202122232425'
    error: unterminated-readmode
  - id: optimisations/split/in-every-caller
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      1"V"S {I#d25={"V"&x {9+}"V+"&O}z?E}"H"&O {HV+}"J"&O {JV+}"K"&O 0
      0"I"S {I1+"I"S KV+ I#d40-!z?E}E
    stack: '[504]'
  - id: optimisations/split/in-every-level-of-recursion
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      1"V"S {:{1-W V+}{"V"&x {9+}"V+"&O}?E}"W"&O
      #d40 W
    stack: '[360]'
  - id: optimisations/split/in-waiting-delayed-blocks
    level: should
    rules: [name.late-lookup, delay.under]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S {V+}&D I#d25={"V"&x {9+}"V+"&O}z?E I#d40-!z?E}E
    stack: '[360]'
  - id: optimisations/split/flips-every-round
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      0
      0"I"S {I1+"I"S "V"&x I2%{1"V"S}{{9+}"V+"&O}?E V+ I#d40-!z?E}E
    stack: '[200]'
  - id: optimisations/split/change-at-very-next-character
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      1"V"S {9+}"W+"&O 0
      0"I"S {I1+"I"S "W" I#d25="V""Q"?&:V+ I#d40-!z?E}E
    stack: '[168]'
  - id: optimisations/split/exec-swallowed-by-name
    level: should
    rules: [name.late-lookup, name.nested]
    code: |-
      {{1+}}"V"&O {VE}"W"&O 0
      0"I"S {I1+"I"S I#d25={"V"&x {5+}"VE"&O}z?E W I#d40-!z?E}E
    stack: '[104]'
  - id: optimisations/split/unreached-rubbish-is-harmless
    level: should
    rules: [return.leaves, name.late-lookup]
    code: |-
      0
      0"I"S {I1+"I"S {I+ 'lR QQ "open}'lF I#d40-!z?E}E
    stack: '[820]'

  # The names that make up a loop or a branch
  - id: optimisations/control/exec-counts-its-own-loop
    level: should
    rules: [name.late-lookup, tail.copy]
    code: |-
      "E""Y"&: 0"A"S
      0"I"S {I1+"I"S I#d25={{A1+"A"SY}"E"&O}z?E I#d40-!z?E}E A
    stack: '[31]'
  - id: optimisations/control/cond-inverted-ends-loop
    level: should
    rules: [name.late-lookup, cond.choose]
    code: |-
      "?""Y"&:
      0"I"S {I1+"I"S I#d25={{\Y}"?"&O}z?E I#d40-!z?E}E I
    stack: '[25]'
  - id: optimisations/control/self-redefined-ends-loop
    level: should
    rules: [name.late-lookup, self.text]
    code: '0"I"S {I1+"I"S I#d25={{7}"!"S}z?E I#d40-!z?E}E I'
    stack: '[7 25]'
  - id: optimisations/control/empty-list-becomes-else-branch
    level: should
    rules: [name.late-lookup, list.empty]
    code: |-
      0
      0"I"S {I1+"I"S I#d25={{1+}"z"S}z?E I#d40-!z?E}E
    stack: '[16]'
  - id: optimisations/control/space-between-cond-and-exec
    level: should
    rules: [name.late-lookup, cond.choose]
    code: '0 0"I"S {I1+"I"SI#d25={{x{5+}}" "&O}z?E1{1+}{2+}? EI#d40-!z?E}E'
    stack: '[104]'
  - id: optimisations/control/operator-becomes-exec
    level: should
    rules: [name.late-lookup, tail.copy]
    code: |-
      {x}"W"&O 0
      0"I"S {I1+"I"S I#d25={"E""W"&:}z?E {{1+'lR 9+}W}'lF I#d40-!z?E}E
    stack: '[16]'
  - id: optimisations/control/exec-alias-becomes-label-exec
    level: should
    rules: [name.late-lookup, block.labelled, return.leaves]
    code: |-
      {xE}"W"&O 0
      0"I"S {I1+"I"S I#d25={"F""W"&:}z?E {{{'lR}'lW 1+}E 2+}'lF I#d40-!z?E}E
    stack: '[48]'

  # `&c` resumes in the middle of what was read as one piece
  - id: optimisations/resume/last-character-of-name
    level: should
    rules: [readmode.back-in-open]
    code: |-
      {&c}zz"V7"&R 0
      0"I"S {I1+"I"S V7+ I#d40-!z?E}E
    stack: '[280]'
  - id: optimisations/resume/sometimes-last-character-of-name
    level: should
    rules: [readmode.back-in-open]
    code: |-
      {I#d25^x#d25={7&c}{1&C}?E}zz"V~"&R 0
      0"I"S {I1+"I"S V~+ I#d40-!z?E}E
    stack: '[-88]'
  - id: optimisations/resume/inside-number
    level: should
    rules: [readmode.close-back, literal.number]
    code: |-
      z{'1={&c}z?E}z"@"&R 0
      0"I"S {I1+"I"S I#d25={z{'#={&c}z?E}{0}"@"&R}z?E @#d12++ I#d40-!z?E}E
    stack: '[264]'
  - id: optimisations/resume/inside-string
    level: should
    rules: [readmode.close-back, literal.string]
    code: |-
      z{W={&c}z?E}z"@"&R '""W"S 0
      0"I"S {I1+"I"S I#d25={'7"W"S}z?E @"7+'"x1+ I#d40-!z?E}E
    stack: '[152]'
  - id: optimisations/resume/inside-block-literal
    level: should
    rules: [readmode.close-back, literal.block]
    code: |-
      z{W={&c}z?E}z"@"&R z"}"S '{"W"S 0
      0"I"S {I1+"I"S I#d25={'5"W"S}z?E @{5+}x1+ I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/resume/inside-comment
    level: should
    rules: [readmode.close-back, literal.comment]
    code: |-
      z{W={&c}z?E}z"@"&R ';"W"S 0
      0"I"S {I1+"I"S I#d25={'5"W"S}z?E 0@;x5++';x1+ I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/resume/inside-nested-name
    level: should
    rules: [readmode.close-back, name.nested]
    code: |-
      z{W={&c}z?E}z"@"&R 3"V4"S 'V"W"S 0
      0"I"S {I1+"I"S I#d25={'4"W"S}z?E @V4+ I#d40-!z?E}E
    stack: '[136]'
  - id: optimisations/resume/different-offset-each-round
    level: should
    rules: [readmode.close-back]
    code: |-
      {I4%"K"S}{xK{K1-"K"S}{&c}?E}z"@"&R {1+}"W"&O 0
      0"I"S {I1+"I"S @WWWW I#d40-!z?E}E
    stack: '[100]'
  - id: optimisations/resume/same-character-reopens-readmode
    level: should
    rules: [readmode.close-back, readmode.open]
    code: |-
      {1+}{x&c}z"@"&R 0
      0"I"S {I1+"I"S @@@ I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/resume/close-redefines-resumed-character
    level: should
    rules: [readmode.close-back, name.late-lookup]
    code: |-
      1"V"S z{x&c}{I"V"S}"@"&R 0
      0"I"S {I1+"I"S @V+ I#d40-!z?E}E
    stack: '[820]'
  - id: optimisations/resume/tail-exec
    level: should
    rules: [readmode.close-back, tail.label-inherited]
    code: |-
      z{x&c}z"@"&R 0
      0"I"S {I1+"I"S {{1+'lR 9+}@E}'lF I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/resume/readmode-redefined-while-reading
    level: should
    rules: [readmode.keeps-code]
    code: |-
      z{'.={&C}{1+ I#d25={z{'.={&C}{5+}?E}z"@"&R}z?E}?E}z"@"&R 0
      0"I"S {I1+"I"S @ab. I#d40-!z?E}E
    stack: '[200]'
  - id: optimisations/resume/name-redefined-between-reads
    level: should
    rules: [name.late-lookup, readmode.read]
    code: |-
      1"V"S z{'.={&C}{V+ I#d25={5"V"S}z?E}?E}z"@"&R 0
      0"I"S {I1+"I"S @ab. I#d40-!z?E}E
    stack: '[204]'
  - id: optimisations/resume/close-from-branch-drops-rest
    level: should
    rules: [readmode.close-drops]
    code: |-
      z{x{9+}&D I2%{1+&C}z?E 2+&C}z"@"&R 0
      0"I"S {I1+"I"S @a I#d40-!z?E}E
    stack: '[60]'

  # Variables and operators that change
  - id: optimisations/variable/number-to-list-and-back
    level: should
    rules: [name.late-lookup, value.type-code]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S I#d25={"ab""V"S}z?E I#d30={2"V"S}z?E VT+ I#d40-!z?E}E
    stack: '[50]'
  - id: optimisations/variable/type-changes-every-round
    level: should
    rules: [name.late-lookup, value.type-code]
    code: |-
      0
      0"I"S {I1+"I"S I2%{I3%1'a?}{I4%z[?}?E"V"S VT+ I#d40-!z?E}E
    stack: '[57]'
  - id: optimisations/variable/to-operator-and-back
    level: should
    rules: [name.late-lookup, define.operator]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S I#d25={{I2*}"V"&O}z?E I#d30={3"V"S}z?E V+ I#d40-!z?E}E
    stack: '[327]'
  - id: optimisations/variable/to-builtin-and-back
    level: should
    rules: [name.late-lookup, define.copy]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S I#d25={":""V"&:}z?E I#d30={3"V"S}z?E IV++ I#d40-!z?E}E
    stack: '[1012]'
  - id: optimisations/variable/same-text-as-data-then-operator
    level: should
    rules: [name.late-lookup, define.operator]
    code: |-
      {5}"V"S 0
      0"I"S {I1+"I"S I#d25={V"V"&O}z?E VT+ I#d40-!z?E}E
    stack: '[88]'
  - id: optimisations/variable/constant-store-replaces-operator
    level: should
    rules: [path.replaces]
    code: |-
      0
      0"I"S {I1+"I"S I#d25={{9}"V"&O}z?E I#d25={V+}z?E I"V"S V+ I#d40-!z?E}E
    stack: '[829]'
  - id: optimisations/variable/constant-store-replaces-namespace
    level: should
    rules: [path.replaces]
    code: |-
      0
      0"I"S {I1+"I"S I"V"S V+ I#d25={"V"&x 9"VW"S VW+}z?E I#d40-!z?E}E
    stack: '[829]'
  - id: optimisations/variable/old-value-stays-on-stack
    level: should
    rules: [name.data]
    code: |-
      0"V"S 0
      0"I"S {I1+"I"S V I"V"S V\-+ I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/variable/changed-by-callee-between-reads
    level: should
    rules: [name.late-lookup]
    code: |-
      0"V"S {V2+"V"S}"W"&O 0
      0"I"S {I1+"I"S VWV\-+ I#d40-!z?E}E
    stack: '[80]'
  - id: optimisations/variable/changed-through-computed-path
    level: should
    rules: [name.late-lookup, define.store]
    code: |-
      1"V"S 0
      0"I"S {I1+"I"S V 5 I#d25='V'Q?S V*+ I#d40-!z?E}E
    stack: '[404]'
  - id: optimisations/variable/deleted-and-made-each-round
    level: should
    rules: [define.delete]
    code: |-
      0
      0"I"S {I1+"I"S I"V"S V+ "V"&x I#d40-!z?E}E
    stack: '[820]'
  - id: optimisations/operator/redefined-while-running
    level: should
    rules: [name.late-lookup, define.operator]
    code: |-
      {I#d25={{5+}"W"&O}z?E 1+}"W"&O 0
      0"I"S {I1+"I"S W I#d40-!z?E}E
    stack: '[100]'
  - id: optimisations/operator/deleted-while-running
    level: should
    rules: [define.delete, self.operator]
    code: |-
      0
      0"I"S {I1+"I"S {"W"&x !T+}"W"&O W I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/operator/redefined-at-bottom-of-recursion
    level: should
    rules: [name.late-lookup, define.operator]
    code: '{:{1-W 1+}{{x#d100}"W"&O}?E}"W"&O #d40W 0W'
    stack: '[40 100]'
  - id: optimisations/operator/tail-loop-redefines-itself
    level: should
    rules: [name.late-lookup, tail.operator]
    code: '{1+ :#d30={{2*}"W"&O}z?E W}"W"&O 0W'
    stack: '[60]'
  - id: optimisations/operator/changes-its-stack-effect
    level: should
    rules: [name.late-lookup, define.operator]
    code: |-
      {+}"W"&O 0
      0"I"S {I1+"I"S I#d25={{x x 7 8 +}"W"&O}z?E I#d30={{3+++ 0}"W"&O}z?E I2W+ I#d40-!z?E}E
    stack: '[863]'
  - id: optimisations/operator/inner-of-two-redefined
    level: should
    rules: [name.late-lookup, define.operator]
    code: |-
      {1+}"V"&O {VV}"W"&O {WW}"X"&O 0
      0"I"S {I1+"I"S I#d25={{3+}"V"&O}z?E X I#d40-!z?E}E
    stack: '[288]'
  - id: optimisations/operator/copy-keeps-old-code
    level: should
    rules: [copy.independent]
    code: |-
      {1+}"V"&O "V""W"&: 0
      0"I"S {I1+"I"S I#d25={{5+}"V"&O}z?E VW I#d40-!z?E}E
    stack: '[144]'
  - id: optimisations/operator/two-swap-every-round
    level: should
    rules: [define.copy]
    code: |-
      {1+}"V"&O {2+}"W"&O 0
      0"I"S {I1+"I"S "V""X"&: "W""V"&: "X""W"&: 0VI*+ I#d40-!z?E}E
    stack: '[1220]'
  - id: optimisations/operator/builtin-restored
    level: should
    rules: [name.late-lookup, define.copy]
    code: |-
      "*""Y"&: 0
      0"I"S {I1+"I"S I#d25={"+""*"&:}z?E I#d30={"Y""*"&:}z?E I3*+ I#d40-!z?E}E
    stack: '[2205]'

  # A branch is a block of its own
  - id: optimisations/branch/self-is-the-branch
    level: should
    rules: [self.text]
    code: |-
      0
      0"I"S {I1+"I"S I2%{!}{ !}?E " !"=+ I#d40-!z?E}E
    stack: '[20]'
  - id: optimisations/branch/self-loops-in-the-branch
    level: should
    rules: [self.text, tail.replaces]
    code: |-
      0
      0"I"S {I1+"I"S 3 I2%{\1+\1-:!z?E}z?Ex I#d40-!z?E}E
    stack: '[60]'
  - id: optimisations/branch/self-after-the-branch
    level: should
    rules: [self.text]
    code: |-
      0
      0"I"S {I1+"I"S {1{1x}z?E!}E "1{1x}z?E!"=+ I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/branch/self-in-tail-branch
    level: should
    rules: [self.text, tail.replaces]
    code: |-
      0
      0"I"S {I1+"I"S {1{!}z?E}E "!"=+ I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/branch/self-in-small-operator
    level: should
    rules: [self.operator]
    code: |-
      {!}"W"&O 0
      0"I"S {I1+"I"S W"!"=+ I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/branch/delay-runs-at-end-of-branch
    level: should
    rules: [delay.under]
    code: |-
      0
      0"I"S {I1+"I"S I 1{{2*}&D 1+}z?E 3++ I#d40-!z?E}E
    stack: '[1840]'
  - id: optimisations/branch/delay-in-callee-of-branch
    level: should
    rules: [delay.under]
    code: |-
      {{2*}&D}"W"&O 0
      0"I"S {I1+"I"S I 1{W 1+}z?E+ I#d40-!z?E}E
    stack: '[1680]'
  - id: optimisations/branch/delay-appears-late
    level: should
    rules: [name.late-lookup, delay.under]
    code: |-
      "x""W"&: 0
      0"I"S {I1+"I"S I#d25={"&D""W"&:}z?E I 1{{2*}W 1+}z?E 3++ I#d40-!z?E}E
    stack: '[1516]'
  - id: optimisations/branch/delay-order-in-tail-branch
    level: should
    rules: [delay.order, delay.after-tail-call]
    code: |-
      0
      0"I"S {I1+"I"S I{{2*}&D 1{{3+}&D 1+}z?E}E+ I#d40-!z?E}E
    stack: '[1960]'
  - id: optimisations/branch/delays-pile-up-under-loop
    level: should
    rules: [delay.after-tail-call]
    code: |-
      0
      0"I"S {I1+"I"S {2+}&D 1+ :"V"S I#d40-!z?E}E V
    stack: '[120 40]'
  - id: optimisations/branch/empty-label-leaves-branch
    level: may
    rules: [return.empty-label]
    code: |-
      0
      0"I"S {I1+"I"S I2%{1+ zR 9+}z?E 2+ I#d40-!z?E}E
    stack: '[100]'
  - id: optimisations/branch/empty-label-leaves-small-operator
    level: may
    rules: [return.empty-label]
    code: |-
      {1+ zR 9+}"W"&O 0
      0"I"S {I1+"I"S W 2+ I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/branch/empty-label-skips-labelled-tail-branch
    level: may
    rules: [return.empty-label, tail.label-inherited]
    code: |-
      0
      0"I"S {I1+"I"S {{1{1+ zR}z?E}'lF 9+}E 2+ I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/branch/empty-label-computed-late
    level: may
    rules: [return.empty-label]
    code: |-
      0
      0"I"S {I1+"I"S {1{I#d25^x#d25=z'l?R 9+}z?E 1+}'lF I#d40-!z?E}E
    stack: '[16]'
  - id: optimisations/branch/return-appears-late
    level: may
    rules: [name.late-lookup, return.empty-label]
    code: |-
      "x""W"&: 0
      0"I"S {I1+"I"S I#d25={"R""W"&:}z?E 1{zW 1+}z?E 2+ I#d40-!z?E}E
    stack: '[104]'
  - id: optimisations/branch/tail-call-replaces-only-the-branch
    level: should
    rules: [tail.replaces]
    code: |-
      0
      0"I"S {I1+"I"S I2%{{1+}E}{{2+}E}?E 3+ I#d40-!z?E}E
    stack: '[180]'
  - id: optimisations/branch/tail-label-stays-in-the-branch
    level: should
    rules: [block.labelled, return.leaves]
    code: |-
      0
      0"I"S {I1+"I"S {1{{1+'mR}'mF}z?E 2+'lR 9+}'lF I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/branch/tail-label-replaces-outer-label
    level: should
    rules: [tail.label-replaced, return.no-match]
    code: '0"I"S {I1+"I"S Ip {I#d30={{''lR}''mF}{''lR}?E}''lF I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: no-such-label
  - id: optimisations/branch/delay-survives-return
    level: should
    rules: [delay.after-return]
    code: |-
      0
      0"I"S {I1+"I"S {1{{1+}&D'lR}z?E}'lF I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/branch/delay-dropped-by-return
    level: should
    rules: [delay.dropped]
    code: |-
      0
      0"I"S {I1+"I"S {1{{9+}&D 1+'lR}z?E 5+}'lF I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/branch/literal-cannot-leave-the-branch
    level: may
    rules: [literal.unterminated]
    code: '0"I"S {I1+"I"S Ip I#d30={''}z?E 1x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: unterminated-readmode
  - id: optimisations/branch/name-cannot-leave-the-branch
    level: should
    rules: [name.unfinished]
    code: '0"I"S {I1+"I"S Ip 1 2 I#d30={$}z?E+x I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: unfinished-name
  - id: optimisations/branch/number-ends-with-the-branch
    level: should
    rules: [literal.number-block-end]
    code: |-
      0
      0"I"S {I1+"I"S 1{#d1}z?E2++ I#d40-!z?E}E
    stack: '[120]'
  - id: optimisations/branch/readmode-cannot-leave-the-branch
    level: may
    rules: [readmode.unterminated]
    code: |-
      z{x&C}z"@"&R
      0"I"S {I1+"I"S Ip I#d30={@}z?E 1x I#d40-!z?E}E
    stdout: '123456789101112131415161718192021222324252627282930'
    error: unterminated-readmode
  - id: optimisations/branch/arms-leave-different-depths
    level: should
    rules: [cond.choose]
    code: |-
      [
      0"I"S {I1+"I"S Ia%z{I}?E I#d40-!z?E}E]
    stack: '[[10 20 30 40]]'
  - id: optimisations/branch/arm-is-a-lone-character
    level: should
    rules: [value.char-as-string]
    code: |-
      0
      0"I"S {I1+"I"S I I2%'~z?E+ I#d40-!z?E}E
    stack: '[20]'
  - id: optimisations/branch/untaken-arm-is-no-code
    level: should
    rules: [cond.choose]
    code: |-
      0
      0"I"S {I1+"I"S I{1+}7?E I#d40-!z?E}E
    stack: '[40]'

  # Labels and paths
  - id: optimisations/label/computed-matches-constant
    level: should
    rules: [return.leaves]
    code: |-
      0
      0"I"S {I1+"I"S {1+"l""m"$+R 9+}"lm"F I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/label/character-matches-string
    level: should
    rules: [return.label-form]
    code: |-
      0
      0"I"S {I1+"I"S {1+'lR 9+}"l"F I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/label/target-changes
    level: should
    rules: [return.leaves]
    code: |-
      0
      0"I"S {I1+"I"S {{I#d25^x#d25='l'm?R 9+}'mF 1+}'lF I#d40-!z?E}E
    stack: '[24]'
  - id: optimisations/label/callee-hides-outer-label
    level: should
    rules: [return.innermost]
    code: |-
      {'lF 1+}"W"&O 0
      0"I"S {I1+"I"S {{'lR 9+}I#d25^x#d25={W}{E}?E 2+}'lF I#d40-!z?E}E
    stack: '[48]'
  - id: optimisations/label/same-operator-under-two-labels
    level: should
    rules: [return.leaves]
    code: |-
      {'lR}"W"&O 0
      0"I"S {I1+"I"S {W 9+}'lF {{W 9+}'mF 9+}'lF 1+ I#d40-!z?E}E
    stack: '[40]'
  - id: optimisations/label/innermost-in-recursion
    level: should
    rules: [return.innermost]
    code: '{{:{1-W 1+''lR 9+}z?E 0+}''lF 2+}"W"&O #d40W'
    stack: '[122]'
  - id: optimisations/label/return-keeps-open-stack
    level: should
    rules: [return.keeps-stacks]
    code: |-
      0
      0"I"S {I1+"I"S {z(I'lR)}'lF)$S+ I#d40-!z?E}E
    stack: '[820]'
  - id: optimisations/label/gone-once-its-block-ends
    level: should
    rules: [return.no-match]
    code: '0"I"S {I1+"I"S Ip {1x}''lF I#d30={''lR}z?E I#d40-!z?E}E'
    stdout: '123456789101112131415161718192021222324252627282930'
    error: no-such-label
  - id: optimisations/path/namespace-deleted
    level: should
    rules: [path.store-creates]
    code: |-
      0
      0"I"S {I1+"I"S I"VW"S VW+ I#d25={"V"&x}z?E I#d40-!z?E}E
    stack: '[820]'
  - id: optimisations/path/namespace-replaced-by-copy
    level: should
    rules: [define.copy]
    code: |-
      7"XW"S 0
      0"I"S {I1+"I"S I"VW"S I#d25={"X""V"&:}z?E VW+ I#d40-!z?E}E XW
    stack: '[802 7]'
  - id: optimisations/path/namespace-copied
    level: should
    rules: [copy.independent]
    code: '0"I"S {I1+"I"S I"VW"S I#d25={"V""X"&:}z?E I#d40-!z?E}E VW XW'
    stack: '[40 25]'
  - id: optimisations/path/deep-namespace-copied
    level: should
    rules: [copy.independent]
    code: '0"I"S {I1+"I"S I"VWW"S I#d25={"V""X"&:}z?E I#d30={0"XWQ"S "X""U"&: 1"XWW"S}z?E I#d40-!z?E}E VWW XWW UWW'
    stack: '[40 1 25]'
  - id: optimisations/path/namespace-copied-into-itself
    level: may
    rules: [copy.into-itself]
    code: '0"I"S {I1+"I"S I"VW"S I#d25={"V""VV"&:}z?E I#d40-!z?E}E VW VVW'
    stack: '[40 25]'
  - id: optimisations/path/namespace-replaced-by-its-child
    level: should
    rules: [define.copy]
    code: |-
      1"VW"S 5"VVW"S 0
      0"I"S {I1+"I"S I#d25={"VV""V"&:}z?E VW+ I#d40-!z?E}E
    stack: '[104]'
  - id: optimisations/path/namespace-becomes-data
    level: should
    rules: [path.blocked]
    code: '0"I"S {I1+"I"S Ip I"VW"S I#d25={1"V"S}z?E I#d40-!z?E}E'
    stdout: '1234567891011121314151617181920212223242526'
    error: bad-path
  - id: optimisations/path/sibling-goes-with-namespace
    level: should
    rules: [name.undefined]
    code: |-
      1"VX"S
      0"I"S {I1+"I"S Ip I#d25={"V"&x}z?E I"VW"S VXx I#d40-!z?E}E
    stdout: '12345678910111213141516171819202122232425'
    error: undefined-name
  - id: optimisations/path/copy-of-default-namespace
    level: should
    rules: [copy.independent]
    code: |-
      "$""V"&: 0
      0"I"S {I1+"I"S I#d25={{x7}"VS"&O}z?E [I]$S+ [I]VS+ I#d40-!z?E}E
    stack: '[1232]'
  - id: optimisations/path/new-name-each-round
    level: should
    rules: [path.store-creates]
    code: '0"I"S {I1+"I"S I[''VI#d64+k]S I#d40-!z?E}E VA VZ Vh'
    stack: '[1 26 40]'
