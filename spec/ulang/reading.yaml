# How a text becomes tokens.
format: 1
language: ulang
cases:
  - id: reading/whitespace
    level: must
    rules: [lex.space]
    code: " a   out\nb\tout "
    stdout: 'ab'
  - id: reading/rare-whitespace
    level: should
    rules: [lex.rare-space]
    code: "a\rout\u000bb\fout"
    stdout: 'ab'
  - id: reading/no-break-space
    level: may
    rules: [lex.no-other-space]
    code: "a\u00a0b out"
    stdout: "a\u00a0b"
  - id: reading/punctuation-in-symbols
    level: must
    rules: [run.push]
    code: 'a-b,c.d;e#''f out'
    stdout: 'a-b,c.d;e#''f'
  - id: reading/utf8
    level: should
    rules: [lex.utf8]
    code: 'héllo→😀 out'
    stdout: 'héllo→😀'
  - id: reading/case-of-words
    level: should
    rules: [lex.case]
    code: 'a DR out out'
    stdout: 'DRa'
  - id: reading/case-in-equality
    level: should
    rules: [lex.case]
    code: 'a A = y n ? out'
    stdout: 'n'
  - id: reading/comment
    level: must
    rules: [lex.comment]
    code: 'a ~ dr b ~ out'
    stdout: 'a'
  - id: reading/two-comments
    level: must
    rules: [lex.comment]
    code: '~ one ~ a ~ two ~ out'
    stdout: 'a'
  - id: reading/empty-comment
    level: must
    rules: [lex.comment]
    code: 'a ~~ out'
    stdout: 'a'
  - id: reading/comment-hides-brackets
    level: must
    rules: [lex.comment]
    code: '[a ~ ] ~ out] 0 call@'
    stdout: 'a'
  - id: reading/comment-over-lines
    level: should
    rules: [lex.comment-lines]
    code: |-
      a ~ one
      dr ~ out
    stdout: 'a'
  - id: reading/mark-in-comment
    level: should
    rules: [lex.comment-marks]
    code: 'a ~ " ~ out'
    stdout: 'a'
  - id: reading/comment-inside-token
    level: may
    rules: [lex.comment-in-token]
    code: 'ab~ ~cd out'
    stdout: 'abcd'
  - id: reading/open-comment
    level: may
    rules: [lex.open-comment]
    code: 'a out ~ b'
    error: unterminated-comment
  - id: reading/square-brackets-touch
    level: must
    rules: [lex.brackets]
    code: 'a[out]0 call@'
    stdout: 'a'
  - id: reading/parentheses-touch
    level: must
    rules: [lex.brackets]
    code: 'list :import(List 97)>chars out'
    stdout: 'a'
  - id: reading/braces-touch
    level: should
    rules: [lex.braces]
    code: 'a b}1 @ out x{y out out out'
    stdout: 'by{x'
  - id: reading/string-with-spaces
    level: should
    rules: [lex.string]
    code: '" two  words " out'
    stdout: ' two  words '
  - id: reading/string-with-brackets
    level: should
    rules: [lex.string]
    code: '"[a] (b) {c}" out'
    stdout: '[a] (b) {c}'
  - id: reading/string-with-tildes
    level: should
    rules: [lex.string]
    code: '"a~nb~" out'
    stdout: 'a~nb~'
  - id: reading/string-has-no-escapes
    level: should
    rules: [lex.string]
    code: '"a\n\" out'
    stdout: 'a\n\'
  - id: reading/closing-mark-ends-token
    level: should
    rules: [lex.string]
    code: '"a b"out'
    stdout: 'a b'
  - id: reading/string-equals-bare-symbol
    level: should
    rules: [lex.string]
    code: '"abc" abc = y n ? out'
    stdout: 'y'
  - id: reading/string-names-a-word
    level: may
    rules: [lex.string-no-trace]
    code: 'a "out"'
    stdout: 'a'
  - id: reading/string-is-a-bracket
    level: may
    rules: [lex.string-no-trace]
    code: '"[" a out "]" 0 call@'
    stdout: 'a'
  - id: reading/empty-string
    level: may
    rules: [lex.string-no-trace]
    code: 'a "" out'
    stdout: 'a'
  - id: reading/line-feed-in-string
    level: may
    rules: [lex.string-line-feed]
    code: |-
      "a
      b" out
    stdout: 'a b'
  - id: reading/string-joins-token
    level: may
    rules: [lex.string-joins]
    code: 'x"y z"w out out'
    stdout: 'wxy z'
  - id: reading/open-string
    level: may
    rules: [lex.open-string]
    code: 'a out "b'
    error: unterminated-string
  - id: reading/quote-does-not-run
    level: must
    rules: [lex.quote]
    code: '[a out] dr b out'
    stdout: 'b'
  - id: reading/quote-on-the-stack
    level: must
    rules: [lex.quote]
    code: '[a 1 add] []'
    stack: '[[a 1 add] []]'
  - id: reading/nested-quotes
    level: should
    rules: [lex.quote-nesting]
    code: '[[a out] b out] 0 call@ 0 call@'
    stdout: 'ba'
  - id: reading/parentheses-are-not-matched
    level: must
    rules: [lex.quote]
    code: '[( a] dr [)] dr b out'
    stdout: 'b'
  - id: reading/open-quote
    level: may
    rules: [lex.unbalanced]
    code: 'a out [[b]'
    error: unbalanced-bracket
  - id: reading/stray-closing-bracket
    level: may
    rules: [lex.unbalanced]
    code: 'a out [b]] ['
    error: unbalanced-bracket
