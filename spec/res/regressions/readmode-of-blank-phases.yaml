format: 1
language: res
cases:
  - id: regressions/readmode-of-blank-phases
    level: should
    rules: [readmode.make]
    note: 'res.js crashes.'
    code: 'zzz''0&R'
    stack: '[]'
