# Reading standard input with `g` and `G`.
format: 1
language: res
cases:
  # g: one character
  - id: input/char
    level: must
    rules: [input.char]
    features: [input]
    code: '9 g'
    stdin: 'a'
    stack: "[9 'a']"

  - id: input/char-prints
    level: must
    rules: [input.char]
    features: [input]
    code: 'gP'
    stdin: 'a'
    stdout: 'a'

  - id: input/chars-come-in-order
    level: must
    rules: [input.char]
    features: [input]
    code: 'ggg'
    stdin: 'abc'
    stack: "['a' 'b' 'c']"

  - id: input/char-leaves-the-rest-unread
    level: must
    rules: [input.char]
    features: [input]
    code: 'g'
    stdin: 'xyz'
    stack: "['x']"

  - id: input/char-digit-is-not-a-number
    level: must
    rules: [input.char]
    features: [input]
    code: 'g'
    stdin: '42'
    stack: "['4']"

  - id: input/char-does-not-skip-whitespace
    level: must
    rules: [input.char]
    features: [input]
    code: 'go go go'
    stdin: " \ta"
    stack: '[32 9 97]'

  - id: input/char-reads-newline
    level: must
    rules: [input.char]
    features: [input]
    code: 'g go g'
    stdin: "a\nb"
    stack: "['a' 10 'b']"

  - id: input/char-does-not-translate-line-endings
    level: may
    rules: [input.controls]
    features: [input]
    code: 'go go go g'
    stdin: "\r\n\ra"
    stack: "[13 10 13 'a']"

  - id: input/carriage-return-prints-its-code
    level: may
    rules: [input.controls]
    features: [input]
    code: 'gop'
    stdin: "\r"
    stdout: '13'

  - id: input/char-reads-nul
    level: may
    rules: [input.controls]
    features: [input]
    code: 'go g'
    stdin: "\0a"
    stack: "[0 'a']"

  - id: input/char-reads-end-of-file-controls
    level: may
    rules: [input.controls]
    features: [input]
    code: 'go go g'
    stdin: "\u0004\u001Aa"
    stack: "[4 26 'a']"

  - id: input/char-decodes-utf-8
    level: should
    rules: [char.code-point, input.char]
    features: [input]
    code: 'go go g'
    stdin: 'é€a'
    stack: "[233 8364 'a']"

  - id: input/char-255-is-not-end-of-input
    level: should
    rules: [char.code-point, input.char]
    features: [input]
    code: 'go'
    stdin: 'ÿ'
    stack: '[255]'

  - id: input/char-reads-combining-mark-apart
    level: should
    rules: [char.code-point, input.char]
    features: [input]
    code: 'g go'
    stdin: "e\u0301"
    stack: "['e' 769]"

  - id: input/char-reads-byte-order-mark-in-the-middle
    level: should
    rules: [char.code-point, input.char]
    features: [input]
    code: 'g go'
    stdin: "a\uFEFF"
    stack: "['a' 65279]"

  - id: input/char-reads-astral-whole
    level: should
    rules: [char.astral, input.char]
    features: [input, astral]
    code: 'go g'
    stdin: "\U0001F600a"
    stack: "[128512 'a']"

  - id: input/char-reads-edges-of-each-utf-8-length
    level: should
    rules: [char.code-point, input.char]
    features: [input]
    code: 'go go go go go'
    stdin: !!binary f8KA37/goIDvv78=  # 7F C2 80 DF BF E0 A0 80 EF BF BF
    stack: '[127 128 2047 2048 65535]'

  - id: input/char-reads-either-side-of-surrogates
    level: should
    rules: [char.code-point, input.char]
    features: [input]
    code: 'go go'
    stdin: !!binary 7Z+/7oCA  # ED 9F BF EE 80 80
    stack: '[55295 57344]'

  - id: input/char-reads-first-and-last-astral
    level: should
    rules: [char.astral, input.char]
    features: [input, astral]
    code: 'go go'
    stdin: !!binary 8JCAgPSPv78=  # F0 90 80 80 F4 8F BF BF
    stack: '[65536 1114111]'

  - id: input/char-goes-to-current-stack
    level: must
    rules: [input.char, stacks.enter]
    features: [input]
    code: '9 z(gg)'
    stdin: 'ab'
    stack: "[9 ['a' 'b']]"

  - id: input/char-position-is-shared-by-blocks
    level: must
    rules: [input.char, block.exec]
    features: [input]
    code: 'g {g}E g'
    stdin: 'abc'
    stack: "['a' 'b' 'c']"

  - id: input/char-between-prints
    level: must
    rules: [input.char]
    features: [input]
    code: "'>P gP '>P gP"
    stdin: 'ab'
    stdout: '>a>b'
    stack: '[]'

  # G: one line
  - id: input/line-without-ending
    level: must
    rules: [input.line]
    features: [input]
    code: '9 G'
    stdin: 'abc'
    stack: "[9 ['a' 'b' 'c']]"

  - id: input/line-prints
    level: must
    rules: [input.line]
    features: [input]
    code: 'GP'
    stdin: 'ab'
    stdout: 'ab'

  - id: input/line-stops-at-newline
    level: may
    rules: [input.line-ending, input.line]
    features: [input]
    code: 'Gx Gx GP'
    stdin: "one\ntwo\nthree"
    stdout: 'three'
    stack: '[]'

  - id: input/line-prints-without-ending
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'GP'
    stdin: "ab\n"
    stdout: 'ab'

  - id: input/line-of-one-character-is-a-list
    level: must
    rules: [input.line]
    features: [input]
    code: 'G'
    stdin: '7'
    stack: "[['7']]"

  - id: input/line-is-not-trimmed-or-split
    level: must
    rules: [input.line]
    features: [input]
    code: 'GP'
    stdin: " \ta b\t "
    stdout: " \ta b\t "
    stack: '[]'

  - id: input/line-has-no-escapes
    level: must
    rules: [input.line]
    features: [input]
    code: 'GP'
    stdin: '"a\n"\'
    stdout: '"a\n"\'
    stack: '[]'

  - id: input/line-goes-on-after-nul
    level: may
    rules: [input.controls]
    features: [input]
    code: 'G$S\o'
    stdin: "a\0b"
    stack: "['a' 'b' 0]"

  - id: input/line-decodes-utf-8
    level: should
    rules: [char.code-point, input.line]
    features: [input]
    code: 'G$So\o'
    stdin: 'é€'
    stack: '[8364 233]'

  - id: input/line-reads-astral-whole
    level: should
    rules: [char.astral, input.line]
    features: [input, astral]
    code: 'G$So'
    stdin: "a\U0001F600"
    stack: "['a' 128512]"

  - id: input/line-starts-where-char-stopped
    level: must
    rules: [input.line, input.char]
    features: [input]
    code: 'g G'
    stdin: 'abc'
    stack: "['a' ['b' 'c']]"

  - id: input/line-runs-as-code
    level: must
    rules: [input.line, block.exec]
    features: [input]
    code: 'GE 9'
    stdin: '3 4+'
    stack: '[7 9]'

  - id: input/line-of-2048-characters
    level: must
    rules: [input.line]
    features: [input]
    code: 'G "a":$+:$+:$+:$+:$+:$+:$+:$+:$+:$+:$+='
    stdin: 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'
    stack: '[1]'

  # Line endings
  - id: input/line-drops-line-feed
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'G'
    stdin: "ab\n"
    stack: "[['a' 'b']]"

  - id: input/lines-come-in-order
    level: may
    rules: [input.line-ending, input.line]
    features: [input]
    code: 'GGG'
    stdin: "a\nbc\nd"
    stack: "[['a'] ['b' 'c'] ['d']]"

  - id: input/line-drops-carriage-return-and-line-feed
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'GG'
    stdin: "a\r\nb\r\n"
    stack: "[['a'] ['b']]"

  - id: input/empty-lines-are-empty-lists
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'GGG'
    stdin: "\n\r\na\n"
    stack: "[[] [] ['a']]"

  - id: input/line-keeps-spaces-before-ending
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'G'
    stdin: "a \n"
    stack: "[['a' ' ']]"

  - id: input/line-drops-only-one-carriage-return
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'G(o)'
    stdin: "a\r\r\n"
    stack: "[['a' 13]]"

  - id: input/line-is-not-ended-by-lone-carriage-return
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'G(\o\)'
    stdin: "a\rb\n"
    stack: "[['a' 13 'b']]"

  - id: input/line-keeps-carriage-return-at-end-of-input
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'G(o)'
    stdin: "a\r"
    stack: "[['a' 13]]"

  - id: input/line-leaves-carriage-return-after-line-feed
    level: may
    rules: [input.line-ending]
    features: [input]
    code: 'G go'
    stdin: "a\n\r"
    stack: "[['a'] 13]"

  - id: input/line-is-not-ended-by-other-separators
    level: may
    rules: [input.line-ending, input.line]
    features: [input]
    code: 'GP'
    stdin: "a\u000B\u000C\u0085\u2028\u2029b\nc"
    stdout: "a\u000B\u000C\u0085\u2028\u2029b"
    stack: '[]'

  - id: input/char-starts-after-line-ending
    level: may
    rules: [input.line-ending, input.char]
    features: [input]
    code: 'G g'
    stdin: "a\nbc"
    stack: "[['a'] 'b']"

  - id: input/line-is-empty-when-char-stopped-at-ending
    level: may
    rules: [input.line-ending, input.char]
    features: [input]
    code: 'g G G'
    stdin: "a\nb\n"
    stack: "['a' [] ['b']]"

  - id: input/line-ending-split-by-char
    level: may
    rules: [input.line-ending, input.char]
    features: [input]
    code: 'go G G'
    stdin: "\r\nb\n"
    stack: "[13 [] ['b']]"

  # The end of input
  - id: input/char-at-end-is-bookend
    level: may
    rules: [input.end]
    features: [input]
    code: '9 gT'
    stdin: ''
    stack: '[9 0]'

  - id: input/end-has-type-zero
    level: may
    rules: [input.end]
    features: [input]
    code: 'gTp'
    stdout: '0'

  - id: input/line-at-end-is-bookend
    level: may
    rules: [input.end]
    features: [input]
    code: '9 GT'
    stdin: ''
    stack: '[9 0]'

  - id: input/char-after-the-last-is-bookend
    level: may
    rules: [input.end]
    features: [input]
    code: 'g gT'
    stdin: 'a'
    stack: "['a' 0]"

  - id: input/no-empty-line-follows-final-line-feed
    level: may
    rules: [input.end]
    features: [input]
    code: 'G GT'
    stdin: "a\n"
    stack: "[['a'] 0]"

  - id: input/no-line-feed-is-added-to-last-line
    level: may
    rules: [input.end]
    features: [input]
    code: 'G gT'
    stdin: 'a'
    stack: "[['a'] 0]"

  - id: input/end-can-be-read-again
    level: may
    rules: [input.end]
    features: [input]
    code: 'gT GT gT GT'
    stdin: ''
    stack: '[0 0 0 0]'

  - id: input/end-works-as-a-bookend
    level: may
    rules: [input.end, list.make]
    features: [input]
    code: '9 g 1 2]'
    stdin: ''
    stack: '[9 [1 2]]'

  - id: input/copy-input-until-end
    level: may
    rules: [input.end, input.char]
    features: [input]
    code: '{g:T {PL} {x}?E}"L"&O L '
    stdin: "one\r\n\0é\n"
    stdout: "one\r\n\0é\n"
    stack: '[]'

  - id: input/count-lines-until-end
    level: may
    rules: [input.end, input.line]
    features: [input]
    code: '{GT {1+L} {}?E}"L"&O 0L '
    stdin: "a\n\nb\r\nc"
    stack: '[4]'

  # Bytes that are not UTF-8
  - id: input/invalid-byte-is-replaced
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go g'
    stdin: !!binary /2E=  # FF 61
    stack: "[65533 'a']"

  - id: input/invalid-byte-prints-its-code
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'gop'
    stdin: !!binary /w==
    stdout: '65533'

  - id: input/stray-continuation-bytes-are-each-replaced
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go go g'
    stdin: !!binary gL9h  # 80 BF 61
    stack: "[65533 65533 'a']"

  - id: input/lead-byte-does-not-swallow-ascii
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go g'
    stdin: !!binary w2E=  # C3 61
    stack: "[65533 'a']"

  - id: input/lead-byte-does-not-swallow-next-sequence
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go go'
    stdin: !!binary w8Op  # C3 C3 A9
    stack: '[65533 233]'

  # Decoders that replace a whole broken prefix at once give one U+FFFD here.
  - id: input/cut-sequence-is-replaced-byte-by-byte
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go go g'
    stdin: !!binary 4oJh  # E2 82 61
    stack: "[65533 65533 'a']"

  - id: input/sequence-cut-by-end-of-input
    level: may
    rules: [input.invalid-byte, input.end]
    features: [input]
    code: 'go go go gT'
    stdin: !!binary 8J+Y  # F0 9F 98
    stack: '[65533 65533 65533 0]'

  - id: input/overlong-two-byte-form-is-replaced
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go go g'
    stdin: !!binary wIBh  # C0 80 61
    stack: "[65533 65533 'a']"

  - id: input/overlong-three-byte-form-is-replaced
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go go go g'
    stdin: !!binary 4J+/YQ==  # E0 9F BF 61
    stack: "[65533 65533 65533 'a']"

  - id: input/encoded-surrogate-is-replaced
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go go go g'
    stdin: !!binary 7aCAYQ==  # ED A0 80 61
    stack: "[65533 65533 65533 'a']"

  - id: input/sequence-past-unicode-is-replaced
    level: may
    rules: [input.invalid-byte]
    features: [input]
    code: 'go go go go g'
    stdin: !!binary 9JCAgGE=  # F4 90 80 80 61
    stack: "[65533 65533 65533 65533 'a']"

  - id: input/invalid-byte-in-line-spares-the-ending
    level: may
    rules: [input.invalid-byte, input.line]
    features: [input]
    code: 'G(o) G'
    stdin: !!binary YekKYg==  # 61 E9 0A 62
    stack: "[['a' 65533] ['b']]"
