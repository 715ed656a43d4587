format: 1
language: res
cases:
  - id: regressions/open-empty-list
    level: should
    rules: [list.open]
    note: 'res.js crashes.'
    code: 'z$['
    stack: '[(BOOKEND)]'
