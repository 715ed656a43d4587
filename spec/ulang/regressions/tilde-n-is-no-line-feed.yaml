format: 1
language: ulang
cases:
  - id: regressions/tilde-n-is-no-line-feed
    level: should
    rules: [text.out-verbatim]
    note: 'The original prints a line feed.'
    code: '"a~nb"  out'
    stdout: 'a~nb'
    stack: '[]'
