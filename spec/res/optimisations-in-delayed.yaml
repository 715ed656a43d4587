# Each default entry is redefined in round 25 of a loop of 40, by a delayed block that copies N over it.
# I is the round. A adds up a probe that uses the entry, once before the change and once after it in every round.
# Where the loop or the new meaning needs the old meaning, it uses a copy named Y.
format: 1
language: res
cases:
  - id: optimisations/delayed/space
    level: should
    rules: [name.late-lookup]
    code: |-
      {2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S{I#d25={"N"" "&:}z?&DI A+"A"S}EI A+"A"SI#d40-!z?E}EA
    stack: '[2655]'
  - id: optimisations/delayed/newline
    level: should
    rules: [name.late-lookup]
    code: "{2*}\"N\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S {I#d25={\"N\"\"\n\"&:}z?&D I\nA+\"A\"S}E I\nA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/delayed/tab
    level: should
    rules: [name.late-lookup]
    code: "{2*}\"N\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S {I#d25={\"N\"\"\t\"&:}z?&D I\tA+\"A\"S}E I\tA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/delayed/carriage-return
    level: should
    rules: [name.late-lookup]
    code: "{2*}\"N\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S {I#d25={\"N\"\"\r\"&:}z?&D I\rA+\"A\"S}E I\rA+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/delayed/nul
    level: should
    rules: [name.late-lookup]
    code: "{2*}\"N\"&O 0\"I\"S 0\"A\"S\n{I1+\"I\"S {I#d25={\"N\"\"\0\"&:}z?&D I\0A+\"A\"S}E I\0A+\"A\"S I#d40-!z?E}E A"
    stack: '[2655]'
  - id: optimisations/delayed/digit-0
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""0"&:}z?&D I0*A+"A"S}E I0*A+"A"S I#d40-!z?E}E A
    stack: '[20300]'
  - id: optimisations/delayed/digit-1
    level: should
    rules: [name.late-lookup]
    code: |-
      "1""Y"&: #d20"N"S 0"I"S 0"A"S
      {IY+"I"S {I#d25={"N""1"&:}z?&D I1*A+"A"S}E I1*A+"A"S I#d40-!z?E}E A
    stack: '[20925]'
  - id: optimisations/delayed/digit-2
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""2"&:}z?&D I2*A+"A"S}E I2*A+"A"S I#d40-!z?E}E A
    stack: '[21550]'
  - id: optimisations/delayed/digit-3
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""3"&:}z?&D I3*A+"A"S}E I3*A+"A"S I#d40-!z?E}E A
    stack: '[22175]'
  - id: optimisations/delayed/digit-4
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""4"&:}z?&D I4*A+"A"S}E I4*A+"A"S I#d40-!z?E}E A
    stack: '[22800]'
  - id: optimisations/delayed/digit-5
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""5"&:}z?&D I5*A+"A"S}E I5*A+"A"S I#d40-!z?E}E A
    stack: '[23425]'
  - id: optimisations/delayed/digit-6
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""6"&:}z?&D I6*A+"A"S}E I6*A+"A"S I#d40-!z?E}E A
    stack: '[24050]'
  - id: optimisations/delayed/digit-7
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""7"&:}z?&D I7*A+"A"S}E I7*A+"A"S I#d40-!z?E}E A
    stack: '[24675]'
  - id: optimisations/delayed/digit-8
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""8"&:}z?&D I8*A+"A"S}E I8*A+"A"S I#d40-!z?E}E A
    stack: '[25300]'
  - id: optimisations/delayed/digit-9
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""9"&:}z?&D I9*A+"A"S}E I9*A+"A"S I#d40-!z?E}E A
    stack: '[25925]'
  - id: optimisations/delayed/digit-a
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""a"&:}z?&D Ia*A+"A"S}E Ia*A+"A"S I#d40-!z?E}E A
    stack: '[26550]'
  - id: optimisations/delayed/digit-b
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""b"&:}z?&D Ib*A+"A"S}E Ib*A+"A"S I#d40-!z?E}E A
    stack: '[27175]'
  - id: optimisations/delayed/digit-c
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""c"&:}z?&D Ic*A+"A"S}E Ic*A+"A"S I#d40-!z?E}E A
    stack: '[27800]'
  - id: optimisations/delayed/digit-d
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""d"&:}z?&D Id*A+"A"S}E Id*A+"A"S I#d40-!z?E}E A
    stack: '[28425]'
  - id: optimisations/delayed/digit-e
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""e"&:}z?&D Ie*A+"A"S}E Ie*A+"A"S I#d40-!z?E}E A
    stack: '[29050]'
  - id: optimisations/delayed/digit-f
    level: should
    rules: [name.late-lookup]
    code: |-
      #d20"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""f"&:}z?&D If*A+"A"S}E If*A+"A"S I#d40-!z?E}E A
    stack: '[29675]'
  - id: optimisations/delayed/type
    level: should
    rules: [name.late-lookup]
    code: |-
      {2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""T"&:}z?&D ITA+"A"S}E ITA+"A"S I#d40-!z?E}E A
    stack: '[2079]'
  - id: optimisations/delayed/cond
    level: should
    rules: [name.late-lookup]
    code: |-
      "?""Y"&: {++}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""?"&:}zY&D I45?A+"A"S}E I45?A+"A"S I#d40-!zYE}E A
    stack: '[1490]'
  - id: optimisations/delayed/comment
    level: should
    rules: [name.late-lookup]
    code: |-
      {1+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N"";"&:}z?&D I;2*;A+"A"S}E I;2*;A+"A"S I#d40-!z?E}E A
    stack: '[2748]'
  - id: optimisations/delayed/add
    level: should
    rules: [name.late-lookup]
    code: |-
      "+""Y"&: {*}"N"&O 0"I"S 0"A"S
      {I1Y"I"S {I#d25={"N""+"&:}z?&D I3+AY"A"S}E I3+AY"A"S I#d40-!z?E}E A
    stack: '[3817]'
  - id: optimisations/delayed/subtract
    level: should
    rules: [name.late-lookup]
    code: |-
      "-""Y"&: {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""-"&:}z?&D I3-A+"A"S}E I3-A+"A"S I#d40Y!z?E}E A
    stack: '[1586]'
  - id: optimisations/delayed/multiply
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""*"&:}z?&D I3*A+"A"S}E I3*A+"A"S I#d40-!z?E}E A
    stack: '[2983]'
  - id: optimisations/delayed/divide
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""/"&:}z?&D I6*3/A+"A"S}E I6*3/A+"A"S I#d40-!z?E}E A
    stack: '[7433]'
  - id: optimisations/delayed/modulo
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""%"&:}z?&D I7%A+"A"S}E I7%A+"A"S I#d40-!z?E}E A
    stack: '[1374]'
  - id: optimisations/delayed/negate
    level: should
    rules: [name.late-lookup]
    code: |-
      {2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""~"&:}z?&D I~A+"A"S}E I~A+"A"S I#d40-!z?E}E A
    stack: '[1405]'
  - id: optimisations/delayed/minmax
    level: should
    rules: [name.late-lookup]
    code: |-
      {+0}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""^"&:}z?&D I9^xA+"A"S}E I9^xA+"A"S I#d40-!z?E}E A
    stack: '[1663]'
  - id: optimisations/delayed/equals
    level: should
    rules: [name.late-lookup]
    code: |-
      "=""Y"&: {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25Y{"N""="&:}z?&D I7=A+"A"S}E I7=A+"A"S I#d40-!z?E}E A
    stack: '[1234]'
  - id: optimisations/delayed/base-2
    level: should
    rules: [name.late-lookup]
    code: |-
      {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""#b"&:}z?&D I#b11+A+"A"S}E I#b11+A+"A"S I#d40-!z?E}E A
    stack: '[834]'
  - id: optimisations/delayed/base-8
    level: should
    rules: [name.late-lookup]
    code: |-
      {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""#o"&:}z?&D I#o11+A+"A"S}E I#o11+A+"A"S I#d40-!z?E}E A
    stack: '[1128]'
  - id: optimisations/delayed/base-10
    level: should
    rules: [name.late-lookup]
    code: |-
      "#d""Y"&: {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {IY25={"N""#d"&:}z?&D I#d11+A+"A"S}E I#d11+A+"A"S IY40-!z?E}E A
    stack: '[1226]'
  - id: optimisations/delayed/base-16
    level: should
    rules: [name.late-lookup]
    code: |-
      {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""#x"&:}z?&D I#x11+A+"A"S}E I#x11+A+"A"S I#d40-!z?E}E A
    stack: '[1520]'
  - id: optimisations/delayed/base-36
    level: should
    rules: [name.late-lookup]
    code: |-
      {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""#z"&:}z?&D I#z11+A+"A"S}E I#z11+A+"A"S I#d40-!z?E}E A
    stack: '[2500]'
  - id: optimisations/delayed/dup
    level: should
    rules: [name.late-lookup]
    code: |-
      {3}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N"":"&:}z?&D I:+A+"A"S}E I:+A+"A"S I#d40-!z?E}E A
    stack: '[2358]'
  - id: optimisations/delayed/swap
    level: should
    rules: [name.late-lookup]
    code: |-
      {2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""\"&:}z?&D I3\-A+"A"S}E I3\-A+"A"S I#d40-!z?E}E A
    stack: '[351]'
  - id: optimisations/delayed/bury
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""B"&:}z?&D I31B-A+"A"S}E I31B-A+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/delayed/dig
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""D"&:}z?&D I31D-A+"A"S}E I31D-A+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/delayed/rotate
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""r"&:}z?&D [I3](1r-)$SA+"A"S}E [I3](1r-)$SA+"A"S I#d40-!z?E}E A
    stack: '[413]'
  - id: optimisations/delayed/drop
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""x"&:}z?&D I3xA+"A"S}E I3xA+"A"S I#d40-!z?E}E A
    stack: '[1733]'
  - id: optimisations/delayed/enter
    level: should
    rules: [name.late-lookup]
    code: |-
      "(""Y"&: {Y2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""("&:}z?&D [I3](+)$SA+"A"S}E [I3](+)$SA+"A"S I#d40-!z?E}E A
    stack: '[1973]'
  - id: optimisations/delayed/leave
    level: should
    rules: [name.late-lookup]
    code: |-
      ")""Y"&: {2*Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N"")"&:}z?&D [I3](+)$SA+"A"S}E [I3](+)$SA+"A"S I#d40-!z?E}E A
    stack: '[2988]'
  - id: optimisations/delayed/empty-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "z""Y"&: "2*""N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""z"&:}Y?&D IzEA+"A"S}E IzEA+"A"S I#d40-!Y?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/bookend
    level: should
    rules: [name.late-lookup]
    code: |-
      "[""Y"&: {2*Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""["&:}z?&D I[3]$S+A+"A"S}E I[3]$S+A+"A"S I#d40-!z?E}E A
    stack: '[2895]'
  - id: optimisations/delayed/make-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "]""Y"&: {2*Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""]"&:}z?&D I[3]$S+A+"A"S}E I[3]$S+A+"A"S I#d40-!z?E}E A
    stack: '[1973]'
  - id: optimisations/delayed/concat
    level: should
    rules: [name.late-lookup]
    code: |-
      "$+""Y"&: {\Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""$+"&:}z?&D [I][3]$+$S-A+"A"S}E [I][3]$+$S-A+"A"S I#d40-!z?E}E A
    stack: '[-444]'
  - id: optimisations/delayed/slice
    level: should
    rules: [name.late-lookup]
    code: |-
      "$/""Y"&: {Y\}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""$/"&:}z?&D [I3]1$/x$SA+"A"S}E [I3]1$/x$SA+"A"S I#d40-!z?E}E A
    stack: '[718]'
  - id: optimisations/delayed/grab
    level: should
    rules: [name.late-lookup]
    code: |-
      "$G""Y"&: {\2*\Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""$G"&:}z?&D I1$G$SA+"A"S}E I1$G$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/splat
    level: should
    rules: [name.late-lookup]
    code: |-
      "$S""Y"&: {Y2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""$S"&:}z?&D [I]$SA+"A"S}E [I]$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/open-list
    level: should
    rules: [name.late-lookup]
    code: |-
      "$[""Y"&: {Y2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""$["&:}z?&D [I]$[]$SA+"A"S}E [I]$[]$SA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/chr
    level: should
    rules: [name.late-lookup]
    code: |-
      "k""Y"&: {1+Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""k"&:}z?&D I#d64+koA+"A"S}E I#d64+koA+"A"S I#d40-!z?E}E A
    stack: '[6791]'
  - id: optimisations/delayed/ord
    level: should
    rules: [name.late-lookup]
    code: |-
      "o""Y"&: {Y1+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""o"&:}z?&D 'aoA+"A"S}E 'aoA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/delayed/newline-constant
    level: should
    rules: [name.late-lookup]
    code: |-
      'a"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""n"&:}z?&D noA+"A"S}E noA+"A"S I#d40-!z?E}E A
    stack: '[3497]'
  - id: optimisations/delayed/tab-constant
    level: should
    rules: [name.late-lookup]
    code: |-
      'a"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""t"&:}z?&D toA+"A"S}E toA+"A"S I#d40-!z?E}E A
    stack: '[3448]'
  - id: optimisations/delayed/string
    level: should
    rules: [name.late-lookup]
    code: |-
      '""Y"&: 7"N"S 0"I"S 0"A"S
      {I1+YI"S {I#d25={"N"'"&:}z?&D I"+"xA+YA"S}E I"+"xA+YA"S I#d40-!z?E}E A
    stack: '[1857]'
  - id: optimisations/delayed/char
    level: should
    rules: [name.late-lookup]
    code: |-
      {2*00}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""'"&:}z?&D I'+xA+"A"S}E I'+xA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/brace
    level: should
    rules: [name.late-lookup]
    code: |-
      0"}"S "{""Z"S 7"N"S {"N"Z&:}"U"S {I#d25=Uz?&D I{+}xA+"A"S}"W"S 0"I"S 0"A"S
      {I1+"I"S WE I{+}xA+"A"S I#d40-!z?E}E A
    stack: '[1857]'
  - id: optimisations/delayed/exec
    level: should
    rules: [name.late-lookup]
    code: |-
      "E""Y"&: {x3+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""E"&:}z?&D I{2*}EA+"A"S}Y I{2*}EA+"A"S I#d40-!z?Y}E A
    stack: '[2358]'
  - id: optimisations/delayed/label-exec
    level: should
    rules: [name.late-lookup]
    code: |-
      {xx3+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""F"&:}z?&D I{2*}'lFA+"A"S}E I{2*}'lFA+"A"S I#d40-!z?E}E A
    stack: '[2358]'
  - id: optimisations/delayed/return
    level: should
    rules: [name.late-lookup]
    code: |-
      {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""R"&:}z?&D {I'lR2*}'lFA+"A"S}E {I'lR2*}'lFA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/store
    level: should
    rules: [name.late-lookup]
    code: |-
      "S""Y"&: {\2*\Y}"N"&O 0"I"S 0"A"S
      {I1+"I"Y {I#d25={"N""S"&:}z?&D I'VSVA+"A"Y}E I'VSVA+"A"Y I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/self
    level: should
    rules: [name.late-lookup]
    code: |-
      "!""Y"&: 7"N"S 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""!"&:}z?&D !TA+"A"S}E !TA+"A"S I#d40-Yz?E}E A
    stack: '[178]'
  - id: optimisations/delayed/copy
    level: should
    rules: [name.late-lookup]
    code: |-
      {\x7\S}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&:"&:}z?&D 'I'V&:VA+"A"S}E 'I'V&:VA+"A"S I#d40-!z?E}E A
    stack: '[842]'
  - id: optimisations/delayed/close
    level: should
    rules: [name.late-lookup]
    code: |-
      z{o&C}z"@"&R "&C""Y"&: {1+Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&C"&:}z?&D @aA+"A"S}E @aA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/delayed/close-back
    level: should
    rules: [name.late-lookup]
    code: |-
      z{x&c}z"@"&R "&c""Y"&: {2*Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&c"&:}z?&D I@~A+"A"S}E I@~A+"A"S I#d40-!z?E}E A
    stack: '[-2655]'
  - id: optimisations/delayed/delay
    level: should
    rules: [name.late-lookup]
    code: |-
      "&D""Y"&: {E}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&D"&:}z?Y I{{2*}&D1+}EA+"A"S}E I{{2*}&D1+}EA+"A"S I#d40-!z?E}E A
    stack: '[3409]'
  - id: optimisations/delayed/make-operator
    level: should
    rules: [name.late-lookup]
    code: |-
      {\x7\S}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&O"&:}z?&D 'I'V&OVA+"A"S}E 'I'V&OVA+"A"S I#d40-!z?E}E A
    stack: '[842]'
  - id: optimisations/delayed/make-readmode
    level: should
    rules: [name.late-lookup]
    code: |-
      "&R""Y"&: {\x"1+"\Y}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&R"&:}z?&D z{o&C}z'@&R@aA+"A"S}E z{o&C}z'@&R@aA+"A"S I#d40-!z?E}E A
    stack: '[7791]'
  - id: optimisations/delayed/delete
    level: should
    rules: [name.late-lookup]
    code: |-
      {x2*}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&x"&:}z?&D I:'VS'V&xA+"A"S}E I:'VS'V&xA+"A"S I#d40-!z?E}E A
    stack: '[2655]'
  - id: optimisations/delayed/get-char
    level: should
    rules: [name.late-lookup]
    features: [input]
    code: |-
      {'b}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""g"&:}z?&D goA+"A"S}E goA+"A"S I#d40-!z?E}E A
    stdin: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
    stack: '[7791]'
  - id: optimisations/delayed/get-line
    level: may
    rules: [name.late-lookup]
    features: [input]
    code: |-
      {"b"}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""G"&:}z?&D G$SoA+"A"S}E G$SoA+"A"S I#d40-!z?E}E A
    stdin: "a\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\na\n"
    stack: '[7791]'
  - id: optimisations/delayed/print
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""p"&:}z?&D IIpA+"A"S}E IIpA+"A"S I#d40-!z?E}E AP
    stdout: '112233445566778899101011111212131314141515161617171818191920202121222223232424252655'
  - id: optimisations/delayed/pretty-print
    level: should
    rules: [name.late-lookup]
    code: |-
      {+}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""P"&:}z?&D IIPA+"A"S}E IIPA+"A"S I#d40-!z?E}E A
    stdout: '11223344556677889910101111121213131414151516161717181819192020212122222323242425'
    stack: '[2655]'
  - id: optimisations/delayed/number-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      "#""Y"&: {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {IYd25={"N""#"&:}z?&D I#b1+A+"A"S}E I#b1+A+"A"S IYd40-!z?E}E A
    stack: '[1046]'
  - id: optimisations/delayed/list-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      {xx45}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""$"&:}z?&D [I][3]$+TA+"A"S}E [I][3]$+TA+"A"S I#d40-!z?E}E A
    stack: '[178]'
  - id: optimisations/delayed/control-namespace
    level: should
    rules: [name.late-lookup]
    code: |-
      "&""Y"&: {x}"N"&O 0"I"S 0"A"S
      {I1+"I"S {I#d25={"N""&"&:}z?YD I&cA+"A"S}E I&cA+"A"S I#d40-!z?E}E A
    stack: '[997]'
