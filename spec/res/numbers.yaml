# Digits and arithmetic. `1 0/` makes Infinity, `0 0/` NaN and `0~` -0; `2:*:*:*:*:*:*:*:*:*` is 2^512.
format: 1
language: res
cases:
  # Digits
  - id: numbers/digit-0
    level: must
    rules: [number.digit]
    code: '0'
    stack: '[0]'

  - id: numbers/digits-print
    level: must
    rules: [number.digit]
    code: '9pap'
    stdout: '910'

  - id: numbers/digit-1
    level: must
    rules: [number.digit]
    code: '1'
    stack: '[1]'

  - id: numbers/digit-2
    level: must
    rules: [number.digit]
    code: '2'
    stack: '[2]'

  - id: numbers/digit-3
    level: must
    rules: [number.digit]
    code: '3'
    stack: '[3]'

  - id: numbers/digit-4
    level: must
    rules: [number.digit]
    code: '4'
    stack: '[4]'

  - id: numbers/digit-5
    level: must
    rules: [number.digit]
    code: '5'
    stack: '[5]'

  - id: numbers/digit-6
    level: must
    rules: [number.digit]
    code: '6'
    stack: '[6]'

  - id: numbers/digit-7
    level: must
    rules: [number.digit]
    code: '7'
    stack: '[7]'

  - id: numbers/digit-8
    level: must
    rules: [number.digit]
    code: '8'
    stack: '[8]'

  - id: numbers/digit-9
    level: must
    rules: [number.digit]
    code: '9'
    stack: '[9]'

  - id: numbers/digit-a
    level: must
    rules: [number.digit]
    code: 'a'
    stack: '[10]'

  - id: numbers/digit-b
    level: must
    rules: [number.digit]
    code: 'b'
    stack: '[11]'

  - id: numbers/digit-c
    level: must
    rules: [number.digit]
    code: 'c'
    stack: '[12]'

  - id: numbers/digit-d
    level: must
    rules: [number.digit]
    code: 'd'
    stack: '[13]'

  - id: numbers/digit-e
    level: must
    rules: [number.digit]
    code: 'e'
    stack: '[14]'

  - id: numbers/digit-f
    level: must
    rules: [number.digit]
    code: 'f'
    stack: '[15]'

  - id: numbers/adjacent-digits-are-separate-numbers
    level: must
    rules: [number.digit]
    code: '120'
    stack: '[1 2 0]'

  - id: numbers/digits-make-no-exponent
    level: must
    rules: [number.digit]
    code: '1e3'
    stack: '[1 14 3]'

  - id: numbers/digits-make-no-prefix
    level: must
    rules: [number.digit]
    code: '0b1 0x7'
    stack: '[0 11 1 7]'

  - id: numbers/capital-letter-is-no-digit
    level: should
    rules: [name.undefined]
    code: 'A'
    error: undefined-name

  - id: numbers/point-makes-no-fraction
    level: should
    rules: [name.undefined, number.digit]
    code: '1.5'
    error: undefined-name

  # +: addition
  - id: numbers/add
    level: must
    rules: [number.add]
    code: '9 3 4+'
    stack: '[9 7]'

  - id: numbers/add-prints
    level: must
    rules: [number.add]
    code: '34+p'
    stdout: '7'

  - id: numbers/add-zero
    level: must
    rules: [number.add]
    code: '5 0+ 0 6+'
    stack: '[5 6]'

  - id: numbers/add-negatives
    level: must
    rules: [number.add]
    code: '3 5~+ 3~ 5~+'
    stack: '[-2 -8]'

  - id: numbers/add-carries-past-8-and-16-bits
    level: must
    rules: [number.add]
    code: '#d255 1+ #d65535 1+'
    stack: '[256 65536]'

  - id: numbers/add-is-exact-past-24-bits
    level: must
    rules: [number.add]
    code: '#d16777216 1+'
    stack: '[16777217]'

  - id: numbers/add-up-to-largest-portable-number
    level: must
    rules: [number.add]
    code: '#d2147483646 1+'
    stack: '[2147483647]'

  - id: numbers/add-does-not-wrap-at-31-bits
    level: should
    rules: [number.double, number.add]
    code: '#d2147483647 1+'
    stack: '[2147483648]'

  - id: numbers/half-doubled-prints-one
    level: should
    rules: [number.double]
    code: '12/2*p'
    stdout: '1'

  - id: numbers/add-does-not-wrap-at-32-bits
    level: should
    rules: [number.double, number.add]
    code: '#d4294967295 2+'
    stack: '[4294967297]'

  - id: numbers/add-is-exact-up-to-53-bits
    level: should
    rules: [number.double, number.add]
    code: '#d9007199254740990 1+'
    stack: '[9007199254740991]'

  - id: numbers/add-rounds-to-even-past-53-bits
    level: should
    rules: [number.double, number.add]
    code: '#d9007199254740992 1+ #d9007199254740992 3+'
    stack: '[9007199254740992 9007199254740996]'

  - id: numbers/add-rounds-tenths-in-binary
    level: should
    rules: [number.double, number.add]
    code: '1a/ 2a/+'
    stack: '[0.30000000000000004]'

  - id: numbers/add-rounds-after-each-step
    level: should
    rules: [number.double, number.add]
    code: '#d10000000000000000 : 1+ 1+ \-'
    stack: '[0]'

  - id: numbers/add-overflows-to-infinity
    level: should
    rules: [number.double, number.add]
    code: '2:*:*:*:*:*:*:*:*:* :2/* :+'
    stack: '[Infinity]'

  - id: numbers/add-opposite-infinities-is-nan
    level: should
    rules: [number.double, number.add]
    code: '1 0/ :~+'
    stack: '[NaN]'

  - id: numbers/add-keeps-negative-zero-only-from-two
    level: should
    rules: [number.double, number.add]
    code: '1 0~ 0~+/ 1 0~ 0+/'
    stack: '[-Infinity Infinity]'

  - id: numbers/add-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '+'
    error: stack-underflow

  - id: numbers/add-one-operand-short
    level: should
    rules: [error.underflow]
    code: '2 +'
    error: stack-underflow

  - id: numbers/add-rejects-bookend-as-left
    level: should
    rules: [error.type]
    code: '[ 2 +'
    error: type-error

  - id: numbers/add-rejects-character-as-left
    level: should
    rules: [error.type]
    code: "'1 2 +"
    error: type-error

  - id: numbers/add-rejects-list-as-left
    level: should
    rules: [error.type]
    code: '[1] 2 +'
    error: type-error

  - id: numbers/add-rejects-bookend-as-right
    level: should
    rules: [error.type]
    code: '7 [ +'
    error: type-error

  - id: numbers/add-rejects-character-as-right
    level: should
    rules: [error.type]
    code: "7 '1 +"
    error: type-error

  - id: numbers/add-rejects-list-as-right
    level: should
    rules: [error.type]
    code: '7 [1] +'
    error: type-error

  - id: numbers/add-does-not-join-characters
    level: should
    rules: [error.type]
    code: "'a 'b +"
    error: type-error

  - id: numbers/add-does-not-join-lists
    level: should
    rules: [error.type]
    code: '"a" "b" +'
    error: type-error

  # -: subtraction
  - id: numbers/subtract-top-from-the-one-below
    level: must
    rules: [number.subtract]
    code: '9 7 2-'
    stack: '[9 5]'

  - id: numbers/subtract-prints
    level: must
    rules: [number.subtract]
    code: '72-p'
    stdout: '5'

  - id: numbers/subtract-below-zero
    level: must
    rules: [number.subtract]
    code: '2 7-'
    stack: '[-5]'

  - id: numbers/subtract-negative
    level: must
    rules: [number.subtract]
    code: '2 7~-'
    stack: '[9]'

  - id: numbers/subtract-from-itself
    level: must
    rules: [number.subtract]
    code: '7 7-'
    stack: '[0]'

  - id: numbers/minus-before-digit-is-subtraction
    level: must
    rules: [number.subtract]
    code: '9 4 -1'
    stack: '[5 1]'

  - id: numbers/subtract-does-not-wrap-at-31-bits
    level: should
    rules: [number.double, number.subtract]
    code: '#d2147483647~ 2-'
    stack: '[-2147483649]'

  - id: numbers/subtract-fractions
    level: should
    rules: [number.double, number.subtract]
    code: '1 9a/-'
    stack: '[0.09999999999999998]'

  - id: numbers/subtract-from-itself-is-positive-zero
    level: should
    rules: [number.double, number.subtract]
    code: '1 7 7-/'
    stack: '[Infinity]'

  - id: numbers/subtract-infinity-from-itself-is-nan
    level: should
    rules: [number.double, number.subtract]
    code: '1 0/ :-'
    stack: '[NaN]'

  - id: numbers/subtract-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '-'
    error: stack-underflow

  - id: numbers/subtract-one-operand-short
    level: should
    rules: [error.underflow]
    code: '2 -'
    error: stack-underflow

  - id: numbers/subtract-rejects-bookend-as-left
    level: should
    rules: [error.type]
    code: '[ 2 -'
    error: type-error

  - id: numbers/subtract-rejects-character-as-left
    level: should
    rules: [error.type]
    code: "'1 2 -"
    error: type-error

  - id: numbers/subtract-rejects-list-as-left
    level: should
    rules: [error.type]
    code: '[1] 2 -'
    error: type-error

  - id: numbers/subtract-rejects-bookend-as-right
    level: should
    rules: [error.type]
    code: '7 [ -'
    error: type-error

  - id: numbers/subtract-rejects-character-as-right
    level: should
    rules: [error.type]
    code: "7 '1 -"
    error: type-error

  - id: numbers/subtract-rejects-list-as-right
    level: should
    rules: [error.type]
    code: '7 [1] -'
    error: type-error

  - id: numbers/subtract-gives-no-distance-between-characters
    level: should
    rules: [error.type]
    code: "'c 'a -"
    error: type-error

  # *: multiplication
  - id: numbers/multiply
    level: must
    rules: [number.multiply]
    code: '9 3 5*'
    stack: '[9 15]'

  - id: numbers/multiply-prints
    level: must
    rules: [number.multiply]
    code: '35*p'
    stdout: '15'

  - id: numbers/multiply-by-zero
    level: must
    rules: [number.multiply]
    code: '7 0*'
    stack: '[0]'

  - id: numbers/multiply-signs
    level: must
    rules: [number.multiply]
    code: '3~ 5* 3 5~* 3~ 5~*'
    stack: '[-15 -15 15]'

  - id: numbers/multiply-is-exact-below-31-bits
    level: must
    rules: [number.multiply]
    code: '#d46339 :*'
    stack: '[2147302921]'

  - id: numbers/multiply-does-not-wrap-at-32-bits
    level: should
    rules: [number.double, number.multiply]
    code: '#d65536 :*'
    stack: '[4294967296]'

  - id: numbers/multiply-does-not-wrap-at-64-bits
    level: should
    rules: [number.double, number.multiply]
    code: '#d4294967296 :*'
    stack: '[18446744073709552000]'

  - id: numbers/multiply-rounds-past-53-bits
    level: should
    rules: [number.double, number.multiply]
    code: '#d94906267 :*'
    stack: '[9007199515875288]'

  - id: numbers/multiply-fractions
    level: should
    rules: [number.double, number.multiply]
    code: '1a/ 3*'
    stack: '[0.30000000000000004]'

  - id: numbers/multiply-then-subtract-is-not-fused
    level: should
    rules: [number.double, number.multiply]
    code: '1a/ a* 1-'
    stack: '[0]'

  - id: numbers/multiply-overflows-to-infinity
    level: should
    rules: [number.double, number.multiply]
    code: '2:*:*:*:*:*:*:*:*:* :* 2:*:*:*:*:*:*:*:*:* :~*'
    stack: '[Infinity -Infinity]'

  - id: numbers/multiply-zero-by-negative-is-negative-zero
    level: should
    rules: [number.double, number.multiply]
    code: '1 0 5~*/'
    stack: '[-Infinity]'

  - id: numbers/multiply-infinity-by-zero-is-nan
    level: should
    rules: [number.double, number.multiply]
    code: '1 0/ 0*'
    stack: '[NaN]'

  - id: numbers/multiply-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '*'
    error: stack-underflow

  - id: numbers/multiply-one-operand-short
    level: should
    rules: [error.underflow]
    code: '2 *'
    error: stack-underflow

  - id: numbers/multiply-rejects-bookend-as-left
    level: should
    rules: [error.type]
    code: '[ 2 *'
    error: type-error

  - id: numbers/multiply-rejects-character-as-left
    level: should
    rules: [error.type]
    code: "'1 2 *"
    error: type-error

  - id: numbers/multiply-rejects-list-as-left
    level: should
    rules: [error.type]
    code: '[1] 2 *'
    error: type-error

  - id: numbers/multiply-rejects-bookend-as-right
    level: should
    rules: [error.type]
    code: '7 [ *'
    error: type-error

  - id: numbers/multiply-rejects-character-as-right
    level: should
    rules: [error.type]
    code: "7 '1 *"
    error: type-error

  - id: numbers/multiply-rejects-list-as-right
    level: should
    rules: [error.type]
    code: '7 [1] *'
    error: type-error

  # /: division
  - id: numbers/divide-the-one-below-by-top
    level: must
    rules: [number.divide]
    code: '9 c 4/'
    stack: '[9 3]'

  - id: numbers/divide-prints
    level: must
    rules: [number.divide]
    code: 'c4/p'
    stdout: '3'

  - id: numbers/divide-zero
    level: must
    rules: [number.divide]
    code: '0 5/'
    stack: '[0]'

  - id: numbers/divide-signs
    level: must
    rules: [number.divide]
    code: 'c~ 4/ c 4~/ c~ 4~/'
    stack: '[-3 -3 3]'

  - id: numbers/divide-large-exactly
    level: must
    rules: [number.divide]
    code: '#d2147483646 2/'
    stack: '[1073741823]'

  - id: numbers/divide-is-not-multiplying-by-the-reciprocal
    level: must
    rules: [number.divide]
    code: '#d49 #d49/'
    stack: '[1]'

  - id: numbers/divide-keeps-the-fraction
    level: should
    rules: [number.double, number.divide]
    code: '7 2/ 7~ 2/'
    stack: '[3.5 -3.5]'

  - id: numbers/divide-rounds-to-53-bits
    level: should
    rules: [number.double, number.divide]
    code: '1 3/'
    stack: '[0.3333333333333333]'

  - id: numbers/divide-is-not-rational
    level: should
    rules: [number.double, number.divide]
    code: '1 #d49/ #d49*'
    stack: '[0.9999999999999999]'

  - id: numbers/divide-least-32-bit-integer-by-minus-one
    level: should
    rules: [number.double, number.divide]
    code: '#d2147483648~ 1~/'
    stack: '[2147483648]'

  - id: numbers/divide-underflows-gradually-to-zero
    level: should
    rules: [number.double, number.divide]
    code: '1 2:*:*:*:*:*:*:*:*:*/ 2:*:*:*:*:*:*:*:*:*/ #x4000000000000/ :0= \ 2/ 0='
    stack: '[0 1]'

  - id: numbers/divide-by-infinity-is-signed-zero
    level: should
    rules: [number.double, number.divide]
    code: '1 5 1 0/// 1 5~ 1 0///'
    stack: '[Infinity -Infinity]'

  - id: numbers/divide-infinity-by-infinity-is-nan
    level: should
    rules: [number.double, number.divide]
    code: '1 0/ :/'
    stack: '[NaN]'

  - id: numbers/divide-positive-by-zero
    level: should
    rules: [number.divide-by-zero]
    code: '9 5 0/'
    stack: '[9 Infinity]'

  - id: numbers/divide-by-zero-goes-on
    level: should
    rules: [number.divide-by-zero]
    code: '10/7p'
    stdout: '7'

  - id: numbers/divide-negative-by-zero
    level: should
    rules: [number.divide-by-zero]
    code: '5~ 0/'
    stack: '[-Infinity]'

  - id: numbers/divide-zero-by-zero
    level: should
    rules: [number.divide-by-zero]
    code: '0 0/'
    stack: '[NaN]'

  - id: numbers/divide-by-negative-zero
    level: should
    rules: [number.double]
    code: '5 0~/ 5~ 0~/'
    stack: '[-Infinity Infinity]'

  - id: numbers/divide-nan-by-zero
    level: should
    rules: [number.divide-by-zero]
    code: '0 0/ 0/'
    stack: '[NaN]'

  - id: numbers/divide-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '/'
    error: stack-underflow

  - id: numbers/divide-one-operand-short
    level: should
    rules: [error.underflow]
    code: '2 /'
    error: stack-underflow

  - id: numbers/divide-rejects-bookend-as-left
    level: should
    rules: [error.type]
    code: '[ 2 /'
    error: type-error

  - id: numbers/divide-rejects-character-as-left
    level: should
    rules: [error.type]
    code: "'1 2 /"
    error: type-error

  - id: numbers/divide-rejects-list-as-left
    level: should
    rules: [error.type]
    code: '[1] 2 /'
    error: type-error

  - id: numbers/divide-rejects-bookend-as-right
    level: should
    rules: [error.type]
    code: '8 [ /'
    error: type-error

  - id: numbers/divide-rejects-character-as-right
    level: should
    rules: [error.type]
    code: "8 '1 /"
    error: type-error

  - id: numbers/divide-rejects-list-as-right
    level: should
    rules: [error.type]
    code: '8 [1] /'
    error: type-error

  # %: remainder
  - id: numbers/modulo-of-the-one-below-by-top
    level: must
    rules: [number.modulo]
    code: '9 e 4%'
    stack: '[9 2]'

  - id: numbers/modulo-prints
    level: must
    rules: [number.modulo]
    code: 'e4%p'
    stdout: '2'

  - id: numbers/modulo-of-multiple
    level: must
    rules: [number.modulo]
    code: 'c 4% 4 4%'
    stack: '[0 0]'

  - id: numbers/modulo-of-smaller-number
    level: must
    rules: [number.modulo]
    code: '3 7%'
    stack: '[3]'

  - id: numbers/modulo-of-zero
    level: must
    rules: [number.modulo]
    code: '0 7%'
    stack: '[0]'

  - id: numbers/modulo-does-not-round-to-nearest
    level: must
    rules: [number.modulo]
    code: 'f 8%'
    stack: '[7]'

  - id: numbers/modulo-of-large-number
    level: must
    rules: [number.modulo]
    code: '#d2147483647 #d1000%'
    stack: '[647]'

  - id: numbers/modulo-negative-by-positive
    level: should
    rules: [number.modulo-floored]
    code: '7~ 3%'
    stack: '[2]'

  - id: numbers/modulo-of-negative-prints
    level: should
    rules: [number.modulo-floored]
    code: '7~3%p'
    stdout: '2'

  - id: numbers/modulo-positive-by-negative
    level: should
    rules: [number.modulo-floored]
    code: '7 3~%'
    stack: '[-2]'

  - id: numbers/modulo-negative-by-negative
    level: should
    rules: [number.modulo-floored]
    code: '7~ 3~%'
    stack: '[-1]'

  - id: numbers/modulo-of-fraction
    level: should
    rules: [number.modulo-floored]
    code: 'b 2/ 2%'
    stack: '[1.5]'

  - id: numbers/modulo-of-negative-fraction
    level: should
    rules: [number.modulo-floored]
    code: '1~ 4/ 1%'
    stack: '[0.75]'

  - id: numbers/modulo-by-fraction
    level: should
    rules: [number.modulo-floored]
    code: '2 3 4/%'
    stack: '[0.5]'

  - id: numbers/modulo-past-32-bits
    level: should
    rules: [number.modulo-floored]
    code: '#d4294967301 a%'
    stack: '[1]'

  # An exact remainder is 0.09999999999999995, and a fused multiply-add gives -5.551115123125783e-17.
  - id: numbers/modulo-rounds-each-step
    level: should
    rules: [number.modulo-floored]
    code: '1 1a/%'
    stack: '[0]'

  # The exact remainder is 1, but 3 * floor(1e17 / 3) rounds back to 1e17.
  - id: numbers/modulo-of-huge-number-is-not-exact
    level: should
    rules: [number.modulo-floored]
    code: '#d100000000000000000 3%'
    stack: '[0]'

  - id: numbers/modulo-quotient-may-pass-64-bits
    level: should
    rules: [number.modulo-floored]
    code: '2:*:*:*:*:*:*:*:*:* 2%'
    stack: '[0]'

  - id: numbers/modulo-of-positives-can-round-below-zero
    level: should
    rules: [number.modulo-floored]
    code: '#d17 a/ 1a/%'
    stack: '[-2.220446049250313e-16]'

  - id: numbers/modulo-can-round-up-to-the-divisor
    level: should
    rules: [number.modulo-floored]
    code: '1~ 2:*:*:*:*:*:*:*:*:*/ 3%'
    stack: '[3]'

  - id: numbers/modulo-with-overflowing-quotient
    level: should
    rules: [number.modulo-floored]
    code: '2:*:*:*:*:*:*:*:*:* : 1\/ %'
    stack: '[-Infinity]'

  - id: numbers/modulo-of-negative-multiple-is-positive-zero
    level: should
    rules: [number.modulo-floored]
    code: '1 6~ 3%/'
    stack: '[Infinity]'

  - id: numbers/modulo-of-multiple-by-negative-is-positive-zero
    level: should
    rules: [number.modulo-floored]
    code: '1 6 3~%/'
    stack: '[Infinity]'

  - id: numbers/modulo-by-zero-is-nan
    level: should
    rules: [number.divide-by-zero, number.modulo-floored]
    code: '5 0% 0 0%'
    stack: '[NaN NaN]'

  - id: numbers/modulo-by-infinity-is-nan
    level: should
    rules: [number.modulo-floored]
    code: '5 1 0/% 5~ 1 0/%'
    stack: '[NaN NaN]'

  - id: numbers/modulo-of-infinity-is-nan
    level: should
    rules: [number.modulo-floored]
    code: '1 0/ 5%'
    stack: '[NaN]'

  - id: numbers/modulo-with-nan-is-nan
    level: should
    rules: [number.modulo-floored]
    code: '0 0/ 5% 5 0 0/%'
    stack: '[NaN NaN]'

  - id: numbers/modulo-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '%'
    error: stack-underflow

  - id: numbers/modulo-one-operand-short
    level: should
    rules: [error.underflow]
    code: '2 %'
    error: stack-underflow

  - id: numbers/modulo-rejects-bookend-as-left
    level: should
    rules: [error.type]
    code: '[ 2 %'
    error: type-error

  - id: numbers/modulo-rejects-character-as-left
    level: should
    rules: [error.type]
    code: "'1 2 %"
    error: type-error

  - id: numbers/modulo-rejects-list-as-left
    level: should
    rules: [error.type]
    code: '[1] 2 %'
    error: type-error

  - id: numbers/modulo-rejects-bookend-as-right
    level: should
    rules: [error.type]
    code: '7 [ %'
    error: type-error

  - id: numbers/modulo-rejects-character-as-right
    level: should
    rules: [error.type]
    code: "7 '1 %"
    error: type-error

  - id: numbers/modulo-rejects-list-as-right
    level: should
    rules: [error.type]
    code: '7 [1] %'
    error: type-error

  # ~: negation
  - id: numbers/negate
    level: must
    rules: [number.negate]
    code: '9 5~'
    stack: '[9 -5]'

  - id: numbers/negate-prints
    level: must
    rules: [number.negate]
    code: '5~p'
    stdout: '-5'

  - id: numbers/negate-twice
    level: must
    rules: [number.negate]
    code: '5~~'
    stack: '[5]'

  - id: numbers/negate-large-number
    level: must
    rules: [number.negate]
    code: '#d2147483647~'
    stack: '[-2147483647]'

  - id: numbers/negate-fraction
    level: should
    rules: [number.double, number.negate]
    code: '1 4/~'
    stack: '[-0.25]'

  - id: numbers/negate-zero-flips-its-sign
    level: should
    rules: [number.double, number.negate]
    code: '1 0~/ 1 0~~/'
    stack: '[-Infinity Infinity]'

  - id: numbers/negate-least-32-bit-integer
    level: should
    rules: [number.double, number.negate]
    code: '#d2147483648~~'
    stack: '[2147483648]'

  - id: numbers/negate-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '~'
    error: stack-underflow

  - id: numbers/negate-rejects-bookend
    level: should
    rules: [error.type]
    code: '[ ~'
    error: type-error

  - id: numbers/negate-rejects-character
    level: should
    rules: [error.type]
    code: "'1 ~"
    error: type-error

  - id: numbers/negate-rejects-list
    level: should
    rules: [error.type]
    code: '[1] ~'
    error: type-error

  # ^: ordering
  - id: numbers/minmax-swaps-greater-to-top
    level: must
    rules: [number.minmax]
    code: '9 7 2^'
    stack: '[9 2 7]'

  - id: numbers/minmax-prints
    level: must
    rules: [number.minmax]
    code: '72^pp'
    stdout: '72'

  - id: numbers/minmax-leaves-greater-on-top
    level: must
    rules: [number.minmax]
    code: '9 2 7^'
    stack: '[9 2 7]'

  - id: numbers/minmax-keeps-both-equal-numbers
    level: must
    rules: [number.minmax]
    code: '4 4^'
    stack: '[4 4]'

  - id: numbers/minmax-compares-values-not-sizes
    level: must
    rules: [number.minmax]
    code: '2 7~^ 2~ 7~^'
    stack: '[-7 2 -7 -2]'

  - id: numbers/minmax-compares-values-not-text
    level: must
    rules: [number.minmax]
    code: 'a 9^'
    stack: '[9 10]'

  - id: numbers/minmax-of-numbers-far-apart
    level: must
    rules: [number.minmax]
    code: '#d2000000000 :~^'
    stack: '[-2000000000 2000000000]'

  - id: numbers/minmax-of-close-fractions
    level: should
    rules: [number.double, number.minmax]
    code: '1 2/ 1 4/^'
    stack: '[0.25 0.5]'

  - id: numbers/minmax-of-infinities
    level: should
    rules: [number.minmax, number.divide-by-zero]
    code: '1 0/ 5^ 5 1 0/~^'
    stack: '[5 Infinity -Infinity 5]'

  - id: numbers/minmax-leaves-nan-on-top
    level: should
    rules: [number.minmax-unordered]
    code: '5 0 0/^'
    stack: '[5 NaN]'

  - id: numbers/minmax-leaves-nan-below
    level: should
    rules: [number.minmax-unordered]
    code: '0 0/ 5^'
    stack: '[NaN 5]'

  - id: numbers/minmax-leaves-negative-zero-on-top
    level: should
    rules: [number.minmax-unordered]
    code: '0 0~^ 1\/p 1\/p'
    stdout: '-InfinityInfinity'
    stack: '[]'

  - id: numbers/minmax-leaves-negative-zero-below
    level: should
    rules: [number.minmax-unordered]
    code: '0~ 0^ 1\/p 1\/p'
    stdout: 'Infinity-Infinity'
    stack: '[]'

  - id: numbers/minmax-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '^'
    error: stack-underflow

  - id: numbers/minmax-one-operand-short
    level: should
    rules: [error.underflow]
    code: '2 ^'
    error: stack-underflow

  - id: numbers/minmax-rejects-bookend-as-left
    level: should
    rules: [error.type]
    code: '[ 2 ^'
    error: type-error

  - id: numbers/minmax-rejects-character-as-left
    level: should
    rules: [error.type]
    code: "'1 2 ^"
    error: type-error

  - id: numbers/minmax-rejects-list-as-left
    level: should
    rules: [error.type]
    code: '[1] 2 ^'
    error: type-error

  - id: numbers/minmax-rejects-bookend-as-right
    level: should
    rules: [error.type]
    code: '7 [ ^'
    error: type-error

  - id: numbers/minmax-rejects-character-as-right
    level: should
    rules: [error.type]
    code: "7 '1 ^"
    error: type-error

  - id: numbers/minmax-rejects-list-as-right
    level: should
    rules: [error.type]
    code: '7 [1] ^'
    error: type-error

  - id: numbers/minmax-does-not-order-characters
    level: should
    rules: [error.type]
    code: "'b 'a ^"
    error: type-error
