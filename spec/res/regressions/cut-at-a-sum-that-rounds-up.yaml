format: 1
language: res
cases:
  - id: regressions/cut-at-a-sum-that-rounds-up
    level: should
    rules: [slice.truncates, number.double]
    note: 'I is just under 1, and I + 1 is 2. So cuts at the two are not one item apart, as a compiler may assume.'
    code: '[5 6 7 8]"L"S 0"I"S #d9007199254740991 #d9007199254740992/"I"S z#d40{\xLI$/x9 1$G$+LI1+$/\x$+\1-:!z?E}Ex'
    stack: '[[9 7 8]]'
