format: 1
language: res
cases:
  - id: regressions/code-of-a-digit
    level: must
    rules: [char.to-code]
    note: 'res.js crashes.'
    code: '''0o'
    stack: '[48]'
