# Modules, bindings, calls and locks.
format: 1
language: rufunge
cases:
  - id: rufunge/subprograms/module-exists
    level: must
    rules: [module.check]
    features: [modules]
    code: '70"bil"M..@'
    files:
      'lib/f.rf': 'R'
    stdout: '17'
  - id: rufunge/subprograms/module-is-missing
    level: must
    rules: [module.check]
    features: [modules]
    code: '70"bil"M..@'
    stdout: '07'
  - id: rufunge/subprograms/name-is-read-from-the-top
    level: must
    rules: [module.check]
    features: [modules]
    code: '0"lib"M.@'
    files:
      'lib/f.rf': 'R'
    stdout: '0'
  - id: rufunge/subprograms/part-of-a-name
    level: must
    rules: [module.check]
    features: [modules]
    code: '0"il"M.@'
    files:
      'lib/f.rf': 'R'
    stdout: '0'
  - id: rufunge/subprograms/file-is-no-module
    level: may
    rules: [module.only-folders]
    features: [modules]
    code: '0"bil"M.@'
    files:
      'lib': 'R'
      'lib.rf': 'R'
    stdout: '0'
  - id: rufunge/subprograms/name-ends-with-stack
    level: should
    rules: [stack.empty]
    features: [modules]
    code: '"m"M.@'
    files:
      'm/f.rf': 'R'
    stdout: '1'
  - id: rufunge/subprograms/every-kind-of-character
    level: may
    rules: [module.names]
    features: [modules]
    code: '0"9_-Za"M.@'
    files:
      'aZ-_9/f.rf': 'R'
    stdout: '1'
  - id: rufunge/subprograms/empty-module-exists
    level: may
    rules: [module.check-root]
    features: [modules]
    code: '0M.@'
    stdout: '1'
  - id: rufunge/subprograms/dots-are-no-module
    level: may
    rules: [module.names]
    features: [modules]
    code: '0".."M.0"."M.@'
    stdout: '00'
  - id: rufunge/subprograms/path-is-no-module
    level: may
    rules: [module.names]
    features: [modules]
    code: '0"b/a"M.@'
    files:
      'a/b/f.rf': 'R'
    stdout: '0'
  - id: rufunge/subprograms/wide-value-is-no-letter
    level: may
    rules: [module.names]
    features: [modules]
    code: '0`365`M.@'
    files:
      'm/f.rf': 'R'
    stdout: '0'
  - id: rufunge/subprograms/path-is-no-subprogram
    level: may
    rules: [module.names]
    features: [modules]
    code: '0"f/m"0"A"P@'
    files:
      'm/f.rf': 'R'
    error: bad-name
  - id: rufunge/subprograms/dots-in-module
    level: may
    rules: [module.names]
    features: [modules]
    code: '0"f"0".""A"P@'
    files:
      'f.rf': 'R'
    error: bad-name
  - id: rufunge/subprograms/empty-subprogram-name
    level: may
    rules: [module.names]
    features: [modules]
    code: '00"m""A"P@'
    files:
      'm/.rf': 'R'
    error: bad-name
  - id: rufunge/subprograms/call-rf
    level: should
    rules: [module.rf, bind.loads, call.starts, call.returns]
    features: [modules]
    code: '0"eno"0"m""A"PA2..@'
    files:
      'm/one.rf': '1R'
    stdout: '21'
  - id: rufunge/subprograms/call-bf
    level: should
    rules: [module.bf]
    features: [modules]
    code: '0"f"0"m""A"PA.@'
    files:
      'm/f.bf': '3R'
    stdout: '3'
  - id: rufunge/subprograms/load-pushes-nothing
    level: should
    rules: [bind.loads]
    features: [modules]
    code: '70"f"0"m""A"P.@'
    files:
      'm/f.rf': '1.R'
    stdout: '7'
  - id: rufunge/subprograms/module-picks-the-file
    level: should
    rules: [module.rf]
    features: [modules]
    code: '0"f"0"m""A"PA.@'
    files:
      'm/f.rf': '1R'
      'n/f.rf': '2R'
      'f.rf': '3R'
    stdout: '1'
  - id: rufunge/subprograms/two-bindings
    level: should
    rules: [bind.loads]
    features: [modules]
    code: '0"f"0"m""A"P0"g"0"m""B"PABA...@'
    files:
      'm/f.rf': '1R'
      'm/g.rf': '2R'
    stdout: '121'
  - id: rufunge/subprograms/stack-is-shared
    level: should
    rules: [call.starts]
    features: [modules]
    code: '0"f"0"m""A"P93A.@'
    files:
      'm/f.rf': '-R'
    stdout: '6'
  - id: rufunge/subprograms/each-call-starts-afresh
    level: should
    rules: [call.starts]
    features: [modules]
    code: '0"f"0"m""A"PAA@'
    files:
      'm/f.rf': "1.v\n  >R"
    stdout: '11'
  - id: rufunge/subprograms/file-beside-program
    level: should
    rules: [module.root]
    features: [modules]
    code: '0"f"0"A"PA.@'
    files:
      'f.rf': '4R'
    stdout: '4'
  - id: rufunge/subprograms/roots-stay-the-same
    level: may
    rules: [module.same-roots]
    features: [modules]
    code: '0"f"0"m""A"PA.@'
    files:
      'm/f.rf': '0"g"0"B"PBR'
      'g.rf': '1R'
      'm/g.rf': '2R'
    stdout: '1'
  - id: rufunge/subprograms/rf-before-bf
    level: may
    rules: [module.order]
    features: [modules]
    code: '0"f"0"m""A"PA.@'
    files:
      'm/f.rf': '1R'
      'm/f.bf': '2R'
    stdout: '1'
  - id: rufunge/subprograms/file-before-native
    level: may
    rules: [module.order]
    features: [modules]
    code: '0"htgnel"0"rts""l"P0"ab"l.@'
    files:
      'str/length.bf': '9R'
    stdout: '9'
  - id: rufunge/subprograms/native-exists
    level: may
    rules: [module.native]
    features: [modules]
    code: '0"rts"M.@'
    stdout: '1'
  - id: rufunge/subprograms/native-length
    level: may
    rules: [module.native]
    features: [modules]
    code: '0"htgnel"0"rts""l"P70"abc"l..@'
    stdout: '37'
  - id: rufunge/subprograms/native-length-of-empty
    level: may
    rules: [module.native]
    features: [modules]
    code: '0"htgnel"0"rts""l"P70l..@'
    stdout: '07'
  - id: rufunge/subprograms/no-other-native
    level: may
    rules: [module.not-found]
    features: [modules]
    code: '0"f"0"rts""l"P@'
    error: subprogram-not-found
  - id: rufunge/subprograms/length-only-in-str
    level: may
    rules: [module.not-found]
    features: [modules]
    code: '0"htgnel"0"m""l"P@'
    files:
      'm/f.rf': 'R'
    error: subprogram-not-found
  - id: rufunge/subprograms/missing-file
    level: may
    rules: [module.not-found]
    features: [modules]
    code: '0"f"0"m""A"P1.@'
    error: subprogram-not-found
  - id: rufunge/subprograms/folder-is-no-subprogram
    level: may
    rules: [module.not-found]
    features: [modules]
    code: '0"f"0"m""A"P@'
    files:
      'm/f.rf/x': 'R'
    error: subprogram-not-found
  - id: rufunge/subprograms/load-without-check
    level: should
    rules: [bind.without-check]
    features: [modules]
    code: '0"f"0"m""A"P5.@'
    files:
      'm/f.rf': 'R'
    stdout: '5'
  - id: rufunge/subprograms/load-after-check
    level: must
    rules: [module.check, bind.loads]
    features: [modules]
    note: 'The one order that the document shows: `M`, and then `P`.'
    code: '0"m"M0"f"0"m""A"PA@'
    files:
      'm/f.rf': '5.R'
    stdout: '5'
  - id: rufunge/subprograms/canvas-keeps-changes
    level: should
    rules: [cell.own-canvas]
    features: [modules]
    code: '0"f"0"m""A"PAA@'
    files:
      'm/f.rf': "01g.701pR\nz"
    stdout: '1227'
  - id: rufunge/subprograms/caller-canvas-is-untouched
    level: should
    rules: [cell.own-canvas]
    features: [modules]
    code: |-
      0"f"0"m""A"PA01g.@
      c
    files:
      'm/f.rf': "701pR\ns"
    stdout: '99'
  - id: rufunge/subprograms/two-copies
    level: should
    rules: [bind.fresh-copy]
    features: [modules]
    code: '0"f"0"m""A"P0"f"0"m""B"PAABA@'
    files:
      'm/f.rf': "01g.701pR\nz"
    stdout: '12271227'
  - id: rufunge/subprograms/callee-has-no-bindings
    level: should
    rules: [bind.local]
    features: [modules]
    code: '0"f"0"m""A"P0"g"0"m""+"P23A.@'
    files:
      'm/f.rf': '+R'
      'm/g.rf': '*R'
    stdout: '5'
  - id: rufunge/subprograms/callee-bindings-vanish
    level: should
    rules: [bind.local]
    features: [modules]
    code: '0"f"0"A"PAB@'
    files:
      'f.rf': '0"g"0"B"PR'
      'g.rf': 'R'
    error: unknown-operator
  - id: rufunge/subprograms/bindings-vanish-between-calls
    level: should
    rules: [bind.local]
    features: [modules]
    code: '0"f"0"A"P23A.23A.@'
    files:
      'f.rf': '+0"g"0"+"PR'
      'g.rf': '*R'
    stdout: '55'
  - id: rufunge/subprograms/caller-keeps-its-binding
    level: should
    rules: [bind.local]
    features: [modules]
    code: '0"f"0"A"PAA..@'
    files:
      'f.rf': '10"g"0"A"PR'
      'g.rf': '2R'
    stdout: '11'
  - id: rufunge/subprograms/rebind
    level: should
    rules: [bind.replaces]
    features: [modules]
    code: '0"f"0"m""A"P0"g"0"m""A"PA.@'
    files:
      'm/f.rf': '1R'
      'm/g.rf': '2R'
    stdout: '2'
  - id: rufunge/subprograms/bind-a-digit
    level: should
    rules: [bind.replaces]
    features: [modules]
    code: '0"f"0"m""5"P5.@'
    files:
      'm/f.rf': '7R'
    stdout: '7'
  - id: rufunge/subprograms/bound-digit-in-literals
    level: should
    rules: [bind.replaces]
    features: [modules]
    code: '0"f"0"m""5"P`55`."5".@'
    files:
      'm/f.rf': '7R'
    stdout: '5553'
  - id: rufunge/subprograms/bind-space
    level: may
    rules: [bind.any-value]
    features: [modules]
    code: '0"f"0"m"" "P  @'
    files:
      'm/f.rf': '1.R'
    stdout: '11'
  - id: rufunge/subprograms/bind-wide-value
    level: may
    rules: [bind.any-value]
    features: [modules]
    code: '0"f"0"m"`300`P`300``25`0p @'
    files:
      'm/f.rf': '1.R'
    stdout: '1'
  - id: rufunge/subprograms/bind-quotation-mark
    level: may
    rules: [bind.not-marks]
    features: [modules]
    code: '0"f"0"m"`34`P"a",@'
    files:
      'm/f.rf': '1.@'
    stdout: 'a'
  - id: rufunge/subprograms/bind-backtick
    level: may
    rules: [bind.not-marks]
    features: [modules]
    code: '0"f"0"m""`"P`12`.@'
    files:
      'm/f.rf': '1.@'
    stdout: '12'
  - id: rufunge/subprograms/bind-apostrophe
    level: may
    rules: [bind.not-marks]
    features: [modules]
    code: '0"f"0"m""''"P''12''.@'
    files:
      'm/f.rf': '1.@'
    stdout: '12'
  - id: rufunge/subprograms/callee-heads-right
    level: should
    rules: [call.direction]
    features: [modules]
    code: |-
      0"f"0"m""A"Pv
                  A
                  .
                  @
    files:
      'm/f.rf': "1R\n2\nR"
    stdout: '1'
  - id: rufunge/subprograms/callee-turn-does-not-last
    level: should
    rules: [call.direction]
    features: [modules]
    code: '0"f"0"m""A"PA.@'
    files:
      'm/f.rf': "6v\nR<"
    stdout: '6'
  - id: rufunge/subprograms/return-goes-on-after-the-call
    level: should
    rules: [call.returns]
    features: [modules]
    code: '0"f"0"m""A"PA2.@'
    files:
      'm/f.rf': '1.R3.@'
    stdout: '12'
  - id: rufunge/subprograms/return-in-main
    level: should
    rules: [call.return-in-main]
    code: '1.R2.@'
    stdout: '1'
  - id: rufunge/subprograms/exit-in-subprogram
    level: should
    rules: [call.exit]
    features: [modules]
    code: '0"f"0"m""A"PA2.@'
    files:
      'm/f.rf': '1.@'
    stdout: '1'
  - id: rufunge/subprograms/error-in-subprogram
    level: should
    rules: [error.stops]
    features: [modules]
    code: '0"f"0"m""A"PA2.@'
    files:
      'm/f.rf': 'xR'
    error: unknown-operator
  - id: rufunge/subprograms/deep-recursion
    level: should
    rules: [call.deep]
    features: [modules]
    code: '0"f"0"A"P"d"3*A.@'
    files:
      'f.rf': ":!v\n R_1-0\"f\"0\"A\"PA2+R"
    stdout: '600'
  - id: rufunge/subprograms/lock-keeps-values
    level: may
    rules: [lock.hides]
    code: '1231L@'
    stack: '[1 2 3]'
  - id: rufunge/subprograms/lock-hides
    level: may
    rules: [lock.hides, lock.floor]
    code: '1232L...@'
    stdout: '320'
    stack: '[1]'
  - id: rufunge/subprograms/lock-by-output
    level: may
    rules: [lock.hides, lock.floor]
    code: '121L..@'
    stdout: '20'
  - id: rufunge/subprograms/lock-everything
    level: may
    rules: [lock.floor]
    code: '70L.5..@'
    stdout: '050'
    stack: '[7]'
  - id: rufunge/subprograms/lock-more-than-there-is
    level: may
    rules: [lock.hides]
    code: '129L..@'
    stdout: '21'
  - id: rufunge/subprograms/second-lock-cannot-uncover
    level: may
    rules: [lock.floor]
    code: '1231L9L..@'
    stdout: '30'
  - id: rufunge/subprograms/second-lock-hides-more
    level: may
    rules: [lock.floor]
    code: '1232L1L..@'
    stdout: '30'
  - id: rufunge/subprograms/floor-ends-a-string
    level: may
    rules: [lock.floor]
    features: [modules]
    code: '"am"1LM.@'
    files:
      'm/f.rf': 'R'
    stdout: '1'
  - id: rufunge/subprograms/callee-inherits-floor
    level: may
    rules: [lock.inherited]
    features: [modules]
    code: '0"f"0"m""A"P121LA@'
    files:
      'm/f.rf': '..R'
    stdout: '20'
  - id: rufunge/subprograms/return-uncovers
    level: may
    rules: [lock.restored]
    features: [modules]
    code: '0"f"0"m""A"P12A.@'
    files:
      'm/f.rf': '1L..R'
    stdout: '201'
  - id: rufunge/subprograms/return-keeps-caller-floor
    level: may
    rules: [lock.restored]
    features: [modules]
    code: '0"f"0"m""A"P121LA..@'
    files:
      'm/f.rf': '0LR'
    stdout: '20'
