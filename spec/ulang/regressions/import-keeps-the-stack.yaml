format: 1
language: ulang
cases:
  - id: regressions/import-keeps-the-stack
    level: must
    rules: [import.module]
    note: 'The original empties the stack.'
    code: '0 prelude :import '
    stack: '[0]'
