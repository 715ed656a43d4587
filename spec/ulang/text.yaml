# Characters, output and input.
format: 1
language: ulang
cases:
  - id: ulang/text/out-adds-nothing
    level: should
    rules: [text.out-alone]
    code: 'a out b out'
    stdout: 'ab'
  - id: ulang/text/out-pops
    level: must
    rules: [text.out]
    code: 'a b out'
    stdout: 'b'
    stack: '[a]'
  - id: ulang/text/out-has-no-directives
    level: must
    rules: [text.out-verbatim]
    code: 'a%s\n out'
    stdout: 'a%s\n'
  - id: ulang/text/out-of-tilde
    level: should
    rules: [text.out-verbatim]
    code: '"a~nb" out'
    stdout: 'a~nb'
  - id: ulang/text/codes
    level: must
    rules: [text.codes]
    code: 'Az >codes'
    stack: '[(List 65 122)]'
  - id: ulang/text/codes-are-a-list
    level: must
    rules: [text.codes]
    code: 'x Az >codes list? y n ? out out'
    stdout: 'yx'
  - id: ulang/text/codes-by-output
    level: should
    rules: [text.codes]
    code: 'Az >codes 1 @ out Az >codes 2 @ out'
    stdout: '65122'
  - id: ulang/text/codes-of-number
    level: must
    rules: [text.codes]
    code: '12 >codes'
    stack: '[(List 49 50)]'
  - id: ulang/text/chars
    level: must
    rules: [text.chars]
    code: 'prelude :import list :import (List 104 105) >chars out'
    stdout: 'hi'
  - id: ulang/text/round-trip
    level: must
    rules: [text.codes, text.chars]
    code: 'hello >codes >chars out'
    stdout: 'hello'
  - id: ulang/text/line-feed
    level: must
    rules: [text.chars]
    code: 'prelude :import list :import (List 10) >chars out'
    stdout: "\n"
  - id: ulang/text/nul
    level: should
    rules: [text.control-codes]
    code: 'List 0 97 } : >chars out'
    stdout: "\u0000a"
  - id: ulang/text/computed-number
    level: should
    rules: [text.like-written]
    code: '42 >codes >chars 1 add out'
    stdout: '43'
  - id: ulang/text/codes-are-code-points
    level: should
    rules: [text.code-points]
    code: 'λ😀 >codes'
    stack: '[(List 955 128512)]'
  - id: ulang/text/chars-are-code-points
    level: should
    rules: [text.code-points]
    code: 'List 233 128512 } : >chars out'
    stdout: 'é😀'
  - id: ulang/text/empty-both-ways
    level: should
    rules: [text.empty]
    code: 'prelude :import list :import (List) >chars >codes'
    stack: '[(List)]'
  - id: ulang/text/empty-symbol-by-output
    level: should
    rules: [text.empty]
    code: 'prelude :import list :import a (List) >chars out out'
    stdout: 'a'
  - id: ulang/text/empty-symbol-on-the-stack
    level: should
    rules: [text.empty]
    code: 'prelude :import list :import (List) >chars'
    stack: '[""]'
  - id: ulang/text/negative-code
    level: may
    rules: [error.type]
    code: 'List -1 } >chars'
    error: type-error
  - id: ulang/text/surrogate-code
    level: may
    rules: [error.type]
    code: 'List 55296 } >chars'
    error: type-error
  - id: ulang/text/code-too-large
    level: may
    rules: [error.type]
    code: 'List 1114112 } >chars'
    error: type-error
  - id: ulang/text/code-is-no-number
    level: may
    rules: [error.type]
    code: 'List a } >chars'
    error: type-error
  - id: ulang/text/read-lines
    level: should
    rules: [input.line, input.no-line-feed]
    features: [input]
    code: 'in> in> out out'
    stdin: "one\ntwo\nthree\n"
    stdout: 'twoone'
  - id: ulang/text/lines-come-in-turn
    level: must
    rules: [input.line]
    features: [input]
    code: 'in> in> = y n ? out in> in> = y n ? out'
    stdin: "a\na\nb\nc\n"
    stdout: 'yn'
  - id: ulang/text/read-a-number
    level: should
    rules: [text.like-written]
    features: [input]
    code: 'in> 1 add out'
    stdin: "41\n"
    stdout: '42'
  - id: ulang/text/line-is-one-symbol
    level: should
    rules: [input.verbatim]
    features: [input]
    code: 'in> out x out'
    stdin: " a [b] c \" \n"
    stdout: ' a [b] c " x'
  - id: ulang/text/line-has-no-comment
    level: should
    rules: [input.verbatim]
    features: [input]
    code: 'in> >codes'
    stdin: "~ ~\n"
    stack: '[(List 126 32 126)]'
  - id: ulang/text/empty-line
    level: should
    rules: [input.verbatim]
    features: [input]
    code: 'in> out in> out'
    stdin: "\na\n"
    stdout: 'a'
  - id: ulang/text/empty-line-is-empty-symbol
    level: should
    rules: [input.verbatim]
    features: [input]
    code: 'in> >codes'
    stdin: "\n"
    stack: '[(List)]'
  - id: ulang/text/line-is-not-run
    level: should
    rules: [run.results-stay]
    features: [input]
    code: 'a in> out'
    stdin: "dr\n"
    stdout: 'dr'
  - id: ulang/text/line-in-utf8
    level: should
    rules: [lex.utf8]
    features: [input]
    code: 'in> >codes'
    stdin: "é\n"
    stack: '[(List 233)]'
  - id: ulang/text/last-line
    level: should
    rules: [input.last-line]
    features: [input]
    code: 'in> out'
    stdin: 'end'
    stdout: 'end'
  - id: ulang/text/carriage-return-stays
    level: may
    rules: [input.raw]
    features: [input]
    code: 'in> >codes'
    stdin: "a\r\n"
    stack: '[(List 97 13)]'
  - id: ulang/text/carriage-return-by-output
    level: may
    rules: [input.raw]
    features: [input]
    code: 'in> out'
    stdin: "a\rb\n"
    stdout: "a\rb"
  - id: ulang/text/no-input
    level: may
    rules: [input.end]
    features: [input]
    code: 'in>'
    error: end-of-input
  - id: ulang/text/no-line-after-last-line-feed
    level: may
    rules: [input.end]
    features: [input]
    code: 'in> out in>'
    stdin: "a\n"
    stdout: 'a'
    error: end-of-input
