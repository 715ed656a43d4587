# The grid, its edges, and `g` and `p`.
format: 1
language: rufunge
cases:
  - id: rufunge/canvas/starts-top-left
    level: must
    rules: [canvas.start]
    code: |-
      7.@
      8.@
    stdout: '7'
  - id: rufunge/canvas/rows
    level: must
    rules: [canvas.rows]
    code: |-
      v
      4
      .
      @
    stdout: '4'
  - id: rufunge/canvas/blanks
    level: must
    rules: [canvas.blank]
    code: '1  2  ..@'
    stdout: '21'
  - id: rufunge/canvas/text-off-the-path
    level: must
    rules: [flow.exit]
    code: '1.@ this never runs'
    stdout: '1'
  - id: rufunge/canvas/short-line
    level: should
    rules: [canvas.padding]
    code: |-
      3v
      x
       .
       @
    stdout: '3'
  - id: rufunge/canvas/empty-line-is-a-row
    level: must
    rules: [canvas.rows]
    code: |-
      02g.@

      z
    stdout: '122'
  - id: rufunge/canvas/padding-in-string
    level: should
    rules: [canvas.padding]
    code: " v\n \"\n\n \"\n .\n @"
    stdout: '32'
  - id: rufunge/canvas/bytes-are-cells
    level: may
    rules: [canvas.bytes]
    code: '"é"..@'
    stdout: '169195'
  - id: rufunge/canvas/bytes-take-columns
    level: may
    rules: [canvas.bytes]
    code: |-
      11g.21g,@
      éz
    stdout: '169z'
  - id: rufunge/canvas/tab-is-four-spaces
    level: may
    rules: [canvas.tab]
    code: "7\"\t\".....@"
    stdout: '323232327'
  - id: rufunge/canvas/tab-is-no-tab-stop
    level: may
    rules: [canvas.tab]
    code: "51g,@\na\tz"
    stdout: 'z'
  - id: rufunge/canvas/return-before-line-feed
    level: may
    rules: [canvas.carriage-return]
    code: "11g.@\na\r\nb"
    stdout: '32'
  - id: rufunge/canvas/return-elsewhere
    level: may
    rules: [canvas.carriage-return]
    code: "\"\r\u000b\"..@"
    stdout: '1113'
  - id: rufunge/canvas/wraps-left
    level: may
    rules: [canvas.wraps]
    code: '<@.5'
    stdout: '5'
  - id: rufunge/canvas/wraps-right
    level: may
    rules: [canvas.wraps]
    code: "  v\n.@>6"
    stdout: '6'
  - id: rufunge/canvas/wraps-up
    level: may
    rules: [canvas.wraps]
    code: |-
      ^
      @
      .
      7
    stdout: '7'
  - id: rufunge/canvas/wraps-down
    level: may
    rules: [canvas.wraps]
    code: |-
      v.
       @
      >v
       8
    stdout: '8'
  - id: rufunge/canvas/string-wraps
    level: may
    rules: [canvas.wraps]
    code: '"..@'
    stdout: '6446'
  - id: rufunge/canvas/width-is-longest-line
    level: may
    rules: [canvas.wraps]
    code: |-
      "..@
      xxxxx
    stdout: '3264'
  - id: rufunge/canvas/bridge-wraps
    level: may
    rules: [canvas.wraps]
    code: "   v\n1.@>2#"
    stdout: '2'
  - id: rufunge/canvas/skip-wraps
    level: may
    rules: [canvas.wraps]
    code: "    v\n1].@>3["
    stdout: '3'
  - id: rufunge/canvas/final-line-feed-adds-no-row
    level: may
    rules: [canvas.final-newline]
    code: "v\n\"\n.\n.\n@\n"
    stdout: '11864'
  - id: rufunge/canvas/second-line-feed-adds-a-row
    level: may
    rules: [canvas.final-newline]
    code: "v\n\"\n.\n.\n@\n\n"
    stdout: '11832'
  - id: rufunge/canvas/put-widens
    level: may
    rules: [canvas.grows]
    code: |-
      "@"99+1p7v
              .<
    stdout: '7'
  - id: rufunge/canvas/put-heightens
    level: may
    rules: [canvas.grows]
    code: '"@"85p7.^'
    stdout: '7'
  - id: rufunge/canvas/put-on-the-edge
    level: may
    rules: [canvas.grows]
    code: '"@"81p5.^'
    stdout: '5'
  - id: rufunge/canvas/get
    level: must
    rules: [cell.get]
    code: |-
      11g.20g.@
      abc
    stdout: '98103'
  - id: rufunge/canvas/get-own-first-cell
    level: must
    rules: [cell.get]
    code: '00g.@'
    stdout: '48'
  - id: rufunge/canvas/put
    level: must
    rules: [cell.put]
    code: |-
      711p11g.01g.@
      abc
    stdout: '797'
  - id: rufunge/canvas/put-pops-three
    level: must
    rules: [cell.put]
    code: '9700p.@'
    stdout: '9'
  - id: rufunge/canvas/put-twice
    level: must
    rules: [cell.put]
    code: '100p200p00g.@'
    stdout: '2'
  - id: rufunge/canvas/x-and-y-differ
    level: must
    rules: [cell.put]
    code: |-
      512p621p12g.21g.@
      abc
      def
    stdout: '56'
  - id: rufunge/canvas/get-outside
    level: should
    rules: [cell.anywhere]
    code: '99g.@'
    stdout: '32'
  - id: rufunge/canvas/get-far-away
    level: may
    rules: [cell.far]
    code: '88*8*:g.@'
    stdout: '32'
  - id: rufunge/canvas/put-outside
    level: should
    rules: [cell.anywhere]
    code: '798p98g.89g.@'
    stdout: '732'
  - id: rufunge/canvas/put-beyond-80-by-25
    level: should
    rules: [cell.anywhere]
    code: '7"dZ"p"dZ"g.@'
    stdout: '7'
  - id: rufunge/canvas/put-far-away
    level: may
    rules: [cell.far]
    code: '7`4000000000`:p`4000000000`:g.@'
    stdout: '7'
  - id: rufunge/canvas/far-cells-are-distinct
    level: may
    rules: [cell.far]
    code: '7`65536`0p00g.@'
    stdout: '55'
  - id: rufunge/canvas/column-256-is-not-column-0
    level: may
    rules: [cell.far]
    code: '788*4*0p00g.@'
    stdout: '55'
  - id: rufunge/canvas/written-cell-runs
    level: should
    rules: [cell.is-code]
    code: '"8"60p1.@'
    stdout: '8'
  - id: rufunge/canvas/written-blank-runs
    level: should
    rules: [cell.is-code]
    code: '184*70p@.@'
    stdout: '1'
  - id: rufunge/canvas/wide-cell
    level: may
    rules: [cell.wide]
    code: '99*9*00p00g.@'
    stdout: '729'
  - id: rufunge/canvas/cell-beyond-16-bits
    level: may
    rules: [cell.wide]
    code: '99*9*9*9*9*00p00g.@'
    stdout: '531441'
  - id: rufunge/canvas/wide-cell-is-no-operator
    level: may
    rules: [cell.wide, error.unknown]
    code: '`320`80p @'
    error: unknown-operator
