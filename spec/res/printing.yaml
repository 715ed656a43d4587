# `p`, `P`, and the printed form of each item. `2:*:*:*:*:*:*:*:*:*` is 2^512.
format: 1
language: res
cases:
  # p
  - id: printing/print-adds-no-newline
    level: must
    rules: [print.item]
    code: '7p'
    stdout: '7'

  - id: printing/prints-follow-without-separator
    level: must
    rules: [print.item]
    code: '1p 2p 3p'
    stdout: '123'

  - id: printing/print-takes-the-top-item
    level: must
    rules: [print.item]
    code: '1 2pp'
    stdout: '21'

  - id: printing/print-removes-only-its-operand
    level: must
    rules: [print.item]
    code: '1 2 3p'
    stdout: '3'
    stack: '[1 2]'

  - id: printing/print-inside-inner-stack
    level: must
    rules: [print.item, stacks.enter]
    code: '[1 2](p)p'
    stdout: '2[1]'

  - id: printing/print-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'p'
    error: stack-underflow

  # Characters under p
  - id: printing/character-is-quoted
    level: must
    rules: [print.char]
    code: "'ap"
    stdout: "'a'"

  - id: printing/digit-character-is-quoted
    level: must
    rules: [print.char]
    code: "'7p 7p"
    stdout: "'7'7"

  - id: printing/space-is-quoted
    level: must
    rules: [print.char]
    code: "' p"
    stdout: "' '"

  - id: printing/punctuation-is-quoted
    level: must
    rules: [print.char]
    code: "'[p '%p '{p '~p"
    stdout: "'[''%''{''~'"

  - id: printing/single-quote-is-not-escaped
    level: should
    rules: [print.unescaped]
    code: "''p"
    stdout: "'''"

  - id: printing/double-quote-is-not-escaped
    level: should
    rules: [print.unescaped]
    code: '''"p'
    stdout: '''"'''

  - id: printing/backslash-is-not-escaped
    level: should
    rules: [print.unescaped]
    code: '''\p'
    stdout: '''\'''

  - id: printing/newline-and-tab-are-not-escaped
    level: should
    rules: [print.unescaped]
    code: 'np tp'
    stdout: "'\n''\t'"

  - id: printing/nul-is-not-escaped
    level: should
    rules: [print.unescaped]
    code: '0kp'
    stdout: "'\0'"

  - id: printing/control-characters-are-not-escaped
    level: should
    rules: [print.unescaped]
    code: 'dkp #x1bkp #x7fkp'
    stdout: "'\r''\u001B''\u007F'"

  - id: printing/non-ascii-is-not-escaped
    level: should
    rules: [print.unescaped]
    code: "'ép #x2028kp"
    stdout: "'é''\u2028'"

  - id: printing/astral-is-not-escaped
    level: should
    rules: [print.unescaped, char.astral]
    features: [astral]
    code: '#x1f600kp'
    stdout: "'\U0001F600'"

  - id: printing/nothing-is-escaped-inside-list
    level: should
    rules: [print.unescaped]
    code: '['''' ''\ n]p'
    stdout: "[''' '\\' '\n']"

  # Lists and bookends under p
  - id: printing/empty-list
    level: must
    rules: [print.list]
    code: 'zp'
    stdout: '[]'

  - id: printing/one-item-list
    level: must
    rules: [print.list]
    code: '[7]p'
    stdout: '[7]'

  - id: printing/list-has-single-spaces
    level: must
    rules: [print.list]
    code: '[1 2 3]p'
    stdout: '[1 2 3]'

  - id: printing/string-prints-as-list-of-characters
    level: must
    rules: [print.list, print.char]
    code: '"Res"p'
    stdout: "['R' 'e' 's']"

  - id: printing/one-character-string-keeps-brackets
    level: must
    rules: [print.list, print.char]
    code: '"a"p'
    stdout: "['a']"

  - id: printing/list-of-mixed-items
    level: must
    rules: [print.list]
    code: '[c~ ''a [2] "b"]p'
    stdout: "[-12 'a' [2] ['b']]"

  - id: printing/list-of-empty-lists
    level: must
    rules: [print.list]
    code: '[z [z] z]p'
    stdout: '[[] [[]] []]'

  - id: printing/spaces-and-commas-in-list-are-kept
    level: must
    rules: [print.list, print.char]
    code: '", ] "p'
    stdout: "[',' ' ' ']' ' ']"

  - id: printing/same-list-twice-in-a-list
    level: must
    rules: [print.list]
    code: '[[1]:]p'
    stdout: '[[1] [1]]'

  - id: printing/deeply-nested-list-prints-whole
    level: must
    rules: [print.list]
    code: '[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[7]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]p'
    stdout: '[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[7]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]'

  - id: printing/long-list-prints-whole-on-one-line
    level: must
    rules: [print.list]
    code: '[7]:$+:$+:$+:$+:$+:$+:$+p'
    stdout: '[7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7 7]'

  - id: printing/bookend
    level: should
    rules: [print.bookend]
    code: '[p'
    stdout: '(BOOKEND)'

  - id: printing/bookend-inside-list
    level: should
    rules: [print.bookend]
    code: '1 [ 2 3$Gp'
    stdout: '[1 (BOOKEND) 2]'

  # P
  - id: printing/pretty-character-is-bare
    level: must
    rules: [print.pretty]
    code: "'aP"
    stdout: 'a'

  - id: printing/pretty-number-is-not-a-character
    level: must
    rules: [print.pretty]
    code: '#d65P'
    stdout: '65'

  - id: printing/pretty-negative-number
    level: must
    rules: [print.pretty]
    code: 'c~P'
    stdout: '-12'

  - id: printing/pretty-removes-only-its-operand
    level: must
    rules: [print.pretty]
    code: "1 'a 'bP"
    stdout: 'b'
    stack: "[1 'a']"

  - id: printing/pretty-quotes-and-backslash-are-bare
    level: must
    rules: [print.pretty]
    code: '''''P ''"P ''\P'
    stdout: '''"\'

  - id: printing/pretty-and-plain-prints-stay-in-order
    level: must
    rules: [print.pretty, print.item]
    code: '''aP ''bp "c"P 4p'
    stdout: "a'b'c4"

  - id: printing/pretty-character-prints-as-utf-8
    level: should
    rules: [char.code-point, print.pretty]
    code: '#xe9kP #x20ackP'
    stdout: 'é€'

  - id: printing/pretty-bookend
    level: should
    rules: [print.bookend, print.pretty]
    code: '[P'
    stdout: '(BOOKEND)'

  - id: printing/pretty-number-is-formatted-as-by-print
    level: should
    rules: [print.exponent, print.pretty]
    code: '1 #d10000000/P'
    stdout: '1e-7'

  - id: printing/pretty-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'P'
    error: stack-underflow

  # Lists under P
  - id: printing/pretty-string
    level: must
    rules: [print.pretty-list]
    code: '"Hello, world!"P'
    stdout: 'Hello, world!'

  - id: printing/pretty-empty-list-prints-nothing
    level: must
    rules: [print.pretty-list]
    code: '9 zP'
    stack: '[9]'

  - id: printing/pretty-numbers-run-together
    level: must
    rules: [print.pretty-list]
    code: '[1 c 3~]P'
    stdout: '112-3'

  - id: printing/pretty-mixed-list
    level: must
    rules: [print.pretty-list]
    code: "['x '= #d42 '!]P"
    stdout: 'x=42!'

  - id: printing/pretty-inner-list-prints-as-by-print
    level: must
    rules: [print.pretty-list]
    code: '[1 [2 3] 4]P'
    stdout: '1[2 3]4'

  - id: printing/pretty-inner-string-is-quoted
    level: must
    rules: [print.pretty-list]
    code: '[''a "bc" ''d]P'
    stdout: "a['b' 'c']d"

  - id: printing/pretty-does-not-unwrap-a-lone-inner-list
    level: must
    rules: [print.pretty-list]
    code: '["a"]P'
    stdout: "['a']"

  - id: printing/pretty-inner-empty-list
    level: must
    rules: [print.pretty-list]
    code: '[z z]P'
    stdout: '[][]'

  - id: printing/pretty-keeps-outer-whitespace
    level: must
    rules: [print.pretty-list]
    code: "[' 'a ' n n]P"
    stdout: " a \n\n"

  - id: printing/pretty-is-no-format-string
    level: must
    rules: [print.pretty-list]
    code: '"%d %s %% {} $1"P'
    stdout: '%d %s %% {} $1'

  - id: printing/pretty-goes-on-after-nul
    level: must
    rules: [print.pretty-list]
    code: "['a 0k 'b]P"
    stdout: "a\0b"

  - id: printing/pretty-keeps-carriage-returns
    level: must
    rules: [print.pretty-list]
    code: "['a dk n 'b dk 'c]P"
    stdout: "a\r\nb\rc"

  - id: printing/pretty-keeps-leading-byte-order-mark
    level: should
    rules: [print.pretty-list, char.code-point]
    code: "[#xfeffk 'a]P"
    stdout: "\uFEFFa"

  - id: printing/pretty-string-of-every-utf-8-length
    level: should
    rules: [char.astral, print.pretty-list]
    features: [astral]
    code: "\"aé€\U0001F600\"P"
    stdout: "aé€\U0001F600"

  - id: printing/pretty-bookend-inside-list
    level: should
    rules: [print.bookend, print.pretty-list]
    code: "'a [ 'b 3$GP"
    stdout: 'a(BOOKEND)b'

  # Whole numbers
  - id: printing/zero
    level: must
    rules: [print.whole-number]
    code: '0p'
    stdout: '0'

  - id: printing/hex-digit-prints-in-decimal
    level: must
    rules: [print.whole-number]
    code: 'fp'
    stdout: '15'

  - id: printing/negative-number
    level: must
    rules: [print.whole-number]
    code: '7~p'
    stdout: '-7'

  - id: printing/whole-quotient-has-no-point
    level: should
    rules: [print.no-point]
    code: '8 2/p'
    stdout: '4'

  - id: printing/digit-has-no-point
    level: should
    rules: [print.no-point]
    code: '4p'
    stdout: '4'

  - id: printing/product-has-no-point
    level: should
    rules: [print.no-point]
    code: '2 3*P'
    stdout: '6'

  - id: printing/trailing-zeros-are-kept
    level: must
    rules: [print.whole-number]
    code: '#d1200p'
    stdout: '1200'

  - id: printing/million-has-no-exponent-or-separator
    level: must
    rules: [print.whole-number]
    code: '#d1000000p'
    stdout: '1000000'

  - id: printing/seven-digits-are-all-printed
    level: must
    rules: [print.whole-number]
    code: '#d1234567p'
    stdout: '1234567'

  - id: printing/largest-portable-number
    level: must
    rules: [print.whole-number]
    code: '#d2147483647p'
    stdout: '2147483647'

  - id: printing/least-portable-number
    level: must
    rules: [print.whole-number]
    code: '#d2147483647~p'
    stdout: '-2147483647'

  # Fractions and large numbers
  - id: printing/fraction-has-leading-zero
    level: should
    rules: [print.shortest-digits]
    code: '1 2/p'
    stdout: '0.5'

  - id: printing/negative-fraction
    level: should
    rules: [print.shortest-digits]
    code: '1~ 8/p'
    stdout: '-0.125'

  - id: printing/tenth-is-one-digit
    level: should
    rules: [print.shortest-digits]
    code: '1a/p'
    stdout: '0.1'

  - id: printing/fraction-with-whole-part
    level: should
    rules: [print.shortest-digits]
    code: '#d123456789 #d1000/p'
    stdout: '123456.789'

  - id: printing/fraction-of-sixteen-digits
    level: should
    rules: [print.shortest-digits]
    code: '2 3/p'
    stdout: '0.6666666666666666'

  - id: printing/fraction-of-seventeen-digits
    level: should
    rules: [print.shortest-digits]
    code: '1 7/p'
    stdout: '0.14285714285714285'

  - id: printing/next-number-after-one
    level: should
    rules: [print.shortest-digits]
    code: '1 1 #x10000000000000/+p'
    stdout: '1.0000000000000002'

  - id: printing/largest-number-with-a-fraction
    level: should
    rules: [print.shortest-digits]
    code: '#d9007199254740991 2/p'
    stdout: '4503599627370495.5'

  - id: printing/whole-sum-of-fractions-has-no-point
    level: should
    rules: [print.no-point]
    code: '1 2/:+p'
    stdout: '1'

  - id: printing/two-to-the-31
    level: should
    rules: [print.shortest-digits]
    code: '#x80000000p'
    stdout: '2147483648'

  - id: printing/ten-to-the-15-in-full
    level: should
    rules: [print.exponent]
    code: '#d1000000000000000p'
    stdout: '1000000000000000'

  - id: printing/ten-to-the-16-in-full
    level: should
    rules: [print.exponent]
    code: '#d10000000000000000p'
    stdout: '10000000000000000'

  - id: printing/two-to-the-63-is-padded-with-zeros
    level: should
    rules: [print.shortest-digits]
    code: '#x8000000000000000p'
    stdout: '9223372036854776000'

  - id: printing/twenty-one-digits-are-padded-with-zeros
    level: should
    rules: [print.shortest-digits]
    code: '#d123456789 #d1000000000000* #d12345678901+p'
    stdout: '123456789012345670000'

  - id: printing/whole-number-past-64-bits
    level: should
    rules: [print.shortest-digits]
    code: '#x10000000000000000p'
    stdout: '18446744073709552000'

  - id: printing/numbers-in-list-are-formatted-alike
    level: should
    rules: [print.shortest-digits, print.list]
    code: '[1 4/ #d1000000000000000000000 0 0/ 0~]p'
    stdout: '[0.25 1e+21 NaN 0]'

  # Exponents
  - id: printing/ten-to-the-20-in-full
    level: should
    rules: [print.exponent]
    code: '#d100000000000000000000p'
    stdout: '100000000000000000000'

  - id: printing/last-number-before-exponent
    level: should
    rules: [print.exponent]
    code: '#d1000000000000000000000 #x20000-p'
    stdout: '999999999999999900000'

  - id: printing/ten-to-the-21-has-exponent
    level: should
    rules: [print.exponent]
    code: '#d1000000000000000000000p'
    stdout: '1e+21'

  - id: printing/negative-with-exponent
    level: should
    rules: [print.exponent]
    code: '#d1500000000000000000000~p'
    stdout: '-1.5e+21'

  - id: printing/exponent-with-many-digits
    level: should
    rules: [print.exponent]
    code: '2:*:*:*:*:*:*:*p'
    stdout: '3.402823669209385e+38'

  # The double is 9.999999999999999161e22, and 1e23 lies on the very edge of what reads back as it.
  - id: printing/ten-to-the-23-is-one-digit
    level: should
    rules: [print.shortest-digits, print.exponent]
    code: '#d10000000000000000000000 a*p'
    stdout: '1e+23'

  - id: printing/three-digit-exponent
    level: should
    rules: [print.exponent]
    code: '2:*:*:*:*:*:*:*:*:*p'
    stdout: '1.3407807929942597e+154'

  - id: printing/largest-number
    level: should
    rules: [print.exponent]
    code: '2:*:*:*:*:*:*:*:*:* : 2 1 #x10000000000000/- * 2/ *p'
    stdout: '1.7976931348623157e+308'

  - id: printing/ten-to-the-minus-5-in-full
    level: should
    rules: [print.exponent]
    code: '1 #d100000/p'
    stdout: '0.00001'

  - id: printing/ten-to-the-minus-6-in-full
    level: should
    rules: [print.exponent]
    code: '1 #d1000000/p'
    stdout: '0.000001'

  - id: printing/small-fraction-keeps-all-digits-in-full
    level: should
    rules: [print.shortest-digits]
    code: '1 #d300000/p'
    stdout: '0.0000033333333333333333'

  - id: printing/just-below-ten-to-the-minus-6
    level: should
    rules: [print.exponent]
    code: '#d99 #d100000000/p'
    stdout: '9.9e-7'

  - id: printing/exponent-is-not-padded
    level: should
    rules: [print.exponent]
    code: '1 #d10000000/p'
    stdout: '1e-7'

  - id: printing/negative-with-negative-exponent
    level: should
    rules: [print.exponent]
    code: 'f~ #d100000000/p'
    stdout: '-1.5e-7'

  - id: printing/exponent-keeps-its-trailing-zero
    level: should
    rules: [print.exponent]
    code: '1 #d10000000000/p'
    stdout: '1e-10'

  - id: printing/least-normal-number
    level: should
    rules: [print.exponent]
    code: '4 2:*:*:*:*:*:*:*:*:*/ 2:*:*:*:*:*:*:*:*:*/p'
    stdout: '2.2250738585072014e-308'

  - id: printing/least-positive-number
    level: should
    rules: [print.shortest-digits, print.exponent]
    code: '1 2:*:*:*:*:*:*:*:*:*/ 2:*:*:*:*:*:*:*:*:*/ #x4000000000000/p'
    stdout: '5e-324'

  # Infinities, NaN and -0
  - id: printing/infinity
    level: should
    rules: [print.non-finite]
    code: '1 0/p'
    stdout: 'Infinity'

  - id: printing/negative-infinity
    level: should
    rules: [print.non-finite]
    code: '1 0/~p'
    stdout: '-Infinity'

  - id: printing/nan
    level: should
    rules: [print.non-finite]
    code: '0 0/p'
    stdout: 'NaN'

  - id: printing/nan-has-no-sign
    level: should
    rules: [print.non-finite]
    code: '0 0/:p ~p'
    stdout: 'NaNNaN'

  - id: printing/negative-zero-has-no-sign
    level: should
    rules: [print.negative-zero]
    code: '0~p'
    stdout: '0'

  - id: printing/negative-zero-in-list-has-no-sign
    level: should
    rules: [print.negative-zero]
    code: '[0~]p'
    stdout: '[0]'

  - id: printing/negative-zero-from-product-has-no-sign
    level: should
    rules: [print.negative-zero]
    code: '0 1~*p'
    stdout: '0'

  - id: printing/pretty-negative-zero-has-no-sign
    level: should
    rules: [print.negative-zero, print.pretty]
    code: '0~P [0~]P'
    stdout: '00'
