format: 1
language: res
cases:
  - id: regressions/first-astral-character
    level: should
    rules: [char.astral]
    features: [astral]
    note: 'res.js reads two surrogates.'
    code: '"𐀀"'
    stack: '[[''𐀀'']]'
