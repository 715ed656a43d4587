format: 1
language: dc
cases:
  - id: numbers/digit-beyond-the-base
    level: should
    rules: [number.digits]
    code: 'FFp'
    stdout: "165\n"
  - id: arithmetic/subtract
    rules: [arithmetic]
    code: '7 2-p'
    stdout: "5\n"
  - id: arithmetic/divide-to-three-places
    rules: [arithmetic]
    code: '3k 2 3/p'
    stdout: ".666\n"
  - id: arithmetic/divide-by-zero
    rules: [arithmetic.errors]
    code: '1 0/'
    error: any
  - id: arithmetic/root-of-two
    level: should
    rules: [arithmetic.root]
    code: '3k 2vp'
    stdout: "1.414\n"
  - id: arithmetic/root-of-one
    level: should
    rules: [arithmetic.root]
    code: '3k 1.00vp'
    stdout: "1\n"
  - id: macros/run
    rules: [macro]
    code: '[2 3*p]x'
    stdout: "6\n"
