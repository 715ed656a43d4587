format: 1
language: res
cases:
  - id: regressions/blank-operator
    level: must
    rules: [block.blank]
    note: 'res.js leaves the name undefined.'
    code: 'z"i"&Oi'
    stack: '[]'
