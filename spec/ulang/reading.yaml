# How a text becomes tokens.
format: 1
language: ulang
cases:
  - id: ulang/reading/whitespace
    level: must
    rules: [lex.space]
    code: " a   out\nb\tout "
    stdout: 'ab'
  - id: ulang/reading/rare-whitespace
    level: should
    rules: [lex.rare-space]
    code: "a\rout\u000bb\fout"
    stdout: 'ab'
  - id: ulang/reading/no-break-space
    level: may
    rules: [lex.no-other-space]
    code: "a\u00a0b out"
    stdout: "a\u00a0b"
  - id: ulang/reading/punctuation-in-symbols
    level: must
    rules: [run.push]
    code: 'a-b,c.d;e#''f out'
    stdout: 'a-b,c.d;e#''f'
  - id: ulang/reading/utf8
    level: should
    rules: [lex.utf8]
    code: 'héllo→😀 out'
    stdout: 'héllo→😀'
  - id: ulang/reading/case-of-words
    level: should
    rules: [lex.case]
    code: 'a DR out out'
    stdout: 'DRa'
  - id: ulang/reading/case-in-equality
    level: should
    rules: [lex.case]
    code: 'a A = y n ? out'
    stdout: 'n'
  - id: ulang/reading/comment
    level: must
    rules: [lex.comment]
    code: 'a ~ dr b ~ out'
    stdout: 'a'
  - id: ulang/reading/two-comments
    level: must
    rules: [lex.comment]
    code: '~ one ~ a ~ two ~ out'
    stdout: 'a'
  - id: ulang/reading/empty-comment
    level: should
    rules: [lex.comment-touches]
    code: 'a ~~ out'
    stdout: 'a'
  - id: ulang/reading/comment-marks-touch
    level: should
    rules: [lex.comment-touches]
    code: 'a ~dr b~ out'
    stdout: 'a'
  - id: ulang/reading/comment-hides-brackets
    level: must
    rules: [lex.comment]
    code: 'a ~ ] [ ~ out'
    stdout: 'a'
  - id: ulang/reading/comment-over-lines
    level: should
    rules: [lex.comment-lines]
    code: |-
      a ~ one
      dr ~ out
    stdout: 'a'
  - id: ulang/reading/mark-in-comment
    level: should
    rules: [lex.comment-marks]
    code: 'a ~ " ~ out'
    stdout: 'a'
  - id: ulang/reading/comment-inside-token
    level: may
    rules: [lex.comment-in-token]
    code: 'ab~ ~cd out'
    stdout: 'abcd'
  - id: ulang/reading/open-comment
    level: may
    rules: [lex.open-comment]
    code: 'a out ~ b'
    error: unterminated-comment
  - id: ulang/reading/square-brackets-touch
    level: must
    rules: [lex.brackets]
    code: 'a[b]dr out'
    stdout: 'a'
  - id: ulang/reading/parentheses-touch
    level: must
    rules: [lex.brackets]
    code: 'prelude :import list :import x(List a)dr out'
    stdout: 'x'
  - id: ulang/reading/braces-touch
    level: should
    rules: [lex.braces]
    code: 'a b}list? y n ? out'
    stdout: 'y'
  - id: ulang/reading/opening-brace-touches
    level: should
    rules: [lex.braces]
    code: 'x{y out out out'
    stdout: 'y{x'
  - id: ulang/reading/string-with-spaces
    level: should
    rules: [lex.string]
    code: '" two  words " out'
    stdout: ' two  words '
  - id: ulang/reading/string-with-brackets
    level: should
    rules: [lex.string]
    code: '"[a] (b) {c}" out'
    stdout: '[a] (b) {c}'
  - id: ulang/reading/string-with-tildes
    level: should
    rules: [lex.string]
    code: 'a "~" dr out b "~" dr out'
    stdout: 'ab'
  - id: ulang/reading/tilde-stays-in-string
    level: should
    rules: [lex.string]
    code: '"~a~" >codes'
    stack: '[(List 126 97 126)]'
  - id: ulang/reading/string-has-no-escapes
    level: should
    rules: [lex.string]
    code: 'a "b\" dr out'
    stdout: 'a'
  - id: ulang/reading/backslash-stays-in-string
    level: should
    rules: [lex.string]
    code: '"\n" >codes'
    stack: '[(List 92 110)]'
  - id: ulang/reading/closing-mark-ends-token
    level: may
    rules: [lex.string-ends]
    code: '"a b"out'
    stdout: 'a b'
  - id: ulang/reading/string-equals-bare-symbol
    level: should
    rules: [lex.string]
    code: '"abc" abc = y n ? out'
    stdout: 'y'
  - id: ulang/reading/string-names-a-word
    level: may
    rules: [lex.string-no-trace]
    code: 'a "out"'
    stdout: 'a'
  - id: ulang/reading/string-is-a-bracket
    level: may
    rules: [lex.string-no-trace]
    code: '"[" a out "]" 0 call@'
    stdout: 'a'
  - id: ulang/reading/empty-string
    level: may
    rules: [lex.string-no-trace]
    code: 'a "" out'
    stdout: 'a'
  - id: ulang/reading/line-feed-in-string
    level: may
    rules: [lex.string-line-feed]
    code: |-
      "a
      b" out
    stdout: 'a b'
  - id: ulang/reading/string-joins-token
    level: may
    rules: [lex.string-joins]
    code: 'x"y z"w out out'
    stdout: 'wxy z'
  - id: ulang/reading/open-string
    level: may
    rules: [lex.open-string]
    code: 'a out "b'
    error: unterminated-string
  - id: ulang/reading/quote-does-not-run
    level: must
    rules: [lex.quote]
    code: '[a out] b out'
    stdout: 'b'
  - id: ulang/reading/quote-is-one-value
    level: must
    rules: [lex.quote]
    code: 'a [ b c ] dr out'
    stdout: 'a'
  - id: ulang/reading/quote-on-the-stack
    level: must
    rules: [lex.quote]
    code: '[a 1 add] []'
    stack: '[[a 1 add] []]'
  - id: ulang/reading/nested-quotes
    level: should
    rules: [lex.quote-nesting]
    code: 'a [[b] c] dr out'
    stdout: 'a'
  - id: ulang/reading/inner-quote-runs-later
    level: should
    rules: [lex.quote-nesting]
    code: '[[a out] b out] 0 call@ 0 call@'
    stdout: 'ba'
  - id: ulang/reading/parentheses-are-not-matched
    level: should
    rules: [lex.parentheses-unmatched]
    code: '[( a] [)] b out'
    stdout: 'b'
  - id: ulang/reading/open-quote
    level: may
    rules: [lex.unbalanced]
    code: 'a out [[b]'
    error: unbalanced-bracket
  - id: ulang/reading/stray-closing-bracket
    level: may
    rules: [lex.unbalanced]
    code: 'a out [b]] ['
    error: unbalanced-bracket
