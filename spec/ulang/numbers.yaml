# Exact and decimal arithmetic.
format: 1
language: ulang
cases:
  - id: ulang/numbers/add
    level: must
    rules: [number.add]
    code: '19 23 add out'
    stdout: '42'
  - id: ulang/numbers/add-negative
    level: should
    rules: [number.negative]
    code: '-8 3 add out'
    stdout: '-5'
  - id: ulang/numbers/subtract
    level: must
    rules: [number.subtract]
    code: '9 2 sub out 2 9 sub out'
    stdout: '7-7'
  - id: ulang/numbers/multiply
    level: must
    rules: [number.multiply]
    code: '6 7 mul out'
    stdout: '42'
  - id: ulang/numbers/multiply-negative
    level: should
    rules: [number.negative]
    code: '-6 7 mul out'
    stdout: '-42'
  - id: ulang/numbers/divide
    level: should
    rules: [number.divide, number.exact-quotient]
    code: '12 4 div out 0 5 div out'
    stdout: '30'
  - id: ulang/numbers/size-of-quotient
    level: must
    rules: [number.divide]
    note: 'Only the quotient''s size is looked at, since it can be spelt 3 or 3.0.'
    code: 'prelude :import logic :import 12 4 div 2 sub positive? y n ? out 12 4 div 4 sub negative? y n ? out'
    stdout: 'yy'
  - id: ulang/numbers/divide-by-negative
    level: should
    rules: [number.negative]
    code: '12 -1 div out'
    stdout: '-12'
  - id: ulang/numbers/plus
    level: must
    rules: [number.plus]
    code: 'prelude :import 4 5 + out'
    stdout: '9'
  - id: ulang/numbers/slash
    level: should
    rules: [number.slash]
    code: 'prelude :import 20 5 / out'
    stdout: '4'
  - id: ulang/numbers/size-of-slash-quotient
    level: must
    rules: [number.slash]
    note: 'Only the quotient''s size is looked at, since it can be spelt 3 or 3.0.'
    code: 'prelude :import logic :import 12 4 / 2 sub positive? y n ? out 12 4 / 4 sub negative? y n ? out'
    stdout: 'yy'
  - id: ulang/numbers/plus-without-import
    level: may
    rules: [number.signs-built-in]
    code: '4 5 + out'
    stdout: '9'
  - id: ulang/numbers/slash-without-import
    level: may
    rules: [number.signs-built-in]
    code: '20 5 / out'
    stdout: '4'
  - id: ulang/numbers/no-negative-exact-zero
    level: should
    rules: [number.unsigned-zero]
    code: '-3 0 mul out'
    stdout: '0'
  - id: ulang/numbers/minus-and-star
    level: may
    rules: [number.no-other-signs]
    code: '5 3 - * out out out'
    stdout: '*-3'
  - id: ulang/numbers/beyond-32-bits
    level: should
    rules: [number.any-size]
    code: '2147483647 1 add out'
    stdout: '2147483648'
  - id: ulang/numbers/beyond-a-double
    level: should
    rules: [number.any-size]
    code: '9007199254740992 1 add out'
    stdout: '9007199254740993'
  - id: ulang/numbers/beyond-64-bits
    level: should
    rules: [number.any-size]
    code: '4294967296 4294967296 mul 4294967296 mul out'
    stdout: '79228162514264337593543950336'
  - id: ulang/numbers/large-quotient
    level: should
    rules: [number.any-size]
    code: '300000000000000000000003 3 div out'
    stdout: '100000000000000000000001'
  - id: ulang/numbers/quotient-in-lowest-terms
    level: should
    rules: [number.fraction]
    code: '10 4 div out'
    stdout: '5/2'
  - id: ulang/numbers/sign-comes-first
    level: should
    rules: [number.fraction]
    code: '2 -6 div out -2 -6 div out'
    stdout: '-1/31/3'
  - id: ulang/numbers/fractions-add-exactly
    level: should
    rules: [number.fraction]
    code: '1/10 1/5 add out'
    stdout: '3/10'
  - id: ulang/numbers/whole-result-has-no-slash
    level: should
    rules: [number.fraction]
    code: '2/3 3/2 mul out'
    stdout: '1'
  - id: ulang/numbers/fraction-by-fraction
    level: should
    rules: [number.fraction]
    code: '-3/4 1/8 div out 1/2 3/4 sub out'
    stdout: '-6-1/4'
  - id: ulang/numbers/plus-sign
    level: should
    rules: [number.any-spelling]
    code: '+5 +2 add out'
    stdout: '7'
  - id: ulang/numbers/plus-sign-on-fraction
    level: should
    rules: [number.any-spelling]
    code: '+1/2 1 mul out'
    stdout: '1/2'
  - id: ulang/numbers/leading-zeros-are-not-octal
    level: should
    rules: [number.any-spelling]
    code: '010 1 mul out'
    stdout: '10'
  - id: ulang/numbers/common-factor
    level: should
    rules: [number.any-spelling]
    code: '6/4 1 mul out'
    stdout: '3/2'
  - id: ulang/numbers/minus-zero
    level: should
    rules: [number.any-spelling]
    code: '-0 1 mul out'
    stdout: '0'
  - id: ulang/numbers/spelling-is-kept
    level: should
    rules: [number.keeps-spelling]
    code: '007 out +1 out 2/4 out 1.50 out'
    stdout: '007+12/41.50'
  - id: ulang/numbers/decimal-sum
    level: should
    rules: [number.decimal]
    code: '1.25 2.5 add out'
    stdout: '3.75'
  - id: ulang/numbers/whole-decimal-keeps-point
    level: should
    rules: [number.decimal]
    code: '2.5 4 mul out'
    stdout: '10.0'
  - id: ulang/numbers/shortest-digits
    level: should
    rules: [number.decimal]
    code: '0.1 3 mul out'
    stdout: '0.30000000000000004'
  - id: ulang/numbers/decimal-quotient
    level: should
    rules: [number.decimal]
    code: '1 3.0 div out'
    stdout: '0.3333333333333333'
  - id: ulang/numbers/decimal-difference
    level: should
    rules: [number.decimal]
    code: '1 2.5 sub out'
    stdout: '-1.5'
  - id: ulang/numbers/decimal-zero
    level: should
    rules: [number.decimal]
    code: '2.5 2.5 sub out'
    stdout: '0.0'
  - id: ulang/numbers/bare-points
    level: should
    rules: [number.decimal]
    code: '.5 2. add out -.25 +1. mul out'
    stdout: '2.5-0.25'
  - id: ulang/numbers/exponents
    level: should
    rules: [number.decimal]
    code: '1e2 5e-1 add out 1.5e+1 1 mul out'
    stdout: '100.515.0'
  - id: ulang/numbers/fraction-with-decimal
    level: should
    rules: [number.decimal]
    code: '-1/4 1.0 mul out'
    stdout: '-0.25'
  - id: ulang/numbers/fraction-rounds-to-nearest
    level: should
    rules: [number.decimal]
    code: '1/10 1.0 mul out 1/3 1.0 mul out -1/10 1.0 mul out'
    stdout: '0.10.3333333333333333-0.1'
  - id: ulang/numbers/tie-rounds-down-to-even
    level: should
    rules: [number.decimal]
    code: '9007199254740993 9007199254740990.0 sub out'
    stdout: '2.0'
  - id: ulang/numbers/tie-rounds-up-to-even
    level: should
    rules: [number.decimal]
    code: '9007199254740995 9007199254740990.0 sub out'
    stdout: '6.0'
  - id: ulang/numbers/large-decimal
    level: may
    rules: [number.no-exponent]
    code: '1e21 1 mul out'
    stdout: '1000000000000000000000.0'
  - id: ulang/numbers/small-decimal
    level: may
    rules: [number.no-exponent]
    code: '1e-7 1 mul out'
    stdout: '0.0000001'
  - id: ulang/numbers/negative-decimal-zero
    level: may
    rules: [number.no-exponent]
    code: '0.0 -1 mul out'
    stdout: '-0.0'
  - id: ulang/numbers/underflow-is-zero
    level: should
    rules: [number.decimal]
    code: '1e-999 1 mul out'
    stdout: '0.0'
  - id: ulang/numbers/exact-zero-times-decimal
    level: may
    rules: [number.exact-zero]
    code: '0 1.5 mul out'
    stdout: '0.0'
  - id: ulang/numbers/index-as-fraction
    level: may
    rules: [number.index-spelling]
    code: 'a b } 2/2 @ out a b } +0 @ out'
    stdout: 'ba'
  - id: ulang/numbers/decimal-index
    level: may
    rules: [error.type]
    code: 'a b } 1.0 @'
    error: type-error
  - id: ulang/numbers/fractional-index
    level: may
    rules: [error.type]
    code: 'a b } 1/2 @'
    error: type-error
  - id: ulang/numbers/divide-by-zero
    level: may
    rules: [number.by-zero]
    code: '1 0 div'
    error: division-by-zero
  - id: ulang/numbers/divide-by-decimal-zero
    level: may
    rules: [number.by-zero]
    code: '1 -0.0 div'
    error: division-by-zero
  - id: ulang/numbers/result-overflows
    level: may
    rules: [number.overflow]
    code: '1e308 2 mul'
    error: number-out-of-range
  - id: ulang/numbers/operand-overflows
    level: may
    rules: [number.overflow]
    code: '1 1e999 div'
    error: number-out-of-range
  - id: ulang/numbers/exact-operand-overflows
    level: may
    rules: [number.overflow]
    code: 'sq [0 <@ mul] :word 2 sq sq sq sq sq sq sq sq sq sq 1e-300 mul'
    error: number-out-of-range
  - id: ulang/numbers/largest-exact-operand
    level: should
    rules: [number.decimal]
    code: 'sq [0 <@ mul] :word 2 sq sq sq sq sq sq sq sq sq sq 3/4 mul 1.348269851146737e308 div out'
    stdout: '1.0'
  - id: ulang/numbers/not-a-number-zero-denominator
    level: may
    rules: [error.type]
    code: '1/0 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-signed-denominator
    level: may
    rules: [error.type]
    code: '1/-2 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-no-denominator
    level: may
    rules: [error.type]
    code: '1/ 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-no-numerator
    level: may
    rules: [error.type]
    code: '/2 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-hexadecimal
    level: may
    rules: [error.type]
    code: '0x10 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-point
    level: may
    rules: [error.type]
    code: '. 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-sign
    level: may
    rules: [error.type]
    code: '- 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-two-signs
    level: may
    rules: [error.type]
    code: '+-1 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-bare-exponent
    level: may
    rules: [error.type]
    code: '1e 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-no-mantissa
    level: may
    rules: [error.type]
    code: 'e1 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-after-exponent
    level: may
    rules: [error.type]
    code: '1e2x 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-infinity
    level: may
    rules: [error.type]
    code: 'inf 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-separator
    level: may
    rules: [error.type]
    code: '1_0 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-two-points
    level: may
    rules: [error.type]
    code: '1.2.3 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-decimal-fraction
    level: may
    rules: [error.type]
    code: '1.5/2 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-space
    level: may
    rules: [error.type]
    code: '" 1" 1 add'
    error: type-error
  - id: ulang/numbers/not-a-number-list
    level: may
    rules: [error.type]
    code: '[1] 1 add'
    error: type-error
