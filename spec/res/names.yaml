# Reading code: how names are looked up, the whitespace entries, and redefinition while a program runs.
format: 1
language: res
cases:
  # Lookup
  - id: names/two-characters
    level: must
    rules: [name.nested]
    code: '7"QA"S QA'
    stack: '[7]'
  - id: names/two-characters-print
    level: must
    rules: [name.nested]
    code: '7"QA"SQAp'
    stdout: '7'
  - id: names/need-no-separator
    level: must
    rules: [name.nested]
    code: '1"QA"S 2"QB"S QAQBQA3'
    stack: '[1 2 1 3]'
  - id: names/inner-character-hides-root-entry
    level: must
    rules: [name.nested]
    code: '7"Q+"S 1 2Q+'
    stack: '[1 2 7]'
  - id: names/inner-quote-opens-no-literal
    level: must
    rules: [name.nested]
    code: '7"Q''"S 8"Q;"S Q''Q;1'
    stack: '[7 8 1]'
  - id: names/inner-digit-is-no-number
    level: must
    rules: [name.nested]
    code: '7"Q1"S Q12'
    stack: '[7 2]'
  - id: names/case-matters
    level: must
    rules: [name.data]
    code: '1"q"S 2"Q"S qQ'
    stack: '[1 2]'
  - id: names/data-prints-each-time
    level: must
    rules: [name.data]
    code: '7"Q"SQpQp'
    stdout: '77'
  - id: names/added-to-default-namespaces
    level: must
    rules: [name.nested]
    code: '1"#Q"S 2"$Q"S 3"&Q"S #Q$Q&Q #d12 z$S'
    stack: '[1 2 3 12]'
  - id: names/data-is-not-used-up
    level: must
    rules: [name.data]
    code: '7"Q"S QQQ'
    stack: '[7 7 7]'
  - id: names/stored-code-is-pushed-not-run
    level: must
    rules: [name.data]
    code: '{1p}"Q"S Q'
    stack: '[[''1'' ''p'']]'
  - id: names/beyond-ascii
    level: should
    rules: [char.code-point, name.data]
    code: '7"é"S é'
    stack: '[7]'
  - id: names/sharing-first-byte
    level: should
    rules: [char.code-point, name.data]
    code: '1"é"S 2"è"S éè'
    stack: '[1 2]'
  - id: names/sharing-low-byte-with-default
    level: should
    rules: [char.code-point, name.data]
    code: '7"ī"S 1 2+ī'
    stack: '[3 7]'
  - id: names/nested-beyond-ascii
    level: should
    rules: [char.code-point, name.nested]
    code: '1"λ→"S 2"λ←"S λ←λ→'
    stack: '[2 1]'
  - id: names/combining-mark-is-own-name
    level: should
    rules: [char.code-point, name.data]
    code: "1\"é\"S 2\"\u0301\"S ée\u0301"
    stack: '[1 14 2]'
  - id: names/astral-sharing-high-surrogate
    level: should
    rules: [char.astral, name.data]
    features: [astral]
    code: '1"😀"S 2"😁"S 😁😀'
    stack: '[2 1]'
  - id: names/astral-sharing-low-bits-with-default
    level: should
    rules: [char.astral, name.data]
    features: [astral]
    code: '7"𐀫"S 1 2+𐀫'
    stack: '[3 7]'
  - id: names/spelling-of-host-property
    level: must
    rules: [name.nested]
    code: '7"__proto__"S __proto__'
    stack: '[7]'

  # Names that hold nothing
  - id: names/undefined
    level: should
    rules: [name.undefined]
    code: 'Q'
    error: undefined-name
  - id: names/undefined-in-default-namespace
    level: should
    rules: [name.undefined]
    code: '&Q'
    error: undefined-name
  - id: names/undefined-inside-skips-root
    level: should
    rules: [name.undefined, name.nested]
    code: '7"QA"S Q1'
    error: undefined-name
  - id: names/closing-brace-is-undefined
    level: should
    rules: [name.undefined]
    code: '1}'
    error: undefined-name
  - id: names/undefined-fails-when-reached
    level: should
    rules: [name.undefined, error.output-kept]
    code: '1pQ2p'
    stdout: '1'
    error: undefined-name
  - id: names/used-before-definition
    level: should
    rules: [name.undefined]
    code: 'Q 7"Q"S'
    error: undefined-name
  - id: names/undefined-in-unused-operator
    level: must
    rules: [define.operator]
    code: '{Q}"W"&O 1'
    stack: '[1]'
  - id: names/unfinished-at-end-of-program
    level: should
    rules: [name.unfinished]
    code: '1&'
    error: unfinished-name
  - id: names/unfinished-does-not-continue-in-caller
    level: should
    rules: [name.unfinished]
    code: 'zz"$"E+'
    error: unfinished-name
  - id: names/unfinished-does-not-continue-in-delayed
    level: should
    rules: [name.unfinished]
    code: 'zz{"+"&D$}E'
    error: unfinished-name

  # Whitespace
  - id: names/space-does-nothing
    level: must
    rules: [blank.common]
    code: ' 1  2 '
    stack: '[1 2]'
  - id: names/whitespace-before-print
    level: must
    rules: [blank.common]
    code: "7 \n\tp"
    stdout: '7'
  - id: names/newline-does-nothing
    level: must
    rules: [blank.common]
    code: "\n1\n\n2\n"
    stack: '[1 2]'
  - id: names/tab-does-nothing
    level: must
    rules: [blank.common]
    code: "\t1\t\t2\t"
    stack: '[1 2]'
  - id: names/carriage-return-does-nothing
    level: should
    rules: [blank.rare]
    code: "1\r2"
    stack: '[1 2]'
  - id: names/carriage-return-before-print
    level: should
    rules: [blank.rare]
    code: "7\rp"
    stdout: '7'
  - id: names/nul-does-nothing
    level: should
    rules: [blank.rare]
    code: "1\02"
    stack: '[1 2]'
  - id: names/nul-does-not-end-block
    level: should
    rules: [blank.rare]
    code: '[0k''1 0k''2]E3'
    stack: '[1 2 3]'
  - id: names/form-feed-is-undefined
    level: should
    rules: [name.undefined]
    code: "1\f2"
    error: undefined-name
  - id: names/vertical-tab-is-undefined
    level: should
    rules: [name.undefined]
    code: "1\v2"
    error: undefined-name
  - id: names/no-break-space-is-undefined
    level: should
    rules: [name.undefined]
    code: "1\u00A02"
    error: undefined-name
  - id: names/line-separator-is-undefined
    level: should
    rules: [name.undefined]
    code: "1\u20282"
    error: undefined-name
  - id: names/space-inside-default-name
    level: should
    rules: [name.inner-whitespace]
    code: 'zz$ +'
    error: undefined-name
  - id: names/space-inside-defined-name
    level: should
    rules: [name.inner-whitespace]
    code: '1"Q A"S 2"QA"S Q AQA'
    stack: '[1 2]'
  - id: names/kinds-of-whitespace-end-different-names
    level: should
    rules: [name.inner-whitespace]
    code: "1\"Q \"S2\"Q\n\"S3\"Q\t\"S Q\tQ\nQ 4"
    stack: '[3 2 1 4]'
  - id: names/nul-inside-name
    level: should
    rules: [name.inner-whitespace]
    code: "1['Q0k'A]S 2['Q0k'B]S Q\0AQ\0B"
    stack: '[1 2]'

  # No default entry is reserved
  - id: names/digit-redefined
    level: must
    rules: [name.any-entry]
    code: '"1"&x 7"1"S 1 1+'
    stack: '[14]'
  - id: names/digit-as-operator
    level: must
    rules: [name.any-entry]
    code: '"2"&x {:*}"2"&O 32'
    stack: '[9]'
  - id: names/plus-redefined
    level: must
    rules: [name.any-entry]
    code: '"+"&x {*}"+"&O 3 4+'
    stack: '[12]'
  - id: names/double-quote-redefined
    level: must
    rules: [name.any-entry]
    code: '''"&x 7''"S "1"'
    stack: '[7 1 7]'
  - id: names/single-quote-redefined
    level: must
    rules: [name.any-entry]
    code: '"''"&x 7"''"S ''1'
    stack: '[7 1]'
  - id: names/semicolon-redefined
    level: must
    rules: [name.any-entry]
    code: '";"&x 7";"S ;1;'
    stack: '[7 1 7]'
  - id: names/braces-redefined
    level: must
    rules: [name.any-entry]
    code: '"{"&x 7"{"S 8"}"S {1}ppp'
    stdout: '817'
  - id: names/defined-closing-brace-still-ends-literal
    level: must
    rules: [literal.block]
    code: '7"}"S {1}}'
    stack: '[[''1''] 7]'
  - id: names/brackets-redefined
    level: must
    rules: [name.any-entry]
    code: '"["&x"]"&x 7"["S 8"]"S [1]PPP'
    stdout: '817'
  - id: names/space-redefined
    level: must
    rules: [name.any-entry]
    code: '" "&x7" "S1  2'
    stack: '[1 7 7 2]'
  - id: names/newline-redefined
    level: must
    rules: [name.any-entry]
    code: "n&x7nS1\n2 3"
    stack: '[1 7 2 3]'
  - id: names/tab-redefined-alone
    level: must
    rules: [name.any-entry]
    code: "t&x7tS \t\n1"
    stack: '[7 1]'
  - id: names/nul-redefined
    level: should
    rules: [name.any-entry]
    code: "0k&x7 0kS\01"
    stack: '[7 1]'
  - id: names/trailing-space-redefined
    level: must
    rules: [name.any-entry]
    code: '" "&x7" "S{1 }E2'
    stack: '[1 7 2]'
  - id: names/space-deleted
    level: should
    rules: [name.any-entry, name.undefined]
    code: '" "&x1 2'
    error: undefined-name
  - id: names/exec-redefined
    level: must
    rules: [name.any-entry]
    code: '"E"&x 7"E"S {1p}EpP'
    stdout: '71p'
  - id: names/print-redefined
    level: must
    rules: [name.any-entry]
    code: '"p"&x {1+P}"p"&O 4p'
    stdout: '5'
  - id: names/number-readmode-redefined
    level: must
    rules: [name.any-entry]
    code: '"#d"&x 7"#d"S #d12'
    stack: '[7 1 2]'
  - id: names/namespace-becomes-data
    level: must
    rules: [name.any-entry]
    code: '"#"&x 7"#"S #d1'
    stack: '[7 13 1]'
  - id: names/digit-becomes-namespace
    level: must
    rules: [name.any-entry, name.nested]
    code: '"1"&x 7"12"S 122'
    stack: '[7 2]'
  - id: names/space-becomes-namespace
    level: must
    rules: [name.any-entry, name.nested]
    code: '" "&x7" 1"S1 1'
    stack: '[1 7]'
  - id: names/default-replaced-without-deleting
    level: should
    rules: [path.replaces, name.any-entry]
    code: '7"1"S 1'
    stack: '[7]'

  # A definition holds from the next character
  - id: names/holds-at-next-character
    level: must
    rules: [name.late-lookup]
    code: '7"Q"SQ'
    stack: '[7]'
  - id: names/new-name-prints-at-once
    level: must
    rules: [name.late-lookup]
    code: '7"Q"SQp'
    stdout: '7'
  - id: names/operator-defined-anew-after-use
    level: must
    rules: [name.late-lookup]
    code: '{1p}"Q"&OQ "Q"&x{2p}"Q"&OQ3p'
    stdout: '123'
  - id: names/earlier-use-keeps-old-meaning
    level: must
    rules: [name.late-lookup]
    code: '1"1"&x7"1"S1'
    stack: '[1 7]'
  - id: names/defined-by-callee
    level: must
    rules: [name.late-lookup]
    code: '{7"Q"S}EQ'
    stack: '[7]'
  - id: names/redefined-for-every-caller
    level: must
    rules: [name.late-lookup]
    code: '{{"1"&x7"1"S1}E1}E1'
    stack: '[7 7 7]'
  - id: names/quote-redefined-by-callee
    level: must
    rules: [name.late-lookup, name.any-entry]
    code: '{''"&x7''"S}E"1"'
    stack: '[7 1 7]'
  - id: names/space-redefined-by-operator
    level: must
    rules: [name.late-lookup, name.any-entry]
    code: '{" "&x7" "S}"Q"&O 1 Q 2'
    stack: '[1 7 2]'
  - id: names/block-rerun-after-redefinition
    level: must
    rules: [name.late-lookup]
    code: '{3 4+p}"Q"S QE "+"&x{*}"+"&O QE'
    stdout: '712'
    stack: '[]'
  - id: names/operator-rerun-after-redefinition
    level: must
    rules: [name.late-lookup]
    code: '{1 2+}"Q"&O Q "1"&x7"1"S Q'
    stack: '[3 9]'
  - id: names/operator-uses-later-definition
    level: must
    rules: [name.late-lookup]
    code: '{W1+}"Q"&O 7"W"S Q'
    stack: '[8]'
  - id: names/operator-calls-new-operator
    level: must
    rules: [name.late-lookup]
    code: '{1}"W"&O {W0}"Q"&O Q "W"&x{2}"W"&O Q'
    stack: '[1 0 2 0]'
  - id: names/literal-in-operator-becomes-code
    level: must
    rules: [name.late-lookup]
    code: '{''1}"Q"&O Q "''"&x7"''"S Q'
    stack: '[''1'' 7 1]'
  - id: names/code-in-operator-becomes-literal
    level: must
    rules: [name.late-lookup]
    code: '7"W"S {W1}"Q"&O Q "W"&x"''""W"&: Q'
    stack: '[7 1 ''1'']'
  - id: names/data-becomes-namespace
    level: must
    rules: [name.late-lookup, name.nested]
    code: '{W1}"Q"&O 7"W"S Q "W"&x8"W1"S Q'
    stack: '[7 1 8]'
  - id: names/namespace-becomes-data-and-back
    level: must
    rules: [name.late-lookup, name.nested]
    code: '{W1}"Q"&O 6"W1"SQ "W"&x7"W"SQ "W"&x8"W1"SQ'
    stack: '[6 7 1 8]'
  - id: names/data-becomes-operator
    level: must
    rules: [name.late-lookup]
    code: '{W0}"Q"&O {5}"W"S Q "W"&x{5}"W"&O Q'
    stack: '[[''5''] 0 5 0]'
  - id: names/deleted-after-first-call
    level: should
    rules: [name.late-lookup, name.undefined]
    code: '7"W"S {Wp}"Q"&O Q "W"&x Q'
    stdout: '7'
    error: undefined-name
  - id: names/redefined-late-in-hot-loop
    level: must
    rules: [name.late-lookup]
    code: '#d100{:3={"2"&x7"2"S}z?E :5%z{2p}?E :1={2p}z?E 1-:!z?E}E'
    stdout: '222222222222222222227'
    stack: '[0]'
