format: 1
language: res
cases:
  - id: regressions/copy-a-name-onto-itself
    level: should
    rules: [define.copy]
    note: 'res.js crashes.'
    code: '''0''0&:'
    stack: '[]'
