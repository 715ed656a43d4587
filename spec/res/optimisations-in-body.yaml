# Each default entry is redefined in round 25 of a loop of 40, by the body of the loop, with a constant or a chosen path.
# I is the round. A adds up a probe that uses the entry, once before the change and once after it in every round.
# Where the loop or the new meaning needs the old meaning, it uses a copy named Y.
format: 1
language: res
cases:
  - id: optimisations/body/space
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"SI A+"A"SI#d25={{2*}" "&O}z?EI A+"A"SI#d40-!z?E}EA
    stack: '[2655]'
  - id: optimisations/body/newline
    level: should
    rules: [name.late-lookup]
    code: "0\"I\"S 0\"A\"S\n{I1+\"I\"S I\nA+\"A\"S {2*} I#d25=\"\n\"\"Q\"?&O I\nA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/body/tab
    level: should
    rules: [name.late-lookup]
    code: "0\"I\"S 0\"A\"S\n{I1+\"I\"S I\tA+\"A\"S I#d25={{2*}\"\t\"&O}z?E I\tA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/body/carriage-return
    level: should
    rules: [name.late-lookup]
    code: "0\"I\"S 0\"A\"S\n{I1+\"I\"S I\rA+\"A\"S {2*} I#d25=\"\r\"\"Q\"?&O I\rA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/body/nul
    level: should
    rules: [name.late-lookup]
    code: "0\"I\"S 0\"A\"S\n{I1+\"I\"S I\0A+\"A\"S I#d25={{2*}\"\0\"&O}z?E I\0A+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/body/digit-0
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I0*A+"A"S #d20 I#d25="0""Q"?S I0*A+"A"S I#d40-!z?E}E A
    stack: '[20300]'
  - id: optimisations/body/digit-1
    level: should
    rules: [name.late-lookup]
    code: |-
      "1""Y"&: 0"I"S 0"A"S
      {IY+"I"S I1*A+"A"S I#d25={#d20"1"S}z?E I1*A+"A"S I#d40-!z?E}E A
    stack: '[20925]'
  - id: optimisations/body/digit-2
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I2*A+"A"S #d20 I#d25="2""Q"?S I2*A+"A"S I#d40-!z?E}E A
    stack: '[21550]'
  - id: optimisations/body/digit-3
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I3*A+"A"S I#d25={#d20"3"S}z?E I3*A+"A"S I#d40-!z?E}E A
    stack: '[22175]'
  - id: optimisations/body/digit-4
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I4*A+"A"S #d20 I#d25="4""Q"?S I4*A+"A"S I#d40-!z?E}E A
    stack: '[22800]'
  - id: optimisations/body/digit-5
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I5*A+"A"S I#d25={#d20"5"S}z?E I5*A+"A"S I#d40-!z?E}E A
    stack: '[23425]'
  - id: optimisations/body/digit-6
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I6*A+"A"S #d20 I#d25="6""Q"?S I6*A+"A"S I#d40-!z?E}E A
    stack: '[24050]'
  - id: optimisations/body/digit-7
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I7*A+"A"S I#d25={#d20"7"S}z?E I7*A+"A"S I#d40-!z?E}E A
    stack: '[24675]'
  - id: optimisations/body/digit-8
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I8*A+"A"S #d20 I#d25="8""Q"?S I8*A+"A"S I#d40-!z?E}E A
    stack: '[25300]'
  - id: optimisations/body/digit-9
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I9*A+"A"S I#d25={#d20"9"S}z?E I9*A+"A"S I#d40-!z?E}E A
    stack: '[25925]'
  - id: optimisations/body/digit-a
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S Ia*A+"A"S #d20 I#d25="a""Q"?S Ia*A+"A"S I#d40-!z?E}E A
    stack: '[26550]'
  - id: optimisations/body/digit-b
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S Ib*A+"A"S I#d25={#d20"b"S}z?E Ib*A+"A"S I#d40-!z?E}E A
    stack: '[27175]'
  - id: optimisations/body/digit-c
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S Ic*A+"A"S #d20 I#d25="c""Q"?S Ic*A+"A"S I#d40-!z?E}E A
    stack: '[27800]'
  - id: optimisations/body/digit-d
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S Id*A+"A"S I#d25={#d20"d"S}z?E Id*A+"A"S I#d40-!z?E}E A
    stack: '[28425]'
  - id: optimisations/body/digit-e
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S Ie*A+"A"S #d20 I#d25="e""Q"?S Ie*A+"A"S I#d40-!z?E}E A
    stack: '[29050]'
  - id: optimisations/body/digit-f
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S If*A+"A"S I#d25={#d20"f"S}z?E If*A+"A"S I#d40-!z?E}E A
    stack: '[29675]'
  - id: optimisations/body/type
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S ITA+"A"S {2*} I#d25="T""Q"?&O ITA+"A"S I#d40-!z?E}E A
    stack: '[2079]'
  - id: optimisations/body/cond
    level: should
    rules: [name.late-lookup]
    code: |-
      "?""Y"&: 0"I"S 0"A"S
      {I1+"I"S I45?A+"A"S I#d25={{++}"?"&O}zYE I45?A+"A"S I#d40-!zYE}E A
    stack: '[1490]'
  - id: optimisations/body/comment
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I;2*;A+"A"S {1+} I#d25=";""Q"?&O I;2*;A+"A"S I#d40-!z?E}E A
    stack: '[2748]'
  - id: optimisations/body/add
    level: should
    rules: [name.late-lookup]
    code: |-
      "+""Y"&: 0"I"S 0"A"S
      {I1Y"I"S I3+AY"A"S I#d25={{*}"+"&O}z?E I3+AY"A"S I#d40-!z?E}E A
    stack: '[3817]'
  - id: optimisations/body/subtract
    level: should
    rules: [name.late-lookup]
    code: |-
      "-""Y"&: 0"I"S 0"A"S
      {I1+"I"S I3-A+"A"S {+} I#d25="-""Q"?&O I3-A+"A"S I#d40Y!z?E}E A
    stack: '[1586]'
  - id: optimisations/body/multiply
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I3*A+"A"S I#d25={{+}"*"&O}z?E I3*A+"A"S I#d40-!z?E}E A
    stack: '[2983]'
  - id: optimisations/body/divide
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I6*3/A+"A"S {+} I#d25="/""Q"?&O I6*3/A+"A"S I#d40-!z?E}E A
    stack: '[7433]'
  - id: optimisations/body/modulo
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I7%A+"A"S I#d25={{+}"%"&O}z?E I7%A+"A"S I#d40-!z?E}E A
    stack: '[1374]'
  - id: optimisations/body/negate
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I~A+"A"S {2*} I#d25="~""Q"?&O I~A+"A"S I#d40-!z?E}E A
    stack: '[1405]'
  - id: optimisations/body/minmax
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I9^xA+"A"S I#d25={{+0}"^"&O}z?E I9^xA+"A"S I#d40-!z?E}E A
    stack: '[1663]'
  - id: optimisations/body/equals
    level: should
    rules: [name.late-lookup]
    code: |-
      "=""Y"&: 0"I"S 0"A"S
      {I1+"I"S I7=A+"A"S {+} I#d25Y"=""Q"?&O I7=A+"A"S I#d40-!z?E}E A
    stack: '[1234]'
  - id: optimisations/body/base-2
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I#b11+A+"A"S I#d25={{x}"#b"&O}z?E I#b11+A+"A"S I#d40-!z?E}E A
    stack: '[834]'
  - id: optimisations/body/base-8
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I#o11+A+"A"S {x} I#d25="#o""Q"?&O I#o11+A+"A"S I#d40-!z?E}E A
    stack: '[1128]'
  - id: optimisations/body/base-10
    level: should
    rules: [name.late-lookup]
    code: |-
      "#d""Y"&: 0"I"S 0"A"S
      {I1+"I"S I#d11+A+"A"S IY25={{x}"#d"&O}z?E I#d11+A+"A"S IY40-!z?E}E A
    stack: '[1226]'
  - id: optimisations/body/base-16
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I#x11+A+"A"S {x} I#d25="#x""Q"?&O I#x11+A+"A"S I#d40-!z?E}E A
    stack: '[1520]'
  - id: optimisations/body/base-36
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I#z11+A+"A"S I#d25={{x}"#z"&O}z?E I#z11+A+"A"S I#d40-!z?E}E A
    stack: '[2500]'
  - id: optimisations/body/dup
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I:+A+"A"S {3} I#d25=":""Q"?&O I:+A+"A"S I#d40-!z?E}E A
    stack: '[2358]'
  - id: optimisations/body/swap
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I3\-A+"A"S I#d25={{2*}"\"&O}z?E I3\-A+"A"S I#d40-!z?E}E A
    stack: '[351]'
  - id: optimisations/body/bury
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I31B-A+"A"S {+} I#d25="B""Q"?&O I31B-A+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/body/dig
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I31D-A+"A"S I#d25={{+}"D"&O}z?E I31D-A+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/body/rotate
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S [I3](1r-)$SA+"A"S {+} I#d25="r""Q"?&O [I3](1r-)$SA+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/body/drop
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I3xA+"A"S I#d25={{+}"x"&O}z?E I3xA+"A"S I#d40-!z?E}E A
    stack: '[1733]'
  - id: optimisations/body/enter
    level: should
    rules: [name.late-lookup]
    code: |-
      "(""Y"&: 0"I"S 0"A"S
      {I1+"I"S [I3](+)$SA+"A"S {Y2*} I#d25="(""Q"?&O [I3](+)$SA+"A"S I#d40-!z?E}E A
    stack: '[1973]'
  - id: optimisations/body/leave
    level: should
    rules: [name.late-lookup]
    code: |-
      ")""Y"&: 0"I"S 0"A"S
      {I1+"I"S [I3](+)$SA+"A"S I#d25={{2*Y}")"&O}z?E [I3](+)$SA+"A"S I#d40-!z?E}E A
    stack: '[2988]'
  - id: optimisations/body/empty-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "z""Y"&: 0"I"S 0"A"S
      {I1+"I"S IzEA+"A"S "2*" I#d25="z""Q"?S IzEA+"A"S I#d40-!Y?E}E A
    stack: '[2655]'
  - id: optimisations/body/bookend
    level: should
    rules: [name.late-lookup]
    code: |-
      "[""Y"&: 0"I"S 0"A"S
      {I1+"I"S I[3]$S+A+"A"S I#d25={{2*Y}"["&O}z?E I[3]$S+A+"A"S I#d40-!z?E}E A
    stack: '[2895]'
  - id: optimisations/body/make-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "]""Y"&: 0"I"S 0"A"S
      {I1+"I"S I[3]$S+A+"A"S {2*Y} I#d25="]""Q"?&O I[3]$S+A+"A"S I#d40-!z?E}E A
    stack: '[1973]'
  - id: optimisations/body/concat
    level: should
    rules: [name.late-lookup]
    code: |-
      "$+""Y"&: 0"I"S 0"A"S
      {I1+"I"S [I][3]$+$S-A+"A"S I#d25={{\Y}"$+"&O}z?E [I][3]$+$S-A+"A"S I#d40-!z?E}E A
    stack: '[-444]'
  - id: optimisations/body/slice
    level: should
    rules: [name.late-lookup]
    code: |-
      "$/""Y"&: 0"I"S 0"A"S
      {I1+"I"S [I3]1$/x$SA+"A"S {Y\} I#d25="$/""Q"?&O [I3]1$/x$SA+"A"S I#d40-!z?E}E A
    stack: '[718]'
  - id: optimisations/body/grab
    level: should
    rules: [name.late-lookup]
    code: |-
      "$G""Y"&: 0"I"S 0"A"S
      {I1+"I"S I1$G$SA+"A"S I#d25={{\2*\Y}"$G"&O}z?E I1$G$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/body/splat
    level: should
    rules: [name.late-lookup]
    code: |-
      "$S""Y"&: 0"I"S 0"A"S
      {I1+"I"S [I]$SA+"A"S {Y2*} I#d25="$S""Q"?&O [I]$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/body/open-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "$[""Y"&: 0"I"S 0"A"S
      {I1+"I"S [I]$[]$SA+"A"S I#d25={{Y2*}"$["&O}z?E [I]$[]$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/body/chr
    level: should
    rules: [name.late-lookup]
    code: |-
      "k""Y"&: 0"I"S 0"A"S
      {I1+"I"S I#d64+koA+"A"S {1+Y} I#d25="k""Q"?&O I#d64+koA+"A"S I#d40-!z?E}E A
    stack: '[6791]'
  - id: optimisations/body/ord
    level: should
    rules: [name.late-lookup]
    code: |-
      "o""Y"&: 0"I"S 0"A"S
      {I1+"I"S 'aoA+"A"S I#d25={{Y1+}"o"&O}z?E 'aoA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/body/newline-constant
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S noA+"A"S 'a I#d25="n""Q"?S noA+"A"S I#d40-!z?E}E A
    stack: '[3497]'
  - id: optimisations/body/tab-constant
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S toA+"A"S I#d25={'a"t"S}z?E toA+"A"S I#d40-!z?E}E A
    stack: '[3448]'
  - id: optimisations/body/string
    level: should
    rules: [name.late-lookup]
    code: |-
      '""Y"&: 0"I"S 0"A"S
      {I1+YI"S I"+"xA+YA"S 7 I#d25='"YQ"?S I"+"xA+YA"S I#d40-!z?E}E A
    stack: '[1857]'
  - id: optimisations/body/char
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I'+xA+"A"S I#d25={{2*00}"'"&O}z?E I'+xA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/body/brace
    level: should
    rules: [name.late-lookup]
    code: |-
      0"}"S "{""Z"S 0"I"S 0"A"S
      {I1+"I"S I{+}xA+"A"S 7 I#d25=Z"Q"?S I{+}xA+"A"S I#d40-!z?E}E A
    stack: '[1857]'
  - id: optimisations/body/exec
    level: should
    rules: [name.late-lookup]
    code: |-
      "E""Y"&: 0"I"S 0"A"S
      {I1+"I"S I{2*}EA+"A"S I#d25={{x3+}"E"&O}z?Y I{2*}EA+"A"S I#d40-!z?Y}E A
    stack: '[2358]'
  - id: optimisations/body/label-exec
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I{2*}'lFA+"A"S {xx3+} I#d25="F""Q"?&O I{2*}'lFA+"A"S I#d40-!z?E}E A
    stack: '[2358]'
  - id: optimisations/body/return
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S {I'lR2*}'lFA+"A"S I#d25={{x}"R"&O}z?E {I'lR2*}'lFA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/body/store
    level: should
    rules: [name.late-lookup]
    code: |-
      "S""Y"&: 0"I"S 0"A"S
      {I1+"I"Y I'VSVA+"A"Y {\2*\Y} I#d25="S""Q"?&O I'VSVA+"A"Y I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/body/self
    level: should
    rules: [name.late-lookup]
    code: |-
      "!""Y"&: 0"I"S 0"A"S
      {I1+"I"S !TA+"A"S I#d25={7"!"S}z?E !TA+"A"S I#d40-Yz?E}E A
    stack: '[178]'
  - id: optimisations/body/copy
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S 'I'V&:VA+"A"S {\x7\S} I#d25="&:""Q"?&O 'I'V&:VA+"A"S I#d40-!z?E}E A
    stack: '[842]'
  - id: optimisations/body/close
    level: should
    rules: [name.late-lookup]
    code: |-
      z{o&C}z"@"&R "&C""Y"&: 0"I"S 0"A"S
      {I1+"I"S @aA+"A"S I#d25={{1+Y}"&C"&O}z?E @aA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/body/close-back
    level: should
    rules: [name.late-lookup]
    code: |-
      z{x&c}z"@"&R "&c""Y"&: 0"I"S 0"A"S
      {I1+"I"S I@~A+"A"S {2*Y} I#d25="&c""Q"?&O I@~A+"A"S I#d40-!z?E}E A
    stack: '[-2655]'
  - id: optimisations/body/delay
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I{{2*}&D1+}EA+"A"S I#d25={{E}"&D"&O}z?E I{{2*}&D1+}EA+"A"S I#d40-!z?E}E A
    stack: '[3409]'
  - id: optimisations/body/make-operator
    level: should
    rules: [name.late-lookup]
    code: |-
      "&O""Y"&: 0"I"S 0"A"S
      {I1+"I"S 'I'V&OVA+"A"S {\x7\S} I#d25="&O""Q"?Y 'I'V&OVA+"A"S I#d40-!z?E}E A
    stack: '[842]'
  - id: optimisations/body/make-readmode
    level: should
    rules: [name.late-lookup]
    code: |-
      "&R""Y"&: 0"I"S 0"A"S
      {I1+"I"S z{o&C}z'@&R@aA+"A"S I#d25={{\x"1+"\Y}"&R"&O}z?E z{o&C}z'@&R@aA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/body/delete
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I:'VS'V&xA+"A"S {x2*} I#d25="&x""Q"?&O I:'VS'V&xA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/body/get-char
    level: should
    rules: [name.late-lookup]
    features: [input]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S goA+"A"S I#d25={{'b}"g"&O}z?E goA+"A"S I#d40-!z?E}E A
    stdin: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
    stack: '[7791]'
  - id: optimisations/body/get-line
    level: may
    rules: [name.late-lookup]
    features: [input]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S G$SoA+"A"S {"b"} I#d25="G""Q"?&O G$SoA+"A"S I#d40-!z?E}E A
    stdin: "a\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\n"
    stack: '[7791]'
  - id: optimisations/body/print
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S IIpA+"A"S I#d25={{+}"p"&O}z?E IIpA+"A"S I#d40-!z?E}E AP
    stdout: '112233445566778899101011111212131314141515161617171818191920202121222223232424252655'
  - id: optimisations/body/pretty-print
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S IIPA+"A"S {+} I#d25="P""Q"?&O IIPA+"A"S I#d40-!z?E}E A
    stdout: '11223344556677889910101111121213131414151516161717181819192020212122222323242425'
    stack: '[2655]'
  - id: optimisations/body/number-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      "#""Y"&: 0"I"S 0"A"S
      {I1+"I"S I#b1+A+"A"S IYd25={{x}"#"&O}z?E I#b1+A+"A"S IYd40-!z?E}E A
    stack: '[1046]'
  - id: optimisations/body/list-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S [I][3]$+TA+"A"S {xx45} I#d25="$""Q"?&O [I][3]$+TA+"A"S I#d40-!z?E}E A
    stack: '[178]'
  - id: optimisations/body/control-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      0"I"S 0"A"S
      {I1+"I"S I&cA+"A"S I#d25={{x}"&"&O}z?E I&cA+"A"S I#d40-!z?E}E A
    stack: '[997]'
