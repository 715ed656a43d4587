# Turns, conditions, jumps and skips.
format: 1
language: rufunge
cases:
  - id: flow/down-then-right
    level: must
    rules: [flow.turn]
    code: "v   \n>1.@"
    stdout: '1'
  - id: flow/left
    level: must
    rules: [flow.turn]
    code: "   v\n@.2<"
    stdout: '2'
  - id: flow/up
    level: must
    rules: [flow.turn]
    code: |-
      v@
       .
       3
      >^
    stdout: '3'
  - id: flow/zero-goes-right
    level: should
    rules: [flow.horizontal-if]
    code: "70 v    \n@.1_..@"
    stdout: '70'
  - id: flow/zero-goes-right-from-left
    level: must
    rules: [flow.horizontal-if]
    code: '70_.@'
    stdout: '7'
  - id: flow/nonzero-goes-left
    level: must
    rules: [flow.horizontal-if]
    code: |-
      71  v
      @..1_2.@
    stdout: '17'
  - id: flow/large-goes-left
    level: must
    rules: [flow.horizontal-if]
    code: |-
      44*:*v
        @.1_2.@
    stdout: '1'
  - id: flow/zero-goes-down
    level: must
    rules: [flow.vertical-if]
    code: |-
      70|
        .
        @
    stdout: '7'
  - id: flow/nonzero-goes-up
    level: must
    rules: [flow.vertical-if]
    code: |-
      v  >.@
      >71|
         >2.@
    stdout: '7'
  - id: flow/random-ways-meet
    level: must
    rules: [flow.random]
    code: |-
      v>>v
      >?>>5.@
       >>^
    stdout: '5'
  - id: flow/random-can-go-right
    level: must
    rules: [flow.random]
    code: |-
      vv
      >?1.@
       ^
    stdout: '1'
  - id: flow/random-can-go-down
    level: must
    rules: [flow.random]
    code: "vv \n>?<\n >2.@"
    stdout: '2'
  - id: flow/random-can-go-left
    level: must
    rules: [flow.random]
    code: "   v \n@.3?<\n   ^"
    stdout: '3'
  - id: flow/random-can-go-up
    level: must
    rules: [flow.random]
    code: |-
      v>4.@
      >?<
       ^
    stdout: '4'
  - id: flow/random-sequence
    level: may
    rules: [flow.random-sequence]
    code: |-
      9v  >3.v
       >#v?0.v
         21
         ..
         >>  >1-:v
       ^         _@
    stdout: '031033331'
  - id: flow/bridge
    level: must
    rules: [flow.bridge]
    code: '4#56..@'
    stdout: '64'
  - id: flow/bridge-over-bridge
    level: must
    rules: [flow.bridge]
    code: '1##2..@'
    stdout: '21'
  - id: flow/bridge-over-non-operator
    level: must
    rules: [flow.bridge]
    code: '#x1.@'
    stdout: '1'
  - id: flow/bridge-leftward
    level: must
    rules: [flow.bridge]
    code: "     v\n@.5#4<"
    stdout: '4'
  - id: flow/bridge-over-space
    level: should
    rules: [flow.bridge-one-cell]
    code: '1# 2.@'
    stdout: '2'
  - id: flow/bridge-over-mark
    level: should
    rules: [flow.bridge-one-cell]
    code: '#"1.@"'
    stdout: '1'
  - id: flow/bridge-over-bracket
    level: should
    rules: [flow.bridge-one-cell]
    code: '#[1.@]2.@'
    stdout: '1'
  - id: flow/exit
    level: must
    rules: [flow.exit]
    code: '1.@2.@'
    stdout: '1'
  - id: flow/skip
    level: must
    rules: [skip.to-bracket]
    code: '1[2v@x].@'
    stdout: '1'
  - id: flow/empty-skip
    level: must
    rules: [skip.to-bracket]
    code: '[]2.@'
    stdout: '2'
  - id: flow/skip-ends-at-first-bracket
    level: must
    rules: [skip.to-bracket]
    code: '[[]3.@]4.@'
    stdout: '3'
  - id: flow/two-skips
    level: must
    rules: [skip.to-bracket]
    code: '[1]2[3].@'
    stdout: '2'
  - id: flow/skip-downward
    level: should
    rules: [skip.any-direction]
    code: |-
      1v]
       []
       @
       ]
       .
       @
    stdout: '1'
  - id: flow/skip-leftward
    level: should
    rules: [skip.any-direction]
    code: |-
      2    v
      @.]@[<
    stdout: '2'
  - id: flow/bridge-in-skip
    level: should
    rules: [skip.blind]
    code: '[#]1.@]2.@'
    stdout: '1'
  - id: flow/string-in-skip
    level: should
    rules: [skip.blind]
    code: '["]1.@"]2.@'
    stdout: '1'
  - id: flow/unclosed-skip
    level: may
    rules: [skip.unclosed]
    code: |-
      1.[@
        ]
    stdout: '1'
    error: unclosed-skip
  - id: flow/unclosed-skip-downward
    level: may
    rules: [skip.unclosed]
    code: |-
      v
      []
      [
    error: unclosed-skip
  - id: flow/stray-bracket
    level: may
    rules: [skip.stray-bracket]
    code: '1]2..@'
    stdout: '21'
  - id: flow/unknown-operator
    level: should
    rules: [error.unknown, error.stops]
    code: 'a1.@'
    error: unknown-operator
  - id: flow/upper-case-v
    level: should
    rules: [error.unknown]
    code: |-
      V@
      @
    error: unknown-operator
  - id: flow/byte-beyond-ascii
    level: may
    rules: [error.unknown]
    code: 'é@'
    error: unknown-operator
  - id: flow/output-is-kept
    level: should
    rules: [error.output-kept]
    code: '1.;2.@'
    stdout: '1'
    error: unknown-operator
