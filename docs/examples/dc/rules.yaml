format: 1
language: dc
rules:
  - id: number.digits
    level: should
    text: The digits A to F are worth 10 to 15, whatever the input base.
  - id: arithmetic
    level: must
    text: '`+`, `-`, `*` and `/` take two numbers and leave one. A quotient has as many decimals as `k` has set.'
  - id: arithmetic.root
    level: should
    text: '`v` leaves the square root. That of 0 or 1 has no decimals.'
  - id: arithmetic.errors
    level: must
    text: It is an error to divide by zero.
  - id: macro
    level: must
    text: '`x` runs the string on top of the stack.'
