format: 1
language: rufunge
cases:
  - id: regressions/number-after-a-character
    level: should
    rules: [read.number-format]
    features: [input]
    note: 'The original reads 0.'
    code: '~&.@'
    stdin: 'a 5'
    stdout: '5'
    stack: '[97]'
