format: 1
language: rufunge
cases:
  - id: regressions/check-of-a-missing-module
    level: should
    rules: [module.check]
    features: [modules]
    note: 'The original has no `M`.'
    code: '"0"M@'
    stack: '[0]'
