# Characters and their code points.
format: 1
language: res
cases:
  # k: from a code point
  - id: characters/chr
    level: must
    rules: [char.from-code]
    code: '9 #d65k'
    stack: "[9 'A']"

  - id: characters/chr-prints
    level: must
    rules: [char.from-code]
    code: '8 8*kP'
    stdout: '@'

  - id: characters/chr-makes-a-character-not-a-string
    level: must
    rules: [char.from-code]
    code: '#d65kT'
    stack: '[2]'

  - id: characters/chr-of-first-and-last-printable-ascii
    level: must
    rules: [char.from-code]
    code: '#d32k #d126k'
    stack: "[' ' '~']"

  - id: characters/chr-of-zero
    level: must
    rules: [char.from-code]
    code: '0k:T\o'
    stack: '[2 0]'

  - id: characters/chr-of-computed-number
    level: must
    rules: [char.from-code]
    code: '#d132 2/k'
    stack: "['B']"

  - id: characters/chr-either-side-of-ascii-limit
    level: should
    rules: [char.code-point, char.from-code]
    code: '#x7fkP #x80kP'
    stdout: "\u007F\u0080"
    stack: '[]'

  - id: characters/chr-either-side-of-latin-1-limit
    level: should
    rules: [char.code-point, char.from-code]
    code: '#xffkP #x100kP'
    stdout: 'ÿĀ'
    stack: '[]'

  - id: characters/chr-either-side-of-two-byte-limit
    level: should
    rules: [char.code-point, char.from-code]
    code: '#x7ffkP #x800kP'
    stdout: '߿ࠀ'
    stack: '[]'

  - id: characters/chr-either-side-of-surrogates
    level: should
    rules: [char.code-point, char.from-code]
    code: '#xd7ffkP #xe000kP'
    stdout: "\uD7FF\uE000"
    stack: '[]'

  - id: characters/chr-of-replacement-character
    level: should
    rules: [char.code-point, char.from-code]
    code: '#xfffdko'
    stack: '[65533]'

  - id: characters/chr-of-noncharacters
    level: should
    rules: [char.code-point, char.from-code]
    code: '#xfffeko #xffffko'
    stack: '[65534 65535]'

  - id: characters/chr-of-first-astral
    level: should
    rules: [char.astral, char.from-code]
    features: [astral]
    code: '#x10000kP'
    stdout: "\U00010000"
    stack: '[]'

  - id: characters/chr-of-last-code-point
    level: should
    rules: [char.astral, char.from-code]
    features: [astral]
    code: '#x10ffffko'
    stack: '[1114111]'

  - id: characters/chr-of-astral-is-not-cut-to-16-bits
    level: should
    rules: [char.astral, char.from-code]
    features: [astral]
    code: "#x10041k 'A="
    stack: '[0]'

  - id: characters/chr-of-astral-equals-its-literal
    level: should
    rules: [char.astral, char.from-code]
    features: [astral]
    code: "#x1f600k '\U0001F600="
    stack: '[1]'

  - id: characters/chr-of-negative-zero-is-nul
    level: should
    rules: [char.from-code, number.double]
    code: '0~k 0k='
    stack: '[1]'

  - id: characters/chr-of-whole-sum-of-fractions
    level: should
    rules: [char.from-code, number.double]
    code: '#d129 2/ 1 2/+k'
    stack: "['A']"

  - id: characters/chr-rejects-negative
    level: may
    rules: [char.scalar-only]
    code: '1~k'
    error: bad-value

  - id: characters/chr-rejects-fraction
    level: may
    rules: [char.scalar-only]
    code: '#d131 2/k'
    error: bad-value

  - id: characters/chr-rejects-first-surrogate
    level: may
    rules: [char.scalar-only]
    code: '#xd800kx'
    error: bad-value

  - id: characters/chr-rejects-last-surrogate
    level: may
    rules: [char.scalar-only]
    code: '#xdfffkx'
    error: bad-value

  - id: characters/chr-rejects-first-past-unicode
    level: may
    rules: [char.scalar-only]
    code: '#x110000kx'
    error: bad-value

  - id: characters/chr-does-not-wrap-at-32-bits
    level: may
    rules: [char.scalar-only]
    code: '#x100000041k'
    error: bad-value

  - id: characters/chr-rejects-infinity
    level: may
    rules: [char.scalar-only]
    code: '1 0/k'
    error: bad-value

  - id: characters/chr-rejects-nan
    level: may
    rules: [char.scalar-only]
    code: '0 0/k'
    error: bad-value

  - id: characters/chr-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'k'
    error: stack-underflow

  - id: characters/chr-rejects-bookend
    level: should
    rules: [error.type]
    code: '[ k'
    error: type-error

  - id: characters/chr-rejects-character
    level: should
    rules: [error.type]
    code: "'1 k"
    error: type-error

  - id: characters/chr-rejects-list
    level: should
    rules: [error.type]
    code: '[1] k'
    error: type-error

  # o: to a code point
  - id: characters/ord
    level: must
    rules: [char.to-code]
    code: "9 'Ao"
    stack: '[9 65]'

  - id: characters/ord-prints
    level: must
    rules: [char.to-code]
    code: "'Aop"
    stdout: '65'

  - id: characters/ord-of-digit-is-its-code
    level: must
    rules: [char.to-code]
    code: "'7o"
    stack: '[55]'

  - id: characters/ord-is-usable-in-arithmetic
    level: must
    rules: [char.to-code, char.from-code]
    code: "'ao 2+k"
    stack: "['c']"

  - id: characters/ord-of-two-byte-character
    level: should
    rules: [char.code-point, char.to-code]
    code: "'éo 'λo"
    stack: '[233 955]'

  - id: characters/two-byte-character-prints-its-code
    level: should
    rules: [char.code-point]
    code: "'éop"
    stdout: '233'

  - id: characters/ord-of-three-byte-character
    level: should
    rules: [char.code-point, char.to-code]
    code: "'€o"
    stack: '[8364]'

  - id: characters/ord-is-not-signed-16-bit
    level: should
    rules: [char.code-point, char.to-code]
    code: "'語o"
    stack: '[35486]'

  - id: characters/ord-of-astral-character
    level: should
    rules: [char.astral, char.to-code]
    features: [astral]
    code: "'\U0001F600o"
    stack: '[128512]'

  - id: characters/ord-of-item-taken-from-string
    level: must
    rules: [char.to-code]
    code: '"xy"$So\o'
    stack: '[121 120]'

  - id: characters/ord-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'o'
    error: stack-underflow

  - id: characters/ord-rejects-bookend
    level: should
    rules: [error.type]
    code: '[ o'
    error: type-error

  - id: characters/ord-rejects-number
    level: should
    rules: [error.type]
    code: '1 o'
    error: type-error

  - id: characters/ord-rejects-list
    level: should
    rules: [error.type]
    code: '[1] o'
    error: type-error

  - id: characters/ord-rejects-one-character-string
    level: should
    rules: [error.type]
    code: '"a"o'
    error: type-error

  # n and t
  - id: characters/newline-is-code-ten
    level: must
    rules: [char.constant]
    code: '9 no'
    stack: '[9 10]'

  - id: characters/newline-and-tab-print-their-codes
    level: must
    rules: [char.constant]
    code: 'noptop'
    stdout: '109'

  - id: characters/tab-is-code-nine
    level: must
    rules: [char.constant]
    code: '7 to'
    stack: '[7 9]'

  - id: characters/newline-and-tab-are-characters
    level: must
    rules: [char.constant]
    code: 'nT tT'
    stack: '[2 2]'

  - id: characters/newline-prints-as-line-feed-alone
    level: must
    rules: [char.constant]
    code: "'aP nP 'bP"
    stdout: "a\nb"
    stack: '[]'

  - id: characters/tab-prints-as-tab
    level: must
    rules: [char.constant]
    code: "'aP tP 'bP"
    stdout: "a\tb"
    stack: '[]'

  # Source text is read by code point
  - id: characters/string-has-one-item-per-code-point
    level: should
    rules: [char.code-point]
    code: '"é€"$So\o'
    stack: '[8364 233]'

  - id: characters/combining-mark-is-its-own-character
    level: should
    rules: [char.code-point]
    code: "\"e\u0301\"$So\\o"
    stack: '[769 101]'

  - id: characters/source-is-not-normalised
    level: should
    rules: [char.code-point]
    code: "'\u212Bo"
    stack: '[8491]'

  - id: characters/byte-order-mark-inside-string-is-kept
    level: should
    rules: [char.code-point]
    code: "\"\uFEFF\"$So"
    stack: '[65279]'

  - id: characters/unicode-line-breaks-are-not-newlines
    level: should
    rules: [char.code-point]
    code: "'\u0085o '\u2028o '\u2029o"
    stack: '[133 8232 8233]'

  - id: characters/slice-counts-code-points-not-bytes
    level: should
    rules: [char.code-point, slice.split]
    code: '"é€é€"2$/ P''-PP'
    stdout: 'é€-é€'
    stack: '[]'

  - id: characters/string-holds-astral-as-one-item
    level: should
    rules: [char.astral]
    features: [astral]
    code: "\"a\U0001F600\"$So\\o"
    stack: '[128512 97]'

  - id: characters/block-holds-astral-as-one-item
    level: should
    rules: [char.astral]
    features: [astral]
    code: "9 {\U0001D11E}$So"
    stack: '[9 119070]'

  - id: characters/flag-is-two-characters
    level: should
    rules: [char.astral]
    features: [astral]
    code: "\"\U0001F1F3\U0001F1F4\"$So\\o"
    stack: '[127476 127475]'

  - id: characters/slice-counts-astral-once
    level: should
    rules: [char.astral, slice.split]
    features: [astral]
    code: "\"\U0001F600a\U0001F600a\"2$/="
    stack: '[1]'

  - id: characters/code-after-astral-is-read-in-step
    level: should
    rules: [char.astral, block.exec]
    features: [astral]
    code: "{'\U0001F600x 7}E 8"
    stack: '[7 8]'

  # A lone character serves as a string
  - id: characters/character-runs-as-block
    level: must
    rules: [value.char-as-string, block.exec]
    code: "'7E 8"
    stack: '[7 8]'

  - id: characters/lone-character-runs-and-prints
    level: must
    rules: [value.char-as-string]
    code: "7'pE8p"
    stdout: '78'

  - id: characters/character-serves-as-operator-code
    level: must
    rules: [value.char-as-string, define.operator]
    code: '''+"Q"&O 3 4Q 9'
    stack: '[7 9]'
