# Each default entry is redefined in round 25 of a loop of 40, by the operator C that the loop calls.
# I is the round. A adds up a probe that uses the entry, once before the change and once after it in every round.
# Where the loop or the new meaning needs the old meaning, it uses a copy named Y.
format: 1
language: res
cases:
  - id: optimisations/callee/space
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{2*}" "&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"SI A+"A"SCI A+"A"SI#d40-!z?E}EA
    stack: '[2655]'
  - id: optimisations/callee/newline
    level: should
    rules: [name.late-lookup]
    code: "{I#d25={{2*}\"\n\"&O}z?E}\"C\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S I\nA+\"A\"S C I\nA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/callee/tab
    level: should
    rules: [name.late-lookup]
    code: "{I#d25={{2*}\"\t\"&O}z?E}\"C\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S I\tA+\"A\"S C I\tA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/callee/carriage-return
    level: should
    rules: [name.late-lookup]
    code: "{I#d25={{2*}\"\r\"&O}z?E}\"C\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S I\rA+\"A\"S C I\rA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/callee/nul
    level: should
    rules: [name.late-lookup]
    code: "{I#d25={{2*}\"\0\"&O}z?E}\"C\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S I\0A+\"A\"S C I\0A+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/callee/digit-0
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"0"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I0*A+"A"S C I0*A+"A"S I#d40-!z?E}E A
    stack: '[20300]'
  - id: optimisations/callee/digit-1
    level: should
    rules: [name.late-lookup]
    code: |-
      "1""Y"&: {I#d25={{#d20}"1"&O}z?E}"C"&O 0"I"S 0"A"S
      {IY+"I"S I1*A+"A"S C I1*A+"A"S I#d40-!z?E}E A
    stack: '[20925]'
  - id: optimisations/callee/digit-2
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"2"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I2*A+"A"S C I2*A+"A"S I#d40-!z?E}E A
    stack: '[21550]'
  - id: optimisations/callee/digit-3
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"3"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I3*A+"A"S C I3*A+"A"S I#d40-!z?E}E A
    stack: '[22175]'
  - id: optimisations/callee/digit-4
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"4"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I4*A+"A"S C I4*A+"A"S I#d40-!z?E}E A
    stack: '[22800]'
  - id: optimisations/callee/digit-5
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"5"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I5*A+"A"S C I5*A+"A"S I#d40-!z?E}E A
    stack: '[23425]'
  - id: optimisations/callee/digit-6
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"6"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I6*A+"A"S C I6*A+"A"S I#d40-!z?E}E A
    stack: '[24050]'
  - id: optimisations/callee/digit-7
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"7"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I7*A+"A"S C I7*A+"A"S I#d40-!z?E}E A
    stack: '[24675]'
  - id: optimisations/callee/digit-8
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"8"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I8*A+"A"S C I8*A+"A"S I#d40-!z?E}E A
    stack: '[25300]'
  - id: optimisations/callee/digit-9
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"9"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I9*A+"A"S C I9*A+"A"S I#d40-!z?E}E A
    stack: '[25925]'
  - id: optimisations/callee/digit-a
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"a"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S Ia*A+"A"S C Ia*A+"A"S I#d40-!z?E}E A
    stack: '[26550]'
  - id: optimisations/callee/digit-b
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"b"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S Ib*A+"A"S C Ib*A+"A"S I#d40-!z?E}E A
    stack: '[27175]'
  - id: optimisations/callee/digit-c
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"c"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S Ic*A+"A"S C Ic*A+"A"S I#d40-!z?E}E A
    stack: '[27800]'
  - id: optimisations/callee/digit-d
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"d"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S Id*A+"A"S C Id*A+"A"S I#d40-!z?E}E A
    stack: '[28425]'
  - id: optimisations/callee/digit-e
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"e"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S Ie*A+"A"S C Ie*A+"A"S I#d40-!z?E}E A
    stack: '[29050]'
  - id: optimisations/callee/digit-f
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{#d20}"f"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S If*A+"A"S C If*A+"A"S I#d40-!z?E}E A
    stack: '[29675]'
  - id: optimisations/callee/type
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{2*}"T"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S ITA+"A"S C ITA+"A"S I#d40-!z?E}E A
    stack: '[2079]'
  - id: optimisations/callee/cond
    level: should
    rules: [name.late-lookup]
    code: |-
      "?""Y"&: {I#d25={{++}"?"&O}zYE}"C"&O 0"I"S 0"A"S
      {I1+"I"S I45?A+"A"S C I45?A+"A"S I#d40-!zYE}E A
    stack: '[1490]'
  - id: optimisations/callee/comment
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{1+}";"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I;2*;A+"A"S C I;2*;A+"A"S I#d40-!z?E}E A
    stack: '[2748]'
  - id: optimisations/callee/add
    level: should
    rules: [name.late-lookup]
    code: |-
      "+""Y"&: {I#d25={{*}"+"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1Y"I"S I3+AY"A"S C I3+AY"A"S I#d40-!z?E}E A
    stack: '[3817]'
  - id: optimisations/callee/subtract
    level: should
    rules: [name.late-lookup]
    code: |-
      "-""Y"&: {I#d25={{+}"-"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I3-A+"A"S C I3-A+"A"S I#d40Y!z?E}E A
    stack: '[1586]'
  - id: optimisations/callee/multiply
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"*"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I3*A+"A"S C I3*A+"A"S I#d40-!z?E}E A
    stack: '[2983]'
  - id: optimisations/callee/divide
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"/"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I6*3/A+"A"S C I6*3/A+"A"S I#d40-!z?E}E A
    stack: '[7433]'
  - id: optimisations/callee/modulo
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"%"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I7%A+"A"S C I7%A+"A"S I#d40-!z?E}E A
    stack: '[1374]'
  - id: optimisations/callee/negate
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{2*}"~"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I~A+"A"S C I~A+"A"S I#d40-!z?E}E A
    stack: '[1405]'
  - id: optimisations/callee/minmax
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+0}"^"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I9^xA+"A"S C I9^xA+"A"S I#d40-!z?E}E A
    stack: '[1663]'
  - id: optimisations/callee/equals
    level: should
    rules: [name.late-lookup]
    code: |-
      "=""Y"&: {I#d25Y{{+}"="&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I7=A+"A"S C I7=A+"A"S I#d40-!z?E}E A
    stack: '[1234]'
  - id: optimisations/callee/base-2
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{x}"#b"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I#b11+A+"A"S C I#b11+A+"A"S I#d40-!z?E}E A
    stack: '[834]'
  - id: optimisations/callee/base-8
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{x}"#o"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I#o11+A+"A"S C I#o11+A+"A"S I#d40-!z?E}E A
    stack: '[1128]'
  - id: optimisations/callee/base-10
    level: should
    rules: [name.late-lookup]
    code: |-
      "#d""Y"&: {IY25={{x}"#d"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I#d11+A+"A"S C I#d11+A+"A"S IY40-!z?E}E A
    stack: '[1226]'
  - id: optimisations/callee/base-16
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{x}"#x"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I#x11+A+"A"S C I#x11+A+"A"S I#d40-!z?E}E A
    stack: '[1520]'
  - id: optimisations/callee/base-36
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{x}"#z"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I#z11+A+"A"S C I#z11+A+"A"S I#d40-!z?E}E A
    stack: '[2500]'
  - id: optimisations/callee/dup
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{3}":"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I:+A+"A"S C I:+A+"A"S I#d40-!z?E}E A
    stack: '[2358]'
  - id: optimisations/callee/swap
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{2*}"\"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I3\-A+"A"S C I3\-A+"A"S I#d40-!z?E}E A
    stack: '[351]'
  - id: optimisations/callee/bury
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"B"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I31B-A+"A"S C I31B-A+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/callee/dig
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"D"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I31D-A+"A"S C I31D-A+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/callee/rotate
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"r"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I3](1r-)$SA+"A"S C [I3](1r-)$SA+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/callee/drop
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"x"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I3xA+"A"S C I3xA+"A"S I#d40-!z?E}E A
    stack: '[1733]'
  - id: optimisations/callee/enter
    level: should
    rules: [name.late-lookup]
    code: |-
      "(""Y"&: {I#d25={{Y2*}"("&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I3](+)$SA+"A"S C [I3](+)$SA+"A"S I#d40-!z?E}E A
    stack: '[1973]'
  - id: optimisations/callee/leave
    level: should
    rules: [name.late-lookup]
    code: |-
      ")""Y"&: {I#d25={{2*Y}")"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I3](+)$SA+"A"S C [I3](+)$SA+"A"S I#d40-!z?E}E A
    stack: '[2988]'
  - id: optimisations/callee/empty-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "z""Y"&: {I#d25={{"2*"}"z"&O}Y?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S IzEA+"A"S C IzEA+"A"S I#d40-!Y?E}E A
    stack: '[2655]'
  - id: optimisations/callee/bookend
    level: should
    rules: [name.late-lookup]
    code: |-
      "[""Y"&: {I#d25={{2*Y}"["&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I[3]$S+A+"A"S C I[3]$S+A+"A"S I#d40-!z?E}E A
    stack: '[2895]'
  - id: optimisations/callee/make-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "]""Y"&: {I#d25={{2*Y}"]"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I[3]$S+A+"A"S C I[3]$S+A+"A"S I#d40-!z?E}E A
    stack: '[1973]'
  - id: optimisations/callee/concat
    level: should
    rules: [name.late-lookup]
    code: |-
      "$+""Y"&: {I#d25={{\Y}"$+"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I][3]$+$S-A+"A"S C [I][3]$+$S-A+"A"S I#d40-!z?E}E A
    stack: '[-444]'
  - id: optimisations/callee/slice
    level: should
    rules: [name.late-lookup]
    code: |-
      "$/""Y"&: {I#d25={{Y\}"$/"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I3]1$/x$SA+"A"S C [I3]1$/x$SA+"A"S I#d40-!z?E}E A
    stack: '[718]'
  - id: optimisations/callee/grab
    level: should
    rules: [name.late-lookup]
    code: |-
      "$G""Y"&: {I#d25={{\2*\Y}"$G"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I1$G$SA+"A"S C I1$G$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/callee/splat
    level: should
    rules: [name.late-lookup]
    code: |-
      "$S""Y"&: {I#d25={{Y2*}"$S"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I]$SA+"A"S C [I]$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/callee/open-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "$[""Y"&: {I#d25={{Y2*}"$["&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I]$[]$SA+"A"S C [I]$[]$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/callee/chr
    level: should
    rules: [name.late-lookup]
    code: |-
      "k""Y"&: {I#d25={{1+Y}"k"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I#d64+koA+"A"S C I#d64+koA+"A"S I#d40-!z?E}E A
    stack: '[6791]'
  - id: optimisations/callee/ord
    level: should
    rules: [name.late-lookup]
    code: |-
      "o""Y"&: {I#d25={{Y1+}"o"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S 'aoA+"A"S C 'aoA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/callee/newline-constant
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{'a}"n"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S noA+"A"S C noA+"A"S I#d40-!z?E}E A
    stack: '[3497]'
  - id: optimisations/callee/tab-constant
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{'a}"t"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S toA+"A"S C toA+"A"S I#d40-!z?E}E A
    stack: '[3448]'
  - id: optimisations/callee/string
    level: should
    rules: [name.late-lookup]
    code: |-
      '""Y"&: {I#d25={{7}'"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+YI"S I"+"xA+YA"S C I"+"xA+YA"S I#d40-!z?E}E A
    stack: '[1857]'
  - id: optimisations/callee/char
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{2*00}"'"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I'+xA+"A"S C I'+xA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/callee/brace
    level: should
    rules: [name.late-lookup]
    code: |-
      0"}"S "{""Z"S {{7}Z&O}"U"S {I#d25=Uz?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I{+}xA+"A"S C I{+}xA+"A"S I#d40-!z?E}E A
    stack: '[1857]'
  - id: optimisations/callee/exec
    level: should
    rules: [name.late-lookup]
    code: |-
      "E""Y"&: {I#d25={{x3+}"E"&O}z?Y}"C"&O 0"I"S 0"A"S
      {I1+"I"S I{2*}EA+"A"S C I{2*}EA+"A"S I#d40-!z?Y}E A
    stack: '[2358]'
  - id: optimisations/callee/label-exec
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{xx3+}"F"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I{2*}'lFA+"A"S C I{2*}'lFA+"A"S I#d40-!z?E}E A
    stack: '[2358]'
  - id: optimisations/callee/return
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{x}"R"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S {I'lR2*}'lFA+"A"S C {I'lR2*}'lFA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/callee/store
    level: should
    rules: [name.late-lookup]
    code: |-
      "S""Y"&: {I#d25={{\2*\Y}"S"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"Y I'VSVA+"A"Y C I'VSVA+"A"Y I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/callee/self
    level: should
    rules: [name.late-lookup]
    code: |-
      "!""Y"&: {I#d25={{7}"!"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S !TA+"A"S C !TA+"A"S I#d40-Yz?E}E A
    stack: '[178]'
  - id: optimisations/callee/copy
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{\x7\S}"&:"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S 'I'V&:VA+"A"S C 'I'V&:VA+"A"S I#d40-!z?E}E A
    stack: '[842]'
  - id: optimisations/callee/close
    level: should
    rules: [name.late-lookup]
    code: |-
      z{o&C}z"@"&R "&C""Y"&: {I#d25={{1+Y}"&C"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S @aA+"A"S C @aA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/callee/close-back
    level: should
    rules: [name.late-lookup]
    code: |-
      z{x&c}z"@"&R "&c""Y"&: {I#d25={{2*Y}"&c"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I@~A+"A"S C I@~A+"A"S I#d40-!z?E}E A
    stack: '[-2655]'
  - id: optimisations/callee/delay
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{E}"&D"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I{{2*}&D1+}EA+"A"S C I{{2*}&D1+}EA+"A"S I#d40-!z?E}E A
    stack: '[3409]'
  - id: optimisations/callee/make-operator
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{\x7\S}"&O"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S 'I'V&OVA+"A"S C 'I'V&OVA+"A"S I#d40-!z?E}E A
    stack: '[842]'
  - id: optimisations/callee/make-readmode
    level: should
    rules: [name.late-lookup]
    code: |-
      "&R""Y"&: {I#d25={{\x"1+"\Y}"&R"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S z{o&C}z'@&R@aA+"A"S C z{o&C}z'@&R@aA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/callee/delete
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{x2*}"&x"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I:'VS'V&xA+"A"S C I:'VS'V&xA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/callee/get-char
    level: should
    rules: [name.late-lookup]
    features: [input]
    code: |-
      {I#d25={{'b}"g"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S goA+"A"S C goA+"A"S I#d40-!z?E}E A
    stdin: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
    stack: '[7791]'
  - id: optimisations/callee/get-line
    level: may
    rules: [name.late-lookup]
    features: [input]
    code: |-
      {I#d25={{"b"}"G"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S G$SoA+"A"S C G$SoA+"A"S I#d40-!z?E}E A
    stdin: "a\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\n"
    stack: '[7791]'
  - id: optimisations/callee/print
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"p"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S IIpA+"A"S C IIpA+"A"S I#d40-!z?E}E AP
    stdout: '112233445566778899101011111212131314141515161617171818191920202121222223232424252655'
  - id: optimisations/callee/pretty-print
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{+}"P"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S IIPA+"A"S C IIPA+"A"S I#d40-!z?E}E A
    stdout: '11223344556677889910101111121213131414151516161717181819192020212122222323242425'
    stack: '[2655]'
  - id: optimisations/callee/number-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      "#""Y"&: {IYd25={{x}"#"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I#b1+A+"A"S C I#b1+A+"A"S IYd40-!z?E}E A
    stack: '[1046]'
  - id: optimisations/callee/list-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{xx45}"$"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S [I][3]$+TA+"A"S C [I][3]$+TA+"A"S I#d40-!z?E}E A
    stack: '[178]'
  - id: optimisations/callee/control-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      {I#d25={{x}"&"&O}z?E}"C"&O 0"I"S 0"A"S
      {I1+"I"S I&cA+"A"S C I&cA+"A"S I#d40-!z?E}E A
    stack: '[997]'
