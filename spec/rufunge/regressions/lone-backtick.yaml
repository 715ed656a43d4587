format: 1
language: rufunge
cases:
  - id: regressions/lone-backtick
    level: should
    rules: [number.backtick]
    note: 'The original does not know the backtick.'
    code: '`@'
    stack: '[0]'
