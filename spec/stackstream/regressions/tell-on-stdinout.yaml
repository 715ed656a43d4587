format: 1
language: stackstream
cases:
  - id: regressions/tell-on-stdinout
    level: should
    rules: [stdio.no-cursor]
    note: 'The original gives -1.'
    code: 'stdinout tell-stream '
    error: seek-failed
