format: 1
language: stackstream
cases:
  - id: regressions/copy-the-only-item
    level: must
    rules: [copy.item]
    note: 'The original fails.'
    code: '0 0 dig'''
    stack: '[0 0]'
