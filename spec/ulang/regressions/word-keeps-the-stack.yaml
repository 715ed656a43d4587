format: 1
language: ulang
cases:
  - id: regressions/word-keeps-the-stack
    level: should
    rules: [word.define]
    note: 'The original empties the stack.'
    code: '0 0 [] :word '
    stack: '[0]'
