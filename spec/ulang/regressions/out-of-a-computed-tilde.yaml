format: 1
language: ulang
cases:
  - id: regressions/out-of-a-computed-tilde
    level: must
    rules: [text.out-verbatim]
    note: 'The original crashes.'
    code: 'List 127 1 sub } >chars out'
    stdout: '~'
    stack: '[]'
