format: 1
language: stackstream
cases:
  - id: regressions/end-of-empty-input
    level: must
    rules: [stdio.end]
    features: [input]
    note: 'The original never reports the end.'
    code: 'stdinout read-stream drop stdinout eof-stream '
    stack: '[1]'
