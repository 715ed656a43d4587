# Arithmetic.
format: 1
language: stackstream
cases:
  - id: stackstream/numbers/add
    level: must
    rules: [number.add]
    code: '19 23 + -5 3 +'
    stack: '[42 -2]'
  - id: stackstream/numbers/add-by-output
    level: must
    rules: [number.add]
    code: 'stdinout 60 5 + write-stream'
    stdout: 'A'
  - id: stackstream/numbers/subtract
    level: must
    rules: [number.subtract]
    code: '9 2 - 2 9 -'
    stack: '[7 -7]'
  - id: stackstream/numbers/subtract-by-output
    level: must
    rules: [number.subtract]
    code: 'stdinout 70 5 - write-stream'
    stdout: 'A'
  - id: stackstream/numbers/multiply
    level: must
    rules: [number.multiply]
    code: '6 7 * -3 4 * -3 -5 *'
    stack: '[42 -12 15]'
  - id: stackstream/numbers/multiply-by-output
    level: must
    rules: [number.multiply]
    code: 'stdinout 13 5 * write-stream'
    stdout: 'A'
  - id: stackstream/numbers/divide
    level: must
    rules: [number.divide]
    code: '12 4 / 12 -3 / 0 5 /'
    stack: '[3 -4 0]'
  - id: stackstream/numbers/divide-by-output
    level: must
    rules: [number.divide]
    code: 'stdinout 195 3 / write-stream'
    stdout: 'A'
  - id: stackstream/numbers/divide-by-one
    level: must
    rules: [number.divide]
    code: '7 1 / 7 -1 /'
    stack: '[7 -7]'
  - id: stackstream/numbers/equal
    level: must
    rules: [number.equal]
    code: '4 4 = 4 5 = 5 4 = -4 4 ='
    stack: '[1 0 0 0]'
  - id: stackstream/numbers/equal-by-output
    level: must
    rules: [number.equal]
    code: 'stdinout 4 4 = 48 + write-stream stdinout 4 5 = 48 + write-stream'
    stdout: '10'
  - id: stackstream/numbers/equal-beyond-a-byte
    level: must
    rules: [number.equal]
    code: '256 0 = 65536 0 = 70000 70000 ='
    stack: '[0 0 1]'
  - id: stackstream/numbers/all-32-bits
    level: must
    rules: [number.multiply]
    code: '46340 46340 * 2147395590 -'
    stack: '[10]'
  - id: stackstream/numbers/add-wraps
    level: should
    rules: [number.wraps]
    code: '2147483647 2 +'
    stack: '[-2147483647]'
  - id: stackstream/numbers/wrap-by-output
    level: should
    rules: [number.wraps]
    code: 'stdinout 2147483647 2 + -2147483647 = 48 + write-stream'
    stdout: '1'
  - id: stackstream/numbers/subtract-wraps
    level: should
    rules: [number.wraps]
    code: '-2147483648 2 -'
    stack: '[2147483646]'
  - id: stackstream/numbers/multiply-wraps
    level: should
    rules: [number.wraps]
    code: '65536 65536 *'
    stack: '[0]'
  - id: stackstream/numbers/product-beyond-a-double
    level: should
    rules: [number.wraps]
    code: '2147483647 2147483647 *'
    stack: '[1]'
  - id: stackstream/numbers/positive-quotient-is-cut
    level: should
    rules: [divide.truncates]
    code: '11 4 / 1 2 /'
    stack: '[2 0]'
  - id: stackstream/numbers/cut-quotient-by-output
    level: should
    rules: [divide.truncates]
    code: 'stdinout 263 4 / write-stream'
    stdout: 'A'
  - id: stackstream/numbers/negative-quotient-is-cut
    level: should
    rules: [divide.truncates]
    code: '-11 4 / 11 -4 / -1 2 /'
    stack: '[-2 -2 0]'
  - id: stackstream/numbers/negative-quotient-by-comparison
    level: should
    rules: [divide.truncates]
    code: 'stdinout -11 4 / 67 + write-stream'
    stdout: 'A'
  - id: stackstream/numbers/smallest-by-minus-one
    level: may
    rules: [divide.wraps]
    code: '-2147483648 -1 / -2147483648 ='
    stack: '[1]'
  - id: stackstream/numbers/wrapped-quotient-by-output
    level: may
    rules: [divide.wraps]
    code: 'stdinout -2147483648 -1 / -2147483648 = 48 + write-stream'
    stdout: '1'
  - id: stackstream/numbers/divide-by-zero
    level: should
    rules: [divide.by-zero]
    code: '5 0 /'
    error: division-by-zero
  - id: stackstream/numbers/zero-by-zero
    level: should
    rules: [divide.by-zero]
    code: '0 0 /'
    error: division-by-zero
