# Characters, output and input.
format: 1
language: ulang
cases:
  - id: text/out-adds-nothing
    level: must
    rules: [text.out]
    code: 'a out b out'
    stdout: 'ab'
  - id: text/out-pops
    level: must
    rules: [text.out]
    code: 'a b out'
    stdout: 'b'
    stack: '[a]'
  - id: text/codes
    level: must
    rules: [text.codes]
    code: 'Az >codes'
    stack: '[(List 65 122)]'
  - id: text/codes-of-number
    level: must
    rules: [text.codes]
    code: '12 >codes'
    stack: '[(List 49 50)]'
  - id: text/chars
    level: must
    rules: [text.chars]
    code: 'List 104 105 } : >chars out'
    stdout: 'hi'
  - id: text/round-trip
    level: must
    rules: [text.codes, text.chars]
    code: 'hello >codes >chars out'
    stdout: 'hello'
  - id: text/line-feed
    level: must
    rules: [text.chars]
    code: 'List 10 } >chars out'
    stdout: "\n"
  - id: text/nul
    level: must
    rules: [text.chars]
    code: 'List 0 97 } : >chars out'
    stdout: "\u0000a"
  - id: text/computed-number
    level: must
    rules: [text.chars]
    code: 'List 52 50 } : >chars 1 add out'
    stdout: '43'
  - id: text/codes-are-code-points
    level: should
    rules: [text.code-points]
    code: 'λ😀 >codes'
    stack: '[(List 955 128512)]'
  - id: text/chars-are-code-points
    level: should
    rules: [text.code-points]
    code: 'List 233 128512 } : >chars out'
    stdout: 'é😀'
  - id: text/empty-both-ways
    level: should
    rules: [text.empty]
    code: 'list :import (List) >chars 0 <@ out >codes'
    stack: '[(List)]'
  - id: text/empty-symbol-on-the-stack
    level: should
    rules: [text.empty]
    code: 'list :import (List) >chars'
    stack: '[""]'
  - id: text/negative-code
    level: may
    rules: [error.type]
    code: 'List -1 } >chars'
    error: type-error
  - id: text/surrogate-code
    level: may
    rules: [error.type]
    code: 'List 55296 } >chars'
    error: type-error
  - id: text/code-too-large
    level: may
    rules: [error.type]
    code: 'List 1114112 } >chars'
    error: type-error
  - id: text/code-is-no-number
    level: may
    rules: [error.type]
    code: 'List a } >chars'
    error: type-error
  - id: text/read-lines
    level: must
    rules: [input.line]
    features: [input]
    code: 'in> in> out out'
    stdin: "one\ntwo\nthree\n"
    stdout: 'twoone'
  - id: text/read-a-number
    level: must
    rules: [input.line]
    features: [input]
    code: 'in> 1 add out'
    stdin: "41\n"
    stdout: '42'
  - id: text/line-is-one-symbol
    level: should
    rules: [input.verbatim]
    features: [input]
    code: 'in> out x out'
    stdin: " a [b] ~c \" \n"
    stdout: ' a [b] ~c " x'
  - id: text/empty-line
    level: should
    rules: [input.verbatim]
    features: [input]
    code: 'in> >codes in>'
    stdin: "\na\n"
    stack: '[(List) a]'
  - id: text/line-is-not-run
    level: should
    rules: [run.results-stay]
    features: [input]
    code: 'a in> out'
    stdin: "dr\n"
    stdout: 'dr'
  - id: text/line-in-utf8
    level: should
    rules: [lex.utf8]
    features: [input]
    code: 'in> >codes'
    stdin: "é\n"
    stack: '[(List 233)]'
  - id: text/last-line
    level: should
    rules: [input.last-line]
    features: [input]
    code: 'in> out'
    stdin: 'end'
    stdout: 'end'
  - id: text/carriage-return-stays
    level: may
    rules: [input.raw]
    features: [input]
    code: 'in> >codes'
    stdin: "a\r\n"
    stack: '[(List 97 13)]'
  - id: text/no-input
    level: may
    rules: [input.end]
    features: [input]
    code: 'in>'
    error: end-of-input
  - id: text/no-line-after-last-line-feed
    level: may
    rules: [input.end]
    features: [input]
    code: 'in> out in>'
    stdin: "a\n"
    stdout: 'a'
    error: end-of-input
