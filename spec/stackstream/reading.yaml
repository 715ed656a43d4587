# How a text becomes tokens.
format: 1
language: stackstream
cases:
  - id: stackstream/reading/empty-program
    level: must
    rules: [lex.space]
    code: ' '
    stack: '[]'
  - id: stackstream/reading/spaces-and-line-feeds
    level: must
    rules: [lex.space]
    code: " 1   2\n\n3 \n 4"
    stack: '[1 2 3 4]'
  - id: stackstream/reading/spaces-by-output
    level: must
    rules: [lex.space]
    code: " stdinout   65\n\nwrite-stream \n"
    stdout: 'A'
  - id: stackstream/reading/tab
    level: should
    rules: [lex.rare-space]
    code: "1\t2"
    stack: '[1 2]'
  - id: stackstream/reading/vertical-tab-and-form-feed
    level: should
    rules: [lex.rare-space]
    code: "1\u000b2\f3"
    stack: '[1 2 3]'
  - id: stackstream/reading/carriage-return
    level: should
    rules: [lex.rare-space]
    code: "1\r2"
    stack: '[1 2]'
  - id: stackstream/reading/rare-spaces-by-output
    level: should
    rules: [lex.rare-space]
    code: "stdinout\t65\rwrite-stream"
    stdout: 'A'
  - id: stackstream/reading/comment
    level: should
    rules: [lex.comment]
    code: |-
      1 # 2 drop
      3
    stack: '[1 3]'
  - id: stackstream/reading/comment-by-output
    level: should
    rules: [lex.comment]
    code: |-
      stdinout 65 # 66
      write-stream
    stdout: 'A'
  - id: stackstream/reading/comment-ends-a-word
    level: should
    rules: [lex.comment]
    code: |-
      12#3
      4
    stack: '[12 4]'
  - id: stackstream/reading/comment-hides-braces
    level: should
    rules: [lex.comment]
    code: |-
      { 1 # } {
      2 } exec
    stack: '[1 2]'
  - id: stackstream/reading/empty-comment
    level: should
    rules: [lex.comment]
    code: |-
      #
      7
    stack: '[7]'
  - id: stackstream/reading/comment-passes-carriage-return
    level: should
    rules: [lex.comment]
    code: "1 # a\r2\n3"
    stack: '[1 3]'
  - id: stackstream/reading/comment-at-end
    level: may
    rules: [lex.comment-at-end]
    code: 'stdinout 65 write-stream # drop'
    stdout: 'A'
  - id: stackstream/reading/block-does-not-run
    level: must
    rules: [lex.block]
    code: '{ stdinout 65 write-stream } stdinout 66 write-stream'
    stdout: 'B'
  - id: stackstream/reading/block-is-one-item
    level: must
    rules: [lex.block]
    code: 'stdinout 65 { 66 67 } drop write-stream'
    stdout: 'A'
  - id: stackstream/reading/block-on-the-stack
    level: must
    rules: [lex.block, run.push]
    code: '{ 1 ''a dup } { }'
    stack: '[{ 1 ''a dup } { }]'
  - id: stackstream/reading/nested-blocks
    level: must
    rules: [lex.block-nesting]
    code: '{ 1 { 2 { 3 } } 4 } exec swap exec exec'
    stack: '[1 4 2 3]'
  - id: stackstream/reading/nested-blocks-by-output
    level: must
    rules: [lex.block-nesting]
    code: '{ { } stdinout 65 write-stream } stdinout 66 write-stream'
    stdout: 'B'
  - id: stackstream/reading/nested-blocks-on-the-stack
    level: must
    rules: [lex.block-nesting]
    code: '{ { } { 1 { -2 } } } new-buffer'
    stack: '[{ { } { 1 { -2 } } } <stream>]'
  - id: stackstream/reading/braces-touch
    level: should
    rules: [lex.brace-touches]
    code: '1{2{3}exec}exec'
    stack: '[1 2 3]'
  - id: stackstream/reading/touching-braces-by-output
    level: should
    rules: [lex.brace-touches]
    code: '{stdinout 65 write-stream}stdinout 66 write-stream'
    stdout: 'B'
  - id: stackstream/reading/brace-ends-a-symbol
    level: should
    rules: [lex.brace-touches]
    code: '{ 5 } {''f}exec def f'
    stack: '[5]'
  - id: stackstream/reading/open-brace-alone
    level: may
    rules: [lex.unmatched]
    code: 'stdinout 65 write-stream { 1'
    error: syntax-error
  - id: stackstream/reading/close-brace-alone
    level: may
    rules: [lex.unmatched]
    code: 'stdinout 65 write-stream }'
    error: syntax-error
  - id: stackstream/reading/one-brace-too-many
    level: may
    rules: [lex.unmatched]
    code: '{ { } } } {'
    error: syntax-error
  - id: stackstream/reading/numbers
    level: must
    rules: [lex.number, run.push]
    code: '0 7 42 109'
    stack: '[0 7 42 109]'
  - id: stackstream/reading/numbers-by-output
    level: must
    rules: [lex.number, run.push]
    code: 'stdinout 65 stdinout 109 write-stream write-stream'
    stdout: 'mA'
  - id: stackstream/reading/largest-number
    level: must
    rules: [lex.number]
    code: '2147483647 2147483640 -'
    stack: '[7]'
  - id: stackstream/reading/negative-numbers
    level: must
    rules: [lex.negative]
    code: '-1 -42'
    stack: '[-1 -42]'
  - id: stackstream/reading/negative-by-output
    level: must
    rules: [lex.negative]
    code: 'stdinout 70 -5 + write-stream'
    stdout: 'A'
  - id: stackstream/reading/smallest-number
    level: must
    rules: [lex.negative]
    code: '-2147483648 2147483645 +'
    stack: '[-3]'
  - id: stackstream/reading/leading-zeros-are-not-octal
    level: should
    rules: [lex.leading-zeros]
    code: '010 -009'
    stack: '[10 -9]'
  - id: stackstream/reading/leading-zeros-by-output
    level: should
    rules: [lex.leading-zeros]
    code: 'stdinout 065 write-stream'
    stdout: 'A'
  - id: stackstream/reading/minus-zero
    level: should
    rules: [lex.leading-zeros]
    code: '-0'
    stack: '[0]'
  - id: stackstream/reading/many-leading-zeros
    level: should
    rules: [lex.leading-zeros]
    code: '000000000000000000005'
    stack: '[5]'
  - id: stackstream/reading/numeral-too-large
    level: may
    rules: [lex.big-numeral]
    code: '2147483648'
    error: unknown-method
  - id: stackstream/reading/numeral-too-small-is-a-name
    level: may
    rules: [lex.big-numeral]
    code: '{ 3 } ''-2147483649 def -2147483649'
    stack: '[3]'
  - id: stackstream/reading/backtick
    level: must
    rules: [lex.backtick]
    code: '`A `b `7'
    stack: '[65 98 55]'
  - id: stackstream/reading/backtick-by-output
    level: must
    rules: [lex.backtick]
    code: 'stdinout `A write-stream'
    stdout: 'A'
  - id: stackstream/reading/backtick-punctuation
    level: must
    rules: [lex.backtick]
    code: '`'' `+ `-'
    stack: '[39 43 45]'
  - id: stackstream/reading/backtick-space
    level: should
    rules: [lex.backtick-any]
    code: '`  1'
    stack: '[32 1]'
  - id: stackstream/reading/backtick-line-feed
    level: should
    rules: [lex.backtick-any]
    code: |-
      `
       1
    stack: '[10 1]'
  - id: stackstream/reading/backtick-hash
    level: should
    rules: [lex.backtick-any]
    code: '`# 1'
    stack: '[35 1]'
  - id: stackstream/reading/backtick-hash-by-output
    level: should
    rules: [lex.backtick-any]
    code: 'stdinout `# write-stream'
    stdout: '#'
  - id: stackstream/reading/backtick-brace-in-block
    level: should
    rules: [lex.backtick-any]
    code: '{ `} `{ } exec'
    stack: '[125 123]'
  - id: stackstream/reading/backtick-backtick
    level: should
    rules: [lex.backtick-any]
    code: '`` 1'
    stack: '[96 1]'
  - id: stackstream/reading/backtick-then-word
    level: should
    rules: [lex.backtick-ends]
    code: '`adup`b'
    error: unknown-method
  - id: stackstream/reading/backtick-then-backtick
    level: should
    rules: [lex.backtick-ends]
    code: '`a`b2'
    stack: '[97 98 2]'
  - id: stackstream/reading/backtick-end-by-output
    level: should
    rules: [lex.backtick-ends]
    code: 'stdinout `Awrite-stream'
    stdout: 'A'
  - id: stackstream/reading/backtick-at-end
    level: may
    rules: [lex.backtick-at-end]
    code: 'stdinout 65 write-stream `'
    error: syntax-error
  - id: stackstream/reading/plus-stands-alone
    level: should
    rules: [lex.single]
    code: '3 4 +1'
    stack: '[7 1]'
  - id: stackstream/reading/plus-alone-by-output
    level: should
    rules: [lex.single]
    code: 'stdinout 60 5 +write-stream'
    stdout: 'A'
  - id: stackstream/reading/singles-in-a-row
    level: should
    rules: [lex.single]
    code: '7 3 4 +=dup'
    stack: '[1 1]'
  - id: stackstream/reading/other-singles
    level: should
    rules: [lex.single]
    code: '{ 1 } ''< def { 2 } ''> def { 3 } ''$ def { 4 } ''^ def { 5 } ''| def { 6 } ''~ def <>$^|~7'
    stack: '[1 2 3 4 5 6 7]'
  - id: stackstream/reading/star-does-not-stand-alone
    level: should
    rules: [lex.word]
    code: '2 3 *4'
    error: unknown-method
  - id: stackstream/reading/slash-does-not-stand-alone
    level: should
    rules: [lex.word]
    code: '6 3 /4'
    error: unknown-method
  - id: stackstream/reading/plus-inside-a-word
    level: should
    rules: [lex.word]
    code: '{ 9 } ''a+b def a+b'
    stack: '[9]'
  - id: stackstream/reading/odd-name-by-output
    level: should
    rules: [lex.word]
    code: '{ stdinout 65 write-stream } ''1+b def 1+b'
    stdout: 'A'
  - id: stackstream/reading/name-starts-with-digit
    level: should
    rules: [lex.word]
    code: '{ 9 } ''1a def 1a'
    stack: '[9]'
  - id: stackstream/reading/name-starts-with-minus
    level: should
    rules: [lex.word]
    code: '{ 9 } ''-x def -x'
    stack: '[9]'
  - id: stackstream/reading/no-hexadecimal
    level: should
    rules: [lex.word]
    code: '0x10'
    error: unknown-method
  - id: stackstream/reading/no-decimal-point
    level: should
    rules: [lex.word]
    code: '1.5'
    error: unknown-method
  - id: stackstream/reading/no-digit-separator
    level: should
    rules: [lex.word]
    code: '1_000'
    error: unknown-method
  - id: stackstream/reading/apostrophe-inside-a-symbol
    level: should
    rules: [lex.word]
    code: '{ 1 } ''f'' def { 2 } ''f def f'' f'
    stack: '[1 2]'
  - id: stackstream/reading/symbol-is-not-run
    level: must
    rules: [lex.symbol]
    code: '''drop stdinout 65 write-stream'
    stdout: 'A'
  - id: stackstream/reading/symbol-is-one-item
    level: must
    rules: [lex.symbol]
    code: 'stdinout 65 ''abc drop write-stream'
    stdout: 'A'
  - id: stackstream/reading/symbol-on-the-stack
    level: must
    rules: [lex.symbol]
    code: '''abc ''dig'''
    stack: '[''abc ''dig'']'
  - id: stackstream/reading/empty-symbol
    level: may
    rules: [lex.empty-symbol]
    code: 'stdinout 65 '' drop write-stream'
    stdout: 'A'
  - id: stackstream/reading/name-with-digits
    level: must
    rules: [lex.method]
    code: '{ 5 } ''x2 def x2'
    stack: '[5]'
  - id: stackstream/reading/name-by-output
    level: must
    rules: [lex.method]
    code: '{ stdinout 65 write-stream } ''x2 def x2'
    stdout: 'A'
  - id: stackstream/reading/case-matters
    level: should
    rules: [lex.case]
    code: '{ 1 } ''F def { 2 } ''f def F f'
    stack: '[1 2]'
  - id: stackstream/reading/upper-case-builtin
    level: should
    rules: [lex.case]
    code: '1 Dup'
    error: unknown-method
  - id: stackstream/reading/code-point
    level: may
    rules: [lex.beyond-ascii]
    code: '`é `€'
    stack: '[233 8364]'
  - id: stackstream/reading/code-point-by-output
    level: may
    rules: [lex.beyond-ascii]
    code: 'stdinout `€ 8299 - write-stream'
    stdout: 'A'
