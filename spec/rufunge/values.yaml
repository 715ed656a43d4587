# Numbers, strings, arithmetic and the stack.
format: 1
language: rufunge
cases:
  - id: rufunge/values/each-digit
    level: must
    rules: [number.digit]
    code: '9876543210..........@'
    stdout: '0123456789'
  - id: rufunge/values/final-stack
    level: must
    rules: [number.digit]
    code: '407@'
    stack: '[4 0 7]'
  - id: rufunge/values/empty-final-stack
    level: must
    rules: [flow.exit]
    code: '@'
    stack: '[]'
  - id: rufunge/values/number
    level: must
    rules: [number.between-backticks, number.backtick]
    code: '`109`.@'
    stdout: '109'
  - id: rufunge/values/largest-number
    level: must
    rules: [number.between-backticks]
    code: '`4294967295`.@'
    stdout: '4294967295'
  - id: rufunge/values/number-is-one-value
    level: must
    rules: [number.between-backticks]
    code: '5`12`..@'
    stdout: '125'
  - id: rufunge/values/number-of-one-digit
    level: must
    rules: [number.between-backticks]
    code: '`7`.@'
    stdout: '7'
  - id: rufunge/values/numbers-in-a-row
    level: must
    rules: [number.between-backticks]
    code: '`10``32`..@'
    stdout: '3210'
  - id: rufunge/values/leading-zero-is-not-octal
    level: should
    rules: [number.leading-zeros]
    code: '`010`.@'
    stdout: '10'
  - id: rufunge/values/digit-after-comparison
    level: may
    rules: [number.lookahead]
    code: '52`3..@'
    stdout: '31'
  - id: rufunge/values/two-comparisons
    level: may
    rules: [number.lookahead]
    code: '552``.@'
    stdout: '1'
  - id: rufunge/values/comparisons-with-space
    level: may
    rules: [number.lookahead]
    code: '52` 0`.@'
    stdout: '1'
  - id: rufunge/values/number-does-not-wrap
    level: may
    rules: [number.lookahead]
    code: "    v\n0`.@>52`1"
    stdout: '1'
  - id: rufunge/values/number-leftward
    level: may
    rules: [number.direction]
    code: "      v\n@.`21`<"
    stdout: '12'
  - id: rufunge/values/number-downward
    level: may
    rules: [number.direction]
    code: |-
      v
      `
      3
      4
      `
      .
      @
    stdout: '34'
  - id: rufunge/values/apostrophes
    level: may
    rules: [number.apostrophe]
    code: '''250''.@'
    stdout: '250'
  - id: rufunge/values/empty-apostrophes
    level: may
    rules: [number.bad]
    code: '''''@'
    error: bad-number
  - id: rufunge/values/open-apostrophe
    level: may
    rules: [number.bad]
    code: '''12.@'
    error: bad-number
  - id: rufunge/values/mixed-marks
    level: may
    rules: [number.bad]
    code: '''12`.@'
    error: bad-number
  - id: rufunge/values/colon-is-no-digit
    level: may
    rules: [number.bad]
    code: '''1:''@'
    error: bad-number
  - id: rufunge/values/slash-is-no-digit
    level: may
    rules: [number.bad]
    code: '''1/''@'
    error: bad-number
  - id: rufunge/values/string
    level: must
    rules: [string.pushes]
    code: '"iH"..@'
    stdout: '72105'
  - id: rufunge/values/string-of-operators
    level: must
    rules: [string.pushes]
    code: '"v@1''",,,,@'
    stdout: '''1@v'
  - id: rufunge/values/string-adds-no-zero
    level: must
    rules: [string.pushes]
    code: '7"a"..@'
    stdout: '977'
  - id: rufunge/values/empty-string
    level: must
    rules: [string.pushes]
    code: '5"".@'
    stdout: '5'
  - id: rufunge/values/string-upward
    level: must
    rules: [string.pushes]
    code: |-
      v@
       ,
       ,
       "
       a
       b
       "
      >^
    stdout: 'ab'
  - id: rufunge/values/spaces-in-string
    level: should
    rules: [string.verbatim]
    code: '"   "...@'
    stdout: '323232'
  - id: rufunge/values/backslash-in-string
    level: should
    rules: [string.verbatim]
    code: '"\".@'
    stdout: '92'
  - id: rufunge/values/beyond-a-byte
    level: must
    rules: [value.wide]
    code: '99*9*.@'
    stdout: '729'
  - id: rufunge/values/beyond-16-bits
    level: must
    rules: [value.wide]
    code: '99*9*9*9*9*9*9*.@'
    stdout: '43046721'
  - id: rufunge/values/all-32-bits
    level: must
    rules: [value.wide]
    code: '38*8*8*8*8*8*8*8*8*8*.@'
    stdout: '3221225472'
  - id: rufunge/values/unsigned-comparison
    level: must
    rules: [value.wide]
    code: '38*8*8*8*8*8*8*8*8*8*1`.@'
    stdout: '1'
  - id: rufunge/values/unsigned-quotient
    level: must
    rules: [value.wide]
    code: '38*8*8*8*8*8*8*8*8*8*2/.@'
    stdout: '1610612736'
  - id: rufunge/values/unsigned-remainder
    level: must
    rules: [value.wide]
    code: '38*8*8*8*8*8*8*8*8*8*7%.@'
    stdout: '3'
  - id: rufunge/values/difference-wraps
    level: may
    rules: [value.wraps]
    code: '13-.@'
    stdout: '4294967294'
  - id: rufunge/values/sum-wraps
    level: may
    rules: [value.wraps]
    code: '38*8*8*8*8*8*8*8*8*8*:+.@'
    stdout: '2147483648'
  - id: rufunge/values/product-wraps
    level: may
    rules: [value.wraps]
    code: '`4294967295`:*.@'
    stdout: '1'
  - id: rufunge/values/number-wraps
    level: may
    rules: [value.wraps]
    code: '`4294967299`.@'
    stdout: '3'
  - id: rufunge/values/long-number-wraps
    level: may
    rules: [value.wraps]
    code: '`18446744073709551621`.@'
    stdout: '5'
  - id: rufunge/values/add
    level: must
    rules: [value.add]
    code: '169+..@'
    stdout: '151'
  - id: rufunge/values/subtract
    level: must
    rules: [value.subtract]
    code: '172-..@'
    stdout: '51'
  - id: rufunge/values/multiply
    level: must
    rules: [value.multiply]
    code: '168*..@'
    stdout: '481'
  - id: rufunge/values/divide
    level: must
    rules: [value.divide]
    code: '193/..@'
    stdout: '31'
  - id: rufunge/values/divide-by-one
    level: must
    rules: [value.divide]
    code: '71/.07/.@'
    stdout: '70'
  - id: rufunge/values/quotient-rounds-down
    level: should
    rules: [value.rounds-down]
    code: '95/.34/.@'
    stdout: '10'
  - id: rufunge/values/modulo
    level: must
    rules: [value.modulo]
    code: '83%.38%.63%.@'
    stdout: '230'
  - id: rufunge/values/divide-by-zero
    level: may
    rules: [value.by-zero]
    code: '50/@'
    error: division-by-zero
  - id: rufunge/values/modulo-zero
    level: may
    rules: [value.by-zero]
    code: '50%@'
    error: division-by-zero
  - id: rufunge/values/not
    level: must
    rules: [value.not]
    code: '0!.1!.9!.@'
    stdout: '100'
  - id: rufunge/values/not-beyond-a-byte
    level: must
    rules: [value.wide]
    code: '88*4*!.@'
    stdout: '0'
  - id: rufunge/values/greater
    level: must
    rules: [value.greater]
    code: '73`.@'
    stdout: '1'
  - id: rufunge/values/less-is-not-greater
    level: must
    rules: [value.greater]
    code: '37`.@'
    stdout: '0'
  - id: rufunge/values/equal-is-not-greater
    level: must
    rules: [value.greater]
    code: '33`.@'
    stdout: '0'
  - id: rufunge/values/greater-pops-both
    level: must
    rules: [value.greater]
    code: '873`..@'
    stdout: '18'
  - id: rufunge/values/dup
    level: must
    rules: [stack.dup]
    code: '12:...@'
    stdout: '221'
  - id: rufunge/values/swap
    level: must
    rules: [stack.swap]
    code: '456\...@'
    stdout: '564'
  - id: rufunge/values/drop
    level: must
    rules: [stack.drop]
    code: '12$.@'
    stdout: '1'
  - id: rufunge/values/print-from-empty
    level: should
    rules: [stack.empty]
    code: '..@'
    stdout: '00'
  - id: rufunge/values/dup-on-empty
    level: should
    rules: [stack.empty]
    code: ':@'
    stack: '[0 0]'
  - id: rufunge/values/swap-on-one
    level: should
    rules: [stack.empty]
    code: '4\..@'
    stdout: '04'
  - id: rufunge/values/drop-on-empty
    level: should
    rules: [stack.empty]
    code: '$3.@'
    stdout: '3'
  - id: rufunge/values/multiply-on-one
    level: should
    rules: [stack.empty]
    code: '4*.@'
    stdout: '0'
  - id: rufunge/values/not-on-empty
    level: should
    rules: [stack.empty]
    code: '!.@'
    stdout: '1'
  - id: rufunge/values/get-on-empty
    level: should
    rules: [stack.empty]
    code: 'g,@'
    stdout: 'g'
  - id: rufunge/values/if-on-empty
    level: should
    rules: [stack.empty]
    code: '_1.@'
    stdout: '1'
