format: 1
language: res
cases:
  - id: regressions/return-to-own-label
    level: must
    rules: [return.running-block]
    note: 'res.js does not find the label.'
    code: '{''lR}''lF'
    stack: '[]'
