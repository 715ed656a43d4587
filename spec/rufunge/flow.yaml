# Turns, conditions, jumps and skips.
format: 1
language: rufunge
cases:
  - id: rufunge/flow/down-then-right
    level: must
    rules: [flow.turn]
    code: "v   \n>1.@"
    stdout: '1'
  - id: rufunge/flow/right
    level: must
    rules: [flow.turn]
    code: '>1.@'
    stdout: '1'
  - id: rufunge/flow/left
    level: must
    rules: [flow.turn]
    code: "   v\n@.2<"
    stdout: '2'
  - id: rufunge/flow/up
    level: must
    rules: [flow.turn]
    code: |-
      v@
       .
       3
      >^
    stdout: '3'
  - id: rufunge/flow/zero-goes-right
    level: must
    rules: [flow.horizontal-if]
    code: "70 v  \n@.1_.@"
    stdout: '7'
  - id: rufunge/flow/zero-goes-right-from-left
    level: must
    rules: [flow.horizontal-if]
    code: '70_.@'
    stdout: '7'
  - id: rufunge/flow/nonzero-goes-left
    level: must
    rules: [flow.horizontal-if]
    code: |-
      71  v
      @..1_2.@
    stdout: '17'
  - id: rufunge/flow/large-goes-left
    level: must
    rules: [value.wide]
    code: |-
      88*4*v
        @.1_2.@
    stdout: '1'
  - id: rufunge/flow/zero-goes-down
    level: must
    rules: [flow.vertical-if]
    code: |-
      70|
        .
        @
    stdout: '7'
  - id: rufunge/flow/nonzero-goes-up
    level: must
    rules: [flow.vertical-if]
    code: |-
      v  >.@
      >71|
         >2.@
    stdout: '7'
  - id: rufunge/flow/random-ways-meet
    level: must
    rules: [flow.random]
    code: |-
      v>>v
      >?>>5.@
       >>^
    stdout: '5'
  - id: rufunge/flow/random-can-go-right
    level: must
    rules: [flow.random]
    code: |-
      vv
      >?1.@
       ^
    stdout: '1'
  - id: rufunge/flow/random-can-go-down
    level: must
    rules: [flow.random]
    code: "vv \n>?<\n >2.@"
    stdout: '2'
  - id: rufunge/flow/random-can-go-left
    level: must
    rules: [flow.random]
    code: "   v \n@.3?<\n   ^"
    stdout: '3'
  - id: rufunge/flow/random-can-go-up
    level: must
    rules: [flow.random]
    code: |-
      v>4.@
      >?<
       ^
    stdout: '4'
  - id: rufunge/flow/random-sequence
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
  - id: rufunge/flow/bridge
    level: must
    rules: [flow.bridge]
    code: '4#56..@'
    stdout: '64'
  - id: rufunge/flow/bridge-over-bridge
    level: must
    rules: [flow.bridge]
    code: '1##2..@'
    stdout: '21'
  - id: rufunge/flow/bridge-over-non-operator
    level: should
    rules: [flow.bridge-one-cell]
    code: '#x1.@'
    stdout: '1'
  - id: rufunge/flow/bridge-leftward
    level: must
    rules: [flow.bridge]
    code: "     v\n@.5#4<"
    stdout: '4'
  - id: rufunge/flow/bridge-over-space
    level: should
    rules: [flow.bridge-one-cell]
    code: '1# 2.@'
    stdout: '2'
  - id: rufunge/flow/bridge-over-mark
    level: should
    rules: [flow.bridge-one-cell]
    code: '#"1.@"'
    stdout: '1'
  - id: rufunge/flow/bridge-over-bracket
    level: should
    rules: [flow.bridge-one-cell]
    code: '#[1.@]2.@'
    stdout: '1'
  - id: rufunge/flow/exit
    level: must
    rules: [flow.exit]
    code: '1.@2.@'
    stdout: '1'
  - id: rufunge/flow/skip
    level: must
    rules: [skip.to-bracket]
    code: '1[2v@x].@'
    stdout: '1'
  - id: rufunge/flow/empty-skip
    level: must
    rules: [skip.to-bracket]
    code: '[]2.@'
    stdout: '2'
  - id: rufunge/flow/skip-ends-at-first-bracket
    level: must
    rules: [skip.to-bracket]
    code: '[[]3.@]4.@'
    stdout: '3'
  - id: rufunge/flow/two-skips
    level: must
    rules: [skip.to-bracket]
    code: '[1]2[3].@'
    stdout: '2'
  - id: rufunge/flow/skip-downward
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
  - id: rufunge/flow/skip-leftward
    level: should
    rules: [skip.any-direction]
    code: |-
      2    v
      @.]@[<
    stdout: '2'
  - id: rufunge/flow/bridge-in-skip
    level: should
    rules: [skip.blind]
    code: '[#]1.@]2.@'
    stdout: '1'
  - id: rufunge/flow/string-in-skip
    level: should
    rules: [skip.blind]
    code: '["]1.@"]2.@'
    stdout: '1'
  - id: rufunge/flow/unclosed-skip
    level: may
    rules: [skip.unclosed]
    code: |-
      [@
      ]
    error: unclosed-skip
  - id: rufunge/flow/unclosed-skip-downward
    level: may
    rules: [skip.unclosed]
    code: |-
      v
      []
      [
    error: unclosed-skip
  - id: rufunge/flow/stray-bracket
    level: may
    rules: [skip.stray-bracket]
    code: '1]2..@'
    stdout: '21'
  - id: rufunge/flow/unknown-operator
    level: should
    rules: [error.unknown, error.stops]
    code: 'a1.@'
    error: unknown-operator
  - id: rufunge/flow/upper-case-v
    level: should
    rules: [error.unknown]
    code: |-
      V@
      @
    error: unknown-operator
  - id: rufunge/flow/byte-beyond-ascii
    level: may
    rules: [error.unknown]
    code: 'é@'
    error: unknown-operator
  - id: rufunge/flow/first-value-beyond-ascii
    level: may
    rules: [error.unknown]
    code: '`128`80p @'
    error: unknown-operator
  - id: rufunge/flow/output-is-kept
    level: should
    rules: [error.output-kept]
    code: '1.;2.@'
    stdout: '1'
    error: unknown-operator
