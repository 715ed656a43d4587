# The built-in readmodes: comments, characters, strings, blocks and numbers.
format: 1
language: res
cases:
  # `;` comments
  - id: literals/comment-is-skipped
    level: must
    rules: [literal.comment]
    code: '1 ;2p; 3'
    stack: '[1 3]'

  - id: literals/comment-before-print
    level: must
    rules: [literal.comment]
    code: '7;8;p'
    stdout: '7'

  - id: literals/comment-may-be-empty
    level: must
    rules: [literal.comment]
    code: '1;;2'
    stack: '[1 2]'

  - id: literals/comment-may-be-the-whole-program
    level: must
    rules: [literal.comment]
    code: ';nothing;'
    stack: '[]'

  - id: literals/comment-spans-lines
    level: must
    rules: [literal.comment]
    code: "1;2\n3\n;4"
    stack: '[1 4]'

  - id: literals/comment-ends-at-the-next-semicolon
    level: must
    rules: [literal.comment]
    code: ';1;2;3;4'
    stack: '[2 4]'

  - id: literals/comment-hides-openers
    level: must
    rules: [literal.comment]
    code: ';"{[(#d; 7'
    stack: '[7]'

  - id: literals/comment-end-cannot-be-quoted
    level: must
    rules: [literal.comment]
    code: ";'; 7"
    stack: '[7]'

  - id: literals/comment-end-cannot-be-escaped
    level: must
    rules: [literal.comment]
    code: ';\; 7'
    stack: '[7]'

  - id: literals/comment-holds-any-character
    level: should
    rules: [literal.comment, char.code-point]
    code: ';é€Ļ; 7'
    stack: '[7]'

  - id: literals/comment-between-operands-and-operator
    level: must
    rules: [literal.comment]
    code: '7 2;minus;-'
    stack: '[5]'

  - id: literals/comment-inside-running-block
    level: must
    rules: [literal.comment]
    code: '{1;2;}E 3'
    stack: '[1 3]'

  - id: literals/comment-unterminated
    level: may
    rules: [literal.unterminated]
    code: '1 ;2'
    error: unterminated-readmode

  - id: literals/comment-opened-by-last-character
    level: may
    rules: [literal.unterminated]
    code: '1;'
    error: unterminated-readmode

  - id: literals/comment-does-not-run-on-into-caller
    level: may
    rules: [literal.unterminated]
    code: '{;}E 1 ;;'
    error: unterminated-readmode

  # `'` characters
  - id: literals/char
    level: must
    rules: [literal.char]
    code: "9 'q"
    stack: "[9 'q']"

  - id: literals/char-prints
    level: must
    rules: [literal.char]
    code: "'qP"
    stdout: 'q'

  - id: literals/char-takes-one-character
    level: must
    rules: [literal.char]
    code: "'12"
    stack: "['1' 2]"

  - id: literals/char-has-no-closing-quote
    level: must
    rules: [literal.char]
    code: "'a'b"
    stack: "['a' 'b']"

  - id: literals/char-of-space
    level: must
    rules: [literal.char]
    code: "' 1"
    stack: "[' ' 1]"

  - id: literals/char-of-newline-and-tab
    level: must
    rules: [literal.char]
    code: "'\no '\to"
    stack: '[10 9]'

  - id: literals/char-of-carriage-return
    level: should
    rules: [source.carriage-return]
    code: "'\ro"
    stack: '[13]'

  - id: literals/carriage-return-prints-its-code
    level: should
    rules: [source.carriage-return]
    code: "'\rop"
    stdout: '13'

  - id: literals/char-of-nul
    level: should
    rules: [source.nul]
    code: "'\0o 7"
    stack: '[0 7]'

  - id: literals/nul-prints-its-code
    level: should
    rules: [source.nul]
    code: "'\u0000op"
    stdout: '0'

  - id: literals/char-of-single-quote
    level: must
    rules: [literal.char]
    code: "''o"
    stack: '[39]'

  - id: literals/char-of-double-quote
    level: must
    rules: [literal.char]
    code: '''"o'
    stack: '[34]'

  - id: literals/char-of-other-openers
    level: must
    rules: [literal.char]
    code: "'; '{ '} '["
    stack: "[';' '{' '}' '[']"

  - id: literals/char-of-namespace-name
    level: must
    rules: [literal.char]
    code: "'#d '$1 '&2"
    stack: "['#' 13 '$' 1 '&' 2]"

  - id: literals/char-of-backslash-is-no-escape
    level: must
    rules: [literal.char]
    code: '''\n o\o'
    stack: '[10 92]'

  - id: literals/char-is-not-looked-up
    level: must
    rules: [literal.char]
    code: "'n 't 'z 'Q"
    stack: "['n' 't' 'z' 'Q']"

  - id: literals/char-at-end-of-block
    level: must
    rules: [literal.char]
    code: "{'E}E 1"
    stack: "['E' 1]"

  - id: literals/char-missing-at-end-of-program
    level: may
    rules: [literal.unterminated]
    code: "1 '"
    error: unterminated-readmode

  - id: literals/char-is-not-taken-from-caller
    level: may
    rules: [literal.unterminated]
    code: "{'}E1"
    error: unterminated-readmode

  # `"` strings
  - id: literals/string
    level: must
    rules: [literal.string]
    code: '9 "abc"'
    stack: "[9 ['a' 'b' 'c']]"

  - id: literals/string-prints
    level: must
    rules: [literal.string]
    code: '"ab"P'
    stdout: 'ab'

  - id: literals/string-empty
    level: must
    rules: [literal.string]
    code: '"" 1'
    stack: '[[] 1]'

  - id: literals/string-of-one-character-is-a-list
    level: must
    rules: [literal.string]
    code: '"a"'
    stack: "[['a']]"

  - id: literals/string-of-one-character-has-list-type
    level: must
    rules: [literal.string]
    code: '"a"Tp'
    stdout: '3'

  - id: literals/string-is-not-run
    level: must
    rules: [literal.string]
    code: '"1p"'
    stack: "[['1' 'p']]"

  - id: literals/string-keeps-spaces
    level: must
    rules: [literal.string]
    code: '" a  "'
    stack: "[[' ' 'a' ' ' ' ']]"

  - id: literals/string-spans-lines
    level: must
    rules: [literal.string]
    code: "\"a\n\tb\n\"P"
    stdout: "a\n\tb\n"
    stack: '[]'

  - id: literals/string-keeps-lone-carriage-return
    level: should
    rules: [source.carriage-return]
    code: "\"a\r\"$So"
    stack: "['a' 13]"

  - id: literals/string-keeps-nul
    level: should
    rules: [source.nul]
    code: "\"\0b\"$S\\o"
    stack: "['b' 0]"

  - id: literals/string-backslash-is-no-escape
    level: must
    rules: [literal.string]
    code: '"a\n\\\x41"P'
    stdout: 'a\n\\\x41'
    stack: '[]'

  - id: literals/string-ends-after-backslash
    level: must
    rules: [literal.string]
    code: '"a\"P 1'
    stdout: 'a\'
    stack: '[1]'

  - id: literals/string-ends-after-single-quote
    level: must
    rules: [literal.string]
    code: '"a''"P 1'
    stdout: "a'"
    stack: '[1]'

  - id: literals/string-doubled-quote-starts-another
    level: must
    rules: [literal.string]
    code: '"a""b"'
    stack: "[['a'] ['b']]"

  - id: literals/string-keeps-comment
    level: must
    rules: [literal.string]
    code: '"a;b;c;"P'
    stdout: 'a;b;c;'
    stack: '[]'

  - id: literals/string-ignores-braces
    level: must
    rules: [literal.string]
    code: '"{" "}"'
    stack: "[['{'] ['}']]"

  - id: literals/string-keeps-brackets-as-characters
    level: must
    rules: [literal.string]
    code: '"]["'
    stack: "[[']' '[']]"

  # The low byte of U+0122 is that of the quote.
  - id: literals/string-is-not-ended-by-lookalike
    level: should
    rules: [literal.string, char.code-point]
    code: '"Ģ”"P'
    stdout: 'Ģ”'
    stack: '[]'

  - id: literals/string-does-not-take-items-below
    level: must
    rules: [literal.string]
    code: '[1 "a" 2]'
    stack: "[[1 ['a'] 2]]"

  - id: literals/string-of-4096-characters
    level: must
    rules: [literal.string]
    code: '[''"] "a":$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+$+ [''"]$+E "a":$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+='
    stack: '[1]'

  - id: literals/string-unterminated
    level: may
    rules: [literal.unterminated]
    code: '"abc'
    error: unterminated-readmode

  - id: literals/string-opened-by-last-character
    level: may
    rules: [literal.unterminated]
    code: '1"'
    error: unterminated-readmode

  - id: literals/string-does-not-run-on-into-caller
    level: may
    rules: [literal.unterminated]
    code: '{"a}E ""'
    error: unterminated-readmode

  # `{` blocks
  - id: literals/block-is-a-list-of-characters
    level: must
    rules: [literal.block]
    code: '9 {1p}'
    stack: "[9 ['1' 'p']]"

  - id: literals/block-prints
    level: must
    rules: [literal.block]
    code: '{ab}P'
    stdout: 'ab'

  - id: literals/block-empty
    level: must
    rules: [literal.block]
    code: '{} 1'
    stack: '[[] 1]'

  - id: literals/block-of-one-character-is-a-list
    level: must
    rules: [literal.block]
    code: '{a}'
    stack: "[['a']]"

  - id: literals/block-keeps-whitespace
    level: must
    rules: [literal.block]
    code: "{ a\n\tb }P"
    stdout: " a\n\tb "
    stack: '[]'

  - id: literals/block-keeps-comments-and-literals
    level: must
    rules: [literal.block]
    code: '{;a; "b" ''c #d01}P'
    stdout: ';a; "b" ''c #d01'
    stack: '[]'

  - id: literals/block-holds-unknown-names
    level: must
    rules: [literal.block]
    code: '{Q$Q}P'
    stdout: 'Q$Q'
    stack: '[]'

  - id: literals/block-ends-at-its-own-brace
    level: must
    rules: [literal.block]
    code: '{a}{b}'
    stack: "[['a'] ['b']]"

  - id: literals/block-ignores-other-brackets
    level: must
    rules: [literal.block]
    code: '{[(}'
    stack: "[['[' '(']]"

  - id: literals/block-keeps-inner-braces-flat
    level: must
    rules: [literal.block-nesting, literal.block]
    code: '{a{b}c}'
    stack: "[['a' '{' 'b' '}' 'c']]"

  - id: literals/block-with-inner-block-prints
    level: must
    rules: [literal.block-nesting]
    code: '{a{b}c}P'
    stdout: 'a{b}c'

  - id: literals/block-holds-several-inner-blocks
    level: must
    rules: [literal.block-nesting]
    code: '{{a}{{b}}{}}P 1'
    stdout: '{a}{{b}}{}'
    stack: '[1]'

  - id: literals/block-nests-256-deep
    level: must
    rules: [literal.block-nesting]
    code: '"{":$+:$+:$+:$+:$+:$+:$+:$+ "{}"$+ "}":$+:$+:$+:$+:$+:$+:$+:$+$+E T'
    stack: '[3]'

  - id: literals/block-ends-at-brace-after-single-quote
    level: must
    rules: [literal.block-nesting]
    code: "{a'}P 1"
    stdout: "a'"
    stack: '[1]'

  - id: literals/block-ends-at-brace-inside-string
    level: must
    rules: [literal.block-nesting]
    code: '{"a}P 1'
    stdout: '"a'
    stack: '[1]'

  - id: literals/block-ends-at-brace-inside-comment
    level: must
    rules: [literal.block-nesting]
    code: '{;a}P 1'
    stdout: ';a'
    stack: '[1]'

  - id: literals/block-ends-at-brace-after-backslash
    level: must
    rules: [literal.block-nesting]
    code: '{a\}P 1'
    stdout: 'a\'
    stack: '[1]'

  - id: literals/block-counts-brace-after-single-quote
    level: must
    rules: [literal.block-nesting]
    code: "{'{}}P"
    stdout: "'{}"
    stack: '[]'

  - id: literals/block-counts-brace-inside-string
    level: must
    rules: [literal.block-nesting]
    code: '{"{"}}P'
    stdout: '"{"}'
    stack: '[]'

  - id: literals/block-counts-brace-inside-comment
    level: must
    rules: [literal.block-nesting]
    code: '{;{;}}P'
    stdout: ';{;}'
    stack: '[]'

  - id: literals/closing-brace-alone-is-undefined
    level: should
    rules: [name.undefined, literal.block]
    code: '{a}}'
    error: undefined-name

  - id: literals/block-unterminated
    level: may
    rules: [literal.unterminated]
    code: '{abc'
    error: unterminated-readmode

  - id: literals/block-opened-by-last-character
    level: may
    rules: [literal.unterminated]
    code: '1{'
    error: unterminated-readmode

  - id: literals/block-with-only-inner-brace-closed
    level: may
    rules: [literal.unterminated, literal.block-nesting]
    code: '{a{b}'
    error: unterminated-readmode

  - id: literals/block-does-not-run-on-into-caller
    level: may
    rules: [literal.unterminated]
    code: '"{a"E ''}'
    error: unterminated-readmode

  # #b: binary
  - id: literals/binary
    level: must
    rules: [literal.number]
    code: '9 #b1101 '
    stack: '[9 13]'

  - id: literals/decimal-prints
    level: must
    rules: [literal.number]
    code: '#d25 p'
    stdout: '25'

  - id: literals/binary-leading-zeros
    level: must
    rules: [literal.number]
    code: '#b0010 '
    stack: '[2]'

  - id: literals/binary-largest-portable
    level: must
    rules: [literal.number]
    code: '#b1111111111111111111111111111111 '
    stack: '[2147483647]'

  - id: literals/binary-ends-at-two
    level: must
    rules: [literal.number-end]
    code: '#b1021'
    stack: '[2 2 1]'

  - id: literals/binary-ends-and-prints
    level: must
    rules: [literal.number-end]
    code: '#b12pp'
    stdout: '21'

  - id: literals/binary-takes-no-prefix
    level: must
    rules: [literal.number-end]
    code: '#b0b1'
    stack: '[0 11 1]'

  - id: literals/binary-ends-with-program
    level: should
    rules: [literal.number-block-end]
    code: '#b110'
    stack: '[6]'

  - id: literals/number-at-end-of-block-prints
    level: should
    rules: [literal.number-block-end]
    code: '{#d25}Ep'
    stdout: '25'

  - id: literals/binary-without-digits
    level: should
    rules: [literal.number-empty]
    code: '#b2'
    stack: '[0 2]'

  - id: literals/binary-past-32-bits
    level: should
    rules: [number.double, literal.number]
    code: '#b100000000000000000000000000000001 '
    stack: '[4294967297]'

  # 2^54 + 3 would round up to 2^54 + 4 in one go, but each 1 is lost in turn.
  - id: literals/binary-rounds-digit-by-digit
    level: should
    rules: [literal.number-rounding]
    code: '#b1000000000000000000000000000000000000000000000000000011 #x40000000000000-'
    stack: '[0]'

  # #o: octal
  - id: literals/octal-every-digit
    level: must
    rules: [literal.number]
    code: '9 #o12345670 '
    stack: '[9 2739128]'

  - id: literals/octal-largest-portable
    level: must
    rules: [literal.number]
    code: '#o17777777777 '
    stack: '[2147483647]'

  - id: literals/octal-ends-at-eight
    level: must
    rules: [literal.number-end]
    code: '#o1781'
    stack: '[15 8 1]'

  - id: literals/octal-ends-with-program
    level: should
    rules: [literal.number-block-end]
    code: '#o755'
    stack: '[493]'

  - id: literals/octal-without-digits
    level: should
    rules: [literal.number-empty]
    code: '#o9'
    stack: '[0 9]'

  - id: literals/octal-past-32-bits
    level: should
    rules: [number.double, literal.number]
    code: '#o40000000001 '
    stack: '[4294967297]'

  # #d: decimal
  - id: literals/decimal-every-digit
    level: must
    rules: [literal.number]
    code: '9 #d1234567890 '
    stack: '[9 1234567890]'

  - id: literals/decimal-zero
    level: must
    rules: [literal.number]
    code: '#d0 '
    stack: '[0]'

  - id: literals/number-without-digits-prints-zero
    level: should
    rules: [literal.number-empty]
    code: '#d p'
    stdout: '0'

  - id: literals/decimal-leading-zero-is-not-octal
    level: must
    rules: [literal.number]
    code: '#d010 #d09 '
    stack: '[10 9]'

  - id: literals/decimal-many-leading-zeros
    level: must
    rules: [literal.number]
    code: '#d0000000000000000000000000000000000000000000000000000000000000000000000000000000042 '
    stack: '[42]'

  - id: literals/decimal-ends-at-space
    level: must
    rules: [literal.number-end]
    code: '#d12 3pp'
    stdout: '312'

  - id: literals/decimal-ends-at-a
    level: must
    rules: [literal.number-end]
    code: '#d19a1'
    stack: '[19 10 1]'

  - id: literals/decimal-takes-no-exponent
    level: must
    rules: [literal.number-end]
    code: '#d2e3'
    stack: '[2 14 3]'

  - id: literals/decimal-takes-no-hex-prefix
    level: must
    rules: [literal.number-end]
    code: '9 #d0x12'
    stack: '[9 1 2]'

  - id: literals/decimal-takes-no-point
    level: must
    rules: [literal.number-end]
    code: '7"."S #d12.5'
    stack: '[12 7 5]'

  - id: literals/decimal-takes-no-underscore
    level: must
    rules: [literal.number-end]
    code: '7"_"S #d12_5'
    stack: '[12 7 5]'

  # An Arabic-Indic three and a full-width one.
  - id: literals/decimal-takes-no-other-script
    level: should
    rules: [literal.number-end, char.code-point]
    code: "7\"\u0663\"S 8\"\uFF11\"S #d12\u0663 #d12\uFF11"
    stack: '[12 7 12 8]'

  - id: literals/decimal-ends-with-program
    level: should
    rules: [literal.number-block-end]
    code: '#d25'
    stack: '[25]'

  - id: literals/decimal-without-digits
    level: should
    rules: [literal.number-empty]
    code: '#da'
    stack: '[0 10]'

  - id: literals/decimal-does-not-skip-space
    level: should
    rules: [literal.number-empty]
    code: '#d 12'
    stack: '[0 1 2]'

  - id: literals/decimal-takes-no-minus-sign
    level: should
    rules: [literal.number-empty]
    code: '9 #d-5'
    stack: '[9 5]'

  - id: literals/decimal-takes-no-plus-sign
    level: should
    rules: [literal.number-empty]
    code: '9 #d+12'
    stack: '[9 1 2]'

  - id: literals/decimal-is-exact-below-53-bits
    level: should
    rules: [number.double, literal.number]
    code: '#d9007199254740991 '
    stack: '[9007199254740991]'

  - id: literals/decimal-rounds-past-53-bits
    level: should
    rules: [literal.number-rounding]
    code: '#d9007199254740993 '
    stack: '[9007199254740992]'

  # Read in one go, as strtod does, this is 90071992547409940.
  - id: literals/decimal-rounds-digit-by-digit
    level: should
    rules: [literal.number-rounding]
    code: '#d90071992547409931 '
    stack: '[90071992547409920]'

  # A fused multiply-add gives 72057594037927950.
  - id: literals/decimal-rounds-product-before-adding-digit
    level: should
    rules: [literal.number-rounding]
    code: '#d72057594037927958 '
    stack: '[72057594037927970]'

  - id: literals/decimal-overflows-to-infinity
    level: should
    rules: [literal.number-rounding, number.double]
    code: '"#d1" "0":$+:$+:$+:$+:$+:$+:$+:$+:$+$+ " "$+E '
    stack: '[Infinity]'

  # #x: hexadecimal
  - id: literals/hex-every-numeral
    level: must
    rules: [literal.number]
    code: '9 #x1234567 #x890 '
    stack: '[9 19088743 2192]'

  - id: literals/hex-every-letter
    level: must
    rules: [literal.number]
    code: '#xabcdef '
    stack: '[11259375]'

  - id: literals/hex-largest-portable
    level: must
    rules: [literal.number]
    code: '#x7fffffff '
    stack: '[2147483647]'

  - id: literals/hex-ends-at-g
    level: must
    rules: [literal.number-end]
    features: [input]
    code: '"g"&x 7"g"S #x1fg1'
    stack: '[31 7 1]'

  - id: literals/hex-takes-no-prefix
    level: must
    rules: [literal.number-end]
    code: '9 #x0x1f'
    stack: '[9 1 15]'

  - id: literals/hex-takes-no-binary-exponent
    level: must
    rules: [literal.number-end]
    code: '#x1fp2'
    stdout: '31'
    stack: '[2]'

  - id: literals/hex-ends-with-program
    level: should
    rules: [literal.number-block-end]
    code: '#xfe'
    stack: '[254]'

  - id: literals/hex-without-digits
    level: should
    rules: [literal.number-empty]
    code: '#xz'
    stack: '[0 []]'

  - id: literals/hex-ends-at-capital
    level: should
    rules: [literal.number-lower-case]
    code: '5 6 7 #x02D'
    stack: '[6 7 5]'

  - id: literals/capital-ends-number-and-prints
    level: should
    rules: [literal.number-lower-case]
    code: '#z1P'
    stdout: '1'

  - id: literals/hex-of-capitals-has-no-digits
    level: should
    rules: [literal.number-lower-case, literal.number-empty]
    code: '7"A"S #xAA'
    stack: '[0 7 7]'

  - id: literals/hex-is-not-signed-32-bit
    level: should
    rules: [number.double, literal.number]
    code: '#xffffffff '
    stack: '[4294967295]'

  - id: literals/hex-past-64-bits
    level: should
    rules: [literal.number-rounding]
    code: '#x10000000000000001 '
    stack: '[18446744073709552000]'

  # 2^57 + 17 would round up to 2^57 + 32 in one go, but each 1 is lost in turn.
  - id: literals/hex-rounds-digit-by-digit
    level: should
    rules: [literal.number-rounding]
    code: '#x200000000000011 #x200000000000000-'
    stack: '[0]'

  # #z: base 36
  - id: literals/base-36
    level: must
    rules: [literal.number]
    code: '9 #z1z '
    stack: '[9 71]'

  - id: literals/base-36-every-numeral
    level: must
    rules: [literal.number]
    code: '#z12345 #z67890 '
    stack: '[1776965 10414980]'

  - id: literals/base-36-every-letter
    level: must
    rules: [literal.number]
    code: '#zabcde #zfghij #zklmno #zpqrst #zuvwxyz '
    stack: '[17325410 25963435 34601460 43239485 1867590395]'

  - id: literals/base-36-swallows-operator-letters
    level: must
    rules: [literal.number]
    code: '9 #z1p #z1x '
    stack: '[9 61 69]'

  - id: literals/base-36-largest-portable
    level: must
    rules: [literal.number]
    code: '#zzik0zj '
    stack: '[2147483647]'

  - id: literals/base-36-ends-just-below-zero
    level: must
    rules: [literal.number-end]
    code: '#d70 #zz/'
    stack: '[2]'

  - id: literals/base-36-ends-just-above-nine
    level: must
    rules: [literal.number-end]
    code: '#z19:'
    stack: '[45 45]'

  - id: literals/base-36-ends-just-below-a
    level: must
    rules: [literal.number-end]
    code: '7"`"S #za`'
    stack: '[10 7]'

  - id: literals/base-36-ends-just-above-z
    level: must
    rules: [literal.number-end]
    code: '#zz{a}'
    stack: "[35 ['a']]"

  # The low byte of U+0161 is that of `a`.
  - id: literals/base-36-takes-no-accented-letter
    level: should
    rules: [literal.number-end, char.code-point]
    code: '7"é"S 8"š"S #zaé #zaš'
    stack: '[10 7 10 8]'

  - id: literals/base-36-ends-with-program
    level: should
    rules: [literal.number-block-end]
    code: '#zzz'
    stack: '[1295]'

  - id: literals/base-36-without-digits
    level: should
    rules: [literal.number-empty]
    code: "#z'a"
    stack: "[0 'a']"

  - id: literals/base-36-ends-at-capital
    level: should
    rules: [literal.number-lower-case]
    code: '#z10P 7'
    stdout: '36'
    stack: '[7]'

  - id: literals/base-36-past-32-bits
    level: should
    rules: [number.double, literal.number]
    code: '#zzzzzzzz '
    stack: '[78364164095]'

  # What ends a number
  - id: literals/number-is-pushed-before-closing-operator-runs
    level: must
    rules: [literal.number-end]
    code: '#d25p'
    stdout: '25'
    stack: '[]'

  - id: literals/number-closer-runs-once
    level: must
    rules: [literal.number-end]
    code: '#d12~'
    stack: '[-12]'

  - id: literals/number-ends-at-newline-and-tab
    level: must
    rules: [literal.number-end]
    code: "#d12\n3 #d45\t6"
    stack: '[12 3 45 6]'

  - id: literals/number-ends-at-another-number
    level: must
    rules: [literal.number-end]
    code: '#d12#x12#b11#o12#z12 '
    stack: '[12 18 3 10 38]'

  - id: literals/number-ends-at-string-and-char
    level: must
    rules: [literal.number-end]
    code: '#d12"34"#d45''6'
    stack: "[12 ['3' '4'] 45 '6']"

  - id: literals/number-does-not-resume-after-comment
    level: must
    rules: [literal.number-end]
    code: '#d12;;3'
    stack: '[12 3]'

  - id: literals/number-ends-at-bracket
    level: must
    rules: [literal.number-end]
    code: '[#d12]'
    stack: '[[12]]'

  - id: literals/number-ends-at-two-character-name
    level: must
    rules: [literal.number-end]
    code: '7 #d1$G'
    stack: '[[7]]'

  - id: literals/number-ends-at-last-character-of-block
    level: must
    rules: [literal.number-end]
    code: '{#d12:}E 3'
    stack: '[12 12 3]'

  - id: literals/number-digits-are-not-looked-up
    level: must
    rules: [literal.number, name.any-entry]
    code: '"1"&x 7"1"S #d11 1'
    stack: '[11 7]'

  - id: literals/number-ends-at-nul
    level: should
    rules: [literal.number-end, blank.rare]
    code: "#d12\03"
    stack: '[12 3]'

  - id: literals/number-closer-may-be-undefined
    level: should
    rules: [name.undefined, literal.number-end]
    code: '#d12Q'
    error: undefined-name

  - id: literals/number-does-not-run-on-into-caller
    level: should
    rules: [literal.number-block-end]
    code: '{#d12}E3'
    stack: '[12 3]'

  - id: literals/number-without-digits-at-end-of-block
    level: should
    rules: [literal.number-empty, literal.number-block-end]
    code: '{#x}Ef #b'
    stack: '[0 15 0]'

  - id: literals/number-does-not-run-on-into-delayed-block
    level: should
    rules: [literal.number-block-end, delay.under]
    code: '{{3}&D #d12}E 4'
    stack: '[12 3 4]'
