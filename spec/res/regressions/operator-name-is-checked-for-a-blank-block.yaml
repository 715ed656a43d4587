format: 1
language: res
cases:
  - id: regressions/operator-name-is-checked-for-a-blank-block
    level: should
    rules: [error.not-string]
    note: 'res.js finishes without an error.'
    code: 'z[0]&O'
    error: type-error
