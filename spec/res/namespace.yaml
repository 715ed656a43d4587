# Changing the namespace with `S`, `&O`, `&:` and `&x`.
format: 1
language: res
cases:
  # S
  - id: namespace/store-number
    level: must
    rules: [define.store]
    code: '7"Q"S 1Q'
    stack: '[1 7]'
  - id: namespace/store-prints
    level: must
    rules: [define.store]
    code: '12"Q"SpQp'
    stdout: '12'
  - id: namespace/store-list
    level: must
    rules: [define.store]
    code: '[1[2''a]z]"Q"S Q'
    stack: '[[1 [2 ''a''] []]]'
  - id: namespace/store-empty-list
    level: must
    rules: [define.store]
    code: 'z"Q"S Q'
    stack: '[[]]'
  - id: namespace/store-character
    level: must
    rules: [define.store]
    code: '''a"Q"SQ'
    stack: "['a']"
  - id: namespace/store-bookend
    level: must
    rules: [define.store]
    code: '["Q"S 1Q2 3]'
    stack: '[1 [2 3]]'
  - id: namespace/store-outlives-its-block
    level: must
    rules: [define.store]
    code: '{7"Q"S}EQp'
    stdout: '7'
  - id: namespace/store-takes-two-operands
    level: must
    rules: [define.store]
    code: '1 2"Q"S'
    stack: '[1]'
  - id: namespace/store-in-default-namespace
    level: must
    rules: [define.store]
    code: '7"$Q"S$Qp'
    stdout: '7'
  - id: namespace/store-lone-character-path
    level: must
    rules: [value.char-as-string, define.store]
    code: '7''QS Q'
    stack: '[7]'
  - id: namespace/store-makes-namespaces
    level: must
    rules: [path.store-creates]
    code: '#d25"XYZZY"S XYZZY'
    stack: '[25]'
  - id: namespace/store-three-deep-prints
    level: must
    rules: [path.store-creates]
    code: '7"QAB"SQABp'
    stdout: '7'
  - id: namespace/store-keeps-siblings
    level: must
    rules: [path.store-creates]
    code: '1"QAB"S 2"QAC"S 3"QD"S QABQACQD'
    stack: '[1 2 3]'
  - id: namespace/store-path-is-not-split
    level: must
    rules: [path.store-creates]
    code: '1"Q.A"S 2"Q/A"S Q.AQ/A'
    stack: '[1 2]'
  - id: namespace/stored-list-unchanged-by-fetched-copy
    level: must
    rules: [value.independent, define.store]
    code: '[1 2]"Q"S Q(x9)Q'
    stack: '[[1 9] [1 2]]'
  - id: namespace/stored-list-unchanged-by-original
    level: must
    rules: [value.independent, define.store]
    code: '[1]:"Q"S [2]$+Q'
    stack: '[[1 2] [1]]'
  - id: namespace/stored-inner-list-unchanged
    level: must
    rules: [value.independent, define.store]
    code: '[[1]]"Q"S Q((2))Q'
    stack: '[[[1 2]] [[1]]]'
  - id: namespace/fetched-list-outlives-entry
    level: must
    rules: [value.independent, define.delete]
    code: '[1 2]"Q"S Q"Q"&x'
    stack: '[[1 2]]'
  - id: namespace/store-replaces-data
    level: should
    rules: [path.replaces]
    code: '1"Q"S Q2"Q"S Q'
    stack: '[1 2]'
  - id: namespace/store-replaces-operator
    level: should
    rules: [path.replaces]
    code: '{1}"Q"&O {2}"Q"S Q'
    stack: '[[''2'']]'
  - id: namespace/store-replaces-namespace
    level: should
    rules: [path.replaces]
    code: '1"Q1"S 7"Q"S Q1'
    stack: '[7 1]'
  - id: namespace/store-replaces-inner-entry-only
    level: should
    rules: [path.replaces]
    code: '1"QA"S 2"QB"S 3"QA"S QAQB'
    stack: '[3 2]'
  - id: namespace/store-through-data
    level: should
    rules: [path.blocked]
    code: '1"Q"S 2"QA"S'
    error: bad-path
  - id: namespace/store-through-operator
    level: should
    rules: [path.blocked]
    code: '1"+A"S'
    error: bad-path
  - id: namespace/store-through-readmode
    level: should
    rules: [path.blocked]
    code: '1"#dA"S'
    error: bad-path
  - id: namespace/store-through-space
    level: should
    rules: [path.blocked]
    code: '1" Q"S'
    error: bad-path
  - id: namespace/store-empty-path
    level: may
    rules: [path.empty]
    code: '1zS'
    error: bad-path

  # &O
  - id: namespace/operator-runs-when-named
    level: must
    rules: [define.operator]
    code: '{1p}"Q"&O 2pQ3p'
    stdout: '213'
    stack: '[]'
  - id: namespace/operator-prints
    level: must
    rules: [define.operator]
    code: '{7p}"Q"&OQ'
    stdout: '7'
  - id: namespace/operator-runs-each-time
    level: must
    rules: [define.operator]
    code: '{7p}"Q"&OQQQ'
    stdout: '777'
  - id: namespace/operator-takes-two-operands
    level: must
    rules: [define.operator]
    code: '1{2}"Q"&O'
    stack: '[1]'
  - id: namespace/operator-calls-operator
    level: must
    rules: [define.operator]
    code: '{1+}"W"&O {W2*}"Q"&O 3Q'
    stack: '[8]'
  - id: namespace/operator-recurses
    level: must
    rules: [define.operator]
    code: '{:{:1-Q\p}z?E}"Q"&O 3Q'
    stdout: '123'
    stack: '[0]'
  - id: namespace/operator-lone-character-code
    level: must
    rules: [value.char-as-string, define.operator]
    code: '''+"Q"&O 1 2Q'
    stack: '[3]'
  - id: namespace/operator-lone-character-path
    level: must
    rules: [value.char-as-string, define.operator]
    code: '{7}''Q&O Q'
    stack: '[7]'
  - id: namespace/operator-blank
    level: must
    rules: [block.blank, define.operator]
    code: 'z"Q"&O 1Q2'
    stack: '[1 2]'
  - id: namespace/operator-in-default-namespace
    level: must
    rules: [define.operator]
    code: '{:*}"#s"&O 5#s'
    stack: '[25]'
  - id: namespace/operator-keeps-siblings
    level: must
    rules: [define.operator]
    code: '1"QAB"S{2}"QAC"&OQABpQACp'
    stdout: '12'
  - id: namespace/copy-keeps-siblings
    level: must
    rules: [define.copy]
    code: '1"QAB"S"2""QAC"&:QABpQACp'
    stdout: '12'
  - id: namespace/operator-beyond-ascii
    level: should
    rules: [char.code-point, define.operator]
    code: '{*}"×"&O 2 3×'
    stack: '[6]'
  - id: namespace/operator-keeps-its-own-code
    level: must
    rules: [value.independent, define.operator]
    code: '{1}:"Q"&O(x''2)Q'
    stack: '[[''2''] 1]'
  - id: namespace/operator-literal-is-fresh-each-call
    level: must
    rules: [define.operator, literal.string]
    code: '{"a"(''b)}"Q"&O QQ'
    stack: '[[''a'' ''b''] [''a'' ''b'']]'
  - id: namespace/operator-defines-operator
    level: must
    rules: [define.operator]
    code: '{{7}"W"&O}"Q"&O QW'
    stack: '[7]'
  - id: namespace/operator-deletes-itself
    level: must
    rules: [define.operator, define.delete]
    code: '{"Q"&x1 2}"Q"&O Q3'
    stack: '[1 2 3]'
  - id: namespace/operator-replaces-itself
    level: should
    rules: [path.replaces, define.operator]
    code: '{{9}"Q"&O1 2}"Q"&O QQ'
    stack: '[1 2 9]'
  - id: namespace/operator-makes-namespaces
    level: should
    rules: [path.others-create]
    code: '{7}"QAB"&O QAB'
    stack: '[7]'
  - id: namespace/operator-makes-one-namespace
    level: should
    rules: [path.others-create]
    code: '{7p}"QA"&OQA'
    stdout: '7'
  - id: namespace/operator-replaces-namespace
    level: should
    rules: [path.replaces]
    code: '{7}"$"&O 1$+'
    stack: '[8]'
  - id: namespace/operator-through-operator
    level: should
    rules: [path.blocked]
    code: '{1}"Q"&O {2}"QA"&O'
    error: bad-path
  - id: namespace/operator-empty-path
    level: may
    rules: [path.empty]
    code: '{1}z&O'
    error: bad-path

  # &:
  - id: namespace/copy-default-operator
    level: must
    rules: [define.copy]
    code: '"-""Q"&: 7 2Q'
    stack: '[5]'
  - id: namespace/copy-prints
    level: must
    rules: [define.copy]
    code: '"p""Q"&:7Q'
    stdout: '7'
  - id: namespace/copy-keeps-source
    level: must
    rules: [define.copy]
    code: '7"Q"S "Q""W"&: QW'
    stack: '[7 7]'
  - id: namespace/copy-bookend
    level: must
    rules: [define.copy]
    code: '"[""Q"&: 1Q2]'
    stack: '[1 [2]]'
  - id: namespace/copy-whitespace
    level: must
    rules: [define.copy, blank.common]
    code: '" "","&: [1,2,3]'
    stack: '[[1 2 3]]'
  - id: namespace/copy-defined-operator
    level: must
    rules: [define.copy]
    code: '{1+}"Q"&O "Q""W"&: 1W'
    stack: '[2]'
  - id: namespace/copy-from-inner-path
    level: must
    rules: [define.copy]
    code: '"$+""Q"&: [1][2]Q'
    stack: '[[1 2]]'
  - id: namespace/copy-number-readmode
    level: must
    rules: [define.copy, literal.number]
    code: '"#x""Q"&: Qff 1'
    stack: '[255 1]'
  - id: namespace/copy-char-readmode
    level: must
    rules: [define.copy, literal.char]
    code: '"''""Q"&: QQ'
    stack: '[''Q'']'
  - id: namespace/copy-of-string-readmode-ends-at-quote
    level: must
    rules: [define.copy, literal.string]
    code: '''""Q"&: QaQ"'
    stack: '[[''a'' ''Q'']]'
  - id: namespace/copy-of-comment-readmode-ends-at-semicolon
    level: must
    rules: [define.copy, literal.comment]
    code: '";""Q"&: Q1Q2;3'
    stack: '[3]'
  - id: namespace/copy-of-block-readmode-counts-braces
    level: must
    rules: [define.copy, literal.block-nesting]
    code: '"{""Q"&: QQ{a}}P'
    stdout: 'Q{a}'
    stack: '[]'
  - id: namespace/copy-default-namespace
    level: must
    rules: [define.copy]
    code: '"$""Q"&: [1][2]Q+QS'
    stack: '[1 2]'
  - id: namespace/copy-nested-namespace
    level: must
    rules: [define.copy]
    code: '1"QAB"S 2"QC"S "Q""W"&: WABWC'
    stack: '[1 2]'
  - id: namespace/copy-lone-character-source
    level: must
    rules: [value.char-as-string, define.copy]
    code: '''+"Q"&: 1 2Q'
    stack: '[3]'
  - id: namespace/copy-lone-character-target
    level: must
    rules: [value.char-as-string, define.copy]
    code: '"+"''Q&: 1 2Q'
    stack: '[3]'
  - id: namespace/copy-astral-paths
    level: should
    rules: [char.astral, define.copy]
    features: [astral]
    code: '7"😀😁"S "😀""🙂"&: 🙂😁'
    stack: '[7]'
  - id: namespace/copy-makes-namespaces
    level: should
    rules: [path.others-create]
    code: '"+""QAB"&: 1 2QAB'
    stack: '[3]'
  - id: namespace/copy-replaces-default
    level: should
    rules: [path.replaces]
    code: '"*""+"&: 3 4+'
    stack: '[12]'
  - id: namespace/copy-does-not-merge-namespaces
    level: should
    rules: [path.replaces]
    code: '1"QA"S 2"WB"S "Q""W"&: WB'
    error: undefined-name
  - id: namespace/copy-onto-itself
    level: should
    rules: [path.replaces, define.copy]
    code: '7"QA"S "Q""Q"&: QA'
    stack: '[7]'
  - id: namespace/copy-child-over-parent
    level: should
    rules: [path.replaces, define.copy]
    code: '7"QAB"S "QA""Q"&: QB'
    stack: '[7]'
  - id: namespace/copy-outlives-source
    level: should
    rules: [copy.independent]
    code: '7"Q"S "Q""W"&: "Q"&x W'
    stack: '[7]'
  - id: namespace/copy-wraps-default
    level: should
    rules: [copy.independent]
    code: '"+""Q"&: {Q1Q}"+"&O 2 3+'
    stack: '[6]'
  - id: namespace/copy-unchanged-by-store-in-source
    level: should
    rules: [copy.independent]
    code: '1"QA"S "Q""W"&: 2"QA"S QAWA'
    stack: '[2 1]'
  - id: namespace/source-unchanged-by-store-in-copy
    level: should
    rules: [copy.independent]
    code: '1"QA"S "Q""W"&: 2"WA"S QAWA'
    stack: '[1 2]'
  - id: namespace/copy-is-deep
    level: should
    rules: [copy.independent]
    code: '1"QABC"S "Q""W"&: 2"QABC"S QABCWABC'
    stack: '[2 1]'
  - id: namespace/copy-misses-later-entry
    level: should
    rules: [copy.independent]
    code: '1"QA"S "Q""W"&: 2"QB"S WB'
    error: undefined-name
  - id: namespace/source-unchanged-by-delete-in-copy
    level: should
    rules: [copy.independent]
    code: '"$""Q"&: "Q+"&x [1][2]$+'
    stack: '[[1 2]]'
  - id: namespace/copy-restores-default-namespace
    level: should
    rules: [copy.independent]
    code: '"#""Q"&: "#"&x "Q""#"&: #d12 1'
    stack: '[12 1]'
  - id: namespace/copy-target-through-data
    level: should
    rules: [path.blocked]
    code: '"+""1A"&:'
    error: bad-path
  - id: namespace/copy-missing-source
    level: may
    rules: [copy.missing-source]
    code: '"Q""W"&:'
    error: undefined-name
  - id: namespace/copy-source-through-operator
    level: may
    rules: [copy.missing-source]
    code: '"+A""W"&:'
    error: bad-path
  - id: namespace/copy-into-itself
    level: may
    rules: [copy.into-itself]
    code: '7"QA"S "Q""QB"&: QAQBA'
    stack: '[7 7]'
  - id: namespace/copy-into-itself-makes-no-cycle
    level: may
    rules: [copy.into-itself]
    code: '7"QA"S "Q""QB"&: QBBA'
    error: undefined-name
  - id: namespace/copy-into-itself-omits-new-namespaces
    level: may
    rules: [copy.into-itself]
    code: '7"QA"S "Q""QBC"&: "QBCB""W"&:'
    error: undefined-name
  - id: namespace/copy-empty-source
    level: may
    rules: [path.empty]
    code: 'z"Q"&:'
    error: bad-path
  - id: namespace/copy-empty-target
    level: may
    rules: [path.empty]
    code: '"+"z&:'
    error: bad-path

  # &x
  - id: namespace/delete-data
    level: should
    rules: [define.delete, name.undefined]
    code: '7"Q"S "Q"&x Q'
    error: undefined-name
  - id: namespace/delete-then-store-beneath-prints
    level: must
    rules: [define.delete]
    code: '"+"&x7"+A"S+Ap'
    stdout: '7'
  - id: namespace/delete-namespace-frees-paths-beneath
    level: must
    rules: [define.delete]
    code: '1"QA"S "Q"&x 7"QAB"S QABp'
    stdout: '7'
  - id: namespace/delete-default-operator
    level: should
    rules: [define.delete, name.undefined]
    code: '"+"&x 1 2+'
    error: undefined-name
  - id: namespace/delete-does-not-restore-default
    level: should
    rules: [define.delete, name.undefined]
    code: '7"1"S "1"&x 1'
    error: undefined-name
  - id: namespace/delete-frees-path
    level: must
    rules: [define.delete]
    code: '1"Q"S "Q"&x 2"QA"S QA'
    stack: '[2]'
  - id: namespace/delete-takes-one-operand
    level: must
    rules: [define.delete]
    code: '1"+"&x'
    stack: '[1]'
  - id: namespace/delete-keeps-siblings
    level: must
    rules: [define.delete]
    code: '1"QA"S 2"QB"S "QA"&x QB'
    stack: '[2]'
  - id: namespace/delete-inner-keeps-root-entry
    level: must
    rules: [define.delete]
    code: '"$+"&x 1 2+'
    stack: '[3]'
  - id: namespace/delete-lone-character-path
    level: must
    rules: [value.char-as-string, define.delete]
    code: '''+&x 7"+A"S +A'
    stack: '[7]'
  - id: namespace/delete-beyond-ascii
    level: should
    rules: [char.code-point, define.delete]
    code: '1"é"S 2"è"S "é"&x 3"éA"S éAè'
    stack: '[3 2]'
  - id: namespace/delete-namespace-with-contents
    level: should
    rules: [define.delete, name.undefined]
    code: '1"QA"S "Q"&x 2"QB"S QA'
    error: undefined-name
  - id: namespace/delete-leaves-empty-namespace
    level: should
    rules: [path.delete-keeps-namespace]
    code: '1"QA"S "QA"&x "Q""W"&: 2'
    stack: '[2]'
  - id: namespace/delete-leaves-inner-namespace
    level: should
    rules: [path.delete-keeps-namespace]
    code: '1"QAB"S "QAB"&x "QA""W"&: 2p'
    stdout: '2'
  - id: namespace/delete-itself
    level: should
    rules: [define.delete, name.undefined]
    code: '"&x"&x "+"&x'
    error: undefined-name
  - id: namespace/delete-missing
    level: should
    rules: [path.delete-missing]
    code: '1"Q"&x2'
    stack: '[1 2]'
  - id: namespace/delete-missing-goes-on
    level: should
    rules: [path.delete-missing]
    code: '"Q"&x7p'
    stdout: '7'
  - id: namespace/delete-under-missing-namespace
    level: should
    rules: [path.delete-missing]
    code: '"QAB"&x1'
    stack: '[1]'
  - id: namespace/delete-makes-no-namespace
    level: may
    rules: [path.delete-missing, copy.missing-source]
    code: '"QA"&x "Q""W"&:'
    error: undefined-name
  - id: namespace/delete-through-data
    level: should
    rules: [path.blocked]
    code: '1"Q"S "QA"&x'
    error: bad-path
  - id: namespace/delete-empty-path
    level: may
    rules: [path.empty]
    code: 'z&x'
    error: bad-path

  # Bad operands
  - id: namespace/store-on-empty-stack
    level: should
    rules: [error.underflow, define.store]
    code: 'S'
    error: stack-underflow
  - id: namespace/store-one-operand-short
    level: should
    rules: [error.underflow, define.store]
    code: '"Q"S'
    error: stack-underflow
  - id: namespace/store-path-is-number
    level: should
    rules: [error.type, define.store]
    code: '1 7S'
    error: type-error
  - id: namespace/store-path-is-bookend
    level: should
    rules: [error.type, define.store]
    code: '1[S'
    error: type-error
  - id: namespace/store-path-starts-with-number
    level: should
    rules: [error.not-string, define.store]
    code: '1[7''A]S'
    error: type-error
  - id: namespace/store-path-ends-with-number
    level: should
    rules: [error.not-string, define.store]
    code: '1[''Q7]S'
    error: type-error
  - id: namespace/store-path-holds-code-of-letter
    level: should
    rules: [error.not-string, define.store]
    code: '1[#d81 ]S'
    error: type-error
  - id: namespace/store-path-holds-nested-string
    level: should
    rules: [error.not-string, define.store]
    code: "1['Q['A]]S"
    error: type-error
  - id: namespace/operator-on-empty-stack
    level: should
    rules: [error.underflow, define.operator]
    code: '&O'
    error: stack-underflow
  - id: namespace/operator-one-operand-short
    level: should
    rules: [error.underflow, define.operator]
    code: '"QA"&O'
    error: stack-underflow
  - id: namespace/operator-code-is-number
    level: should
    rules: [error.type, define.operator]
    code: '7 "QA"&O'
    error: type-error
  - id: namespace/operator-code-is-bookend
    level: should
    rules: [error.type, define.operator]
    code: '[ "QA"&O'
    error: type-error
  - id: namespace/operator-code-starts-with-number
    level: should
    rules: [error.not-string, define.operator]
    code: '[7''2] "QA"&O'
    error: type-error
  - id: namespace/operator-code-ends-with-number
    level: should
    rules: [error.not-string, define.operator]
    code: '[''17] "QA"&O'
    error: type-error
  - id: namespace/operator-code-holds-nested-string
    level: should
    rules: [error.not-string, define.operator]
    code: '[''1[''2]] "QA"&O'
    error: type-error
  - id: namespace/operator-path-is-number
    level: should
    rules: [error.type, define.operator]
    code: '"12" 7&O'
    error: type-error
  - id: namespace/operator-path-is-bookend
    level: should
    rules: [error.type, define.operator]
    code: '"12" [&O'
    error: type-error
  - id: namespace/operator-path-starts-with-number
    level: should
    rules: [error.not-string, define.operator]
    code: '"12" [7''A]&O'
    error: type-error
  - id: namespace/operator-path-ends-with-number
    level: should
    rules: [error.not-string, define.operator]
    code: '"12" [''Q7]&O'
    error: type-error
  - id: namespace/operator-path-holds-nested-string
    level: should
    rules: [error.not-string, define.operator]
    code: '"12" [''Q[''A]]&O'
    error: type-error
  - id: namespace/copy-on-empty-stack
    level: should
    rules: [error.underflow, define.copy]
    code: '&:'
    error: stack-underflow
  - id: namespace/copy-one-operand-short
    level: should
    rules: [error.underflow, define.copy]
    code: '"QA"&:'
    error: stack-underflow
  - id: namespace/copy-source-is-number
    level: should
    rules: [error.type, define.copy]
    code: '7 "QA"&:'
    error: type-error
  - id: namespace/copy-source-is-bookend
    level: should
    rules: [error.type, define.copy]
    code: '[ "QA"&:'
    error: type-error
  - id: namespace/copy-source-starts-with-number
    level: should
    rules: [error.not-string, define.copy]
    code: '[7''+] "QA"&:'
    error: type-error
  - id: namespace/copy-source-ends-with-number
    level: should
    rules: [error.not-string, define.copy]
    code: '[''$7] "QA"&:'
    error: type-error
  - id: namespace/copy-source-holds-nested-string
    level: should
    rules: [error.not-string, define.copy]
    code: '[''$[''+]] "QA"&:'
    error: type-error
  - id: namespace/copy-target-is-number
    level: should
    rules: [error.type, define.copy]
    code: '"$+" 7&:'
    error: type-error
  - id: namespace/copy-target-is-bookend
    level: should
    rules: [error.type, define.copy]
    code: '"$+" [&:'
    error: type-error
  - id: namespace/copy-target-starts-with-number
    level: should
    rules: [error.not-string, define.copy]
    code: '"$+" [7''A]&:'
    error: type-error
  - id: namespace/copy-target-ends-with-number
    level: should
    rules: [error.not-string, define.copy]
    code: '"$+" [''Q7]&:'
    error: type-error
  - id: namespace/copy-target-holds-nested-string
    level: should
    rules: [error.not-string, define.copy]
    code: '"$+" [''Q[''A]]&:'
    error: type-error
  - id: namespace/delete-on-empty-stack
    level: should
    rules: [error.underflow, define.delete]
    code: '&x'
    error: stack-underflow
  - id: namespace/delete-path-is-number
    level: should
    rules: [error.type, define.delete]
    code: '7&x'
    error: type-error
  - id: namespace/delete-path-is-bookend
    level: should
    rules: [error.type, define.delete]
    code: '[&x'
    error: type-error
  - id: namespace/delete-path-starts-with-number
    level: should
    rules: [error.not-string, define.delete]
    code: '[7''+]&x'
    error: type-error
  - id: namespace/delete-path-ends-with-number
    level: should
    rules: [error.not-string, define.delete]
    code: '[''$7]&x'
    error: type-error
  - id: namespace/delete-path-holds-nested-string
    level: should
    rules: [error.not-string, define.delete]
    code: "['$['+]]&x"
    error: type-error

  - id: namespace/empty-path-is-not-the-name-nul
    level: may
    rules: [path.empty]
    code: '0k&x z&x'
    error: bad-path
