format: 1
language: rufunge
cases:
  - id: regressions/call-of-a-module-file
    level: should
    rules: [call.returns]
    features: [modules]
    note: 'The original never ends.'
    code: '"f"0"mA"PA@'
    files:
      'm/f.rf': 'R'
    stack: '[]'
