# Types, choice with `?`, equality, and the independence of copies.
format: 1
language: res
cases:
  # T: the type of an item
  - id: values/type-of-bookend
    level: must
    rules: [value.type-code]
    code: '7 [T'
    stack: '[7 0]'

  - id: values/type-of-number-prints
    level: must
    rules: [value.type-code]
    code: '7Tp'
    stdout: '1'

  - id: values/type-of-number
    level: must
    rules: [value.type-code]
    code: '7 9T'
    stack: '[7 1]'

  - id: values/type-of-character
    level: must
    rules: [value.type-code]
    code: "7 'aT"
    stack: '[7 2]'

  - id: values/type-of-list
    level: must
    rules: [value.type-code]
    code: '7 [4 5]T'
    stack: '[7 3]'

  - id: values/type-of-zero-is-number
    level: must
    rules: [value.type-code]
    code: '0T'
    stack: '[1]'

  - id: values/type-of-empty-list-is-list
    level: must
    rules: [value.type-code]
    code: 'zT'
    stack: '[3]'

  - id: values/type-of-one-character-string-is-list
    level: must
    rules: [value.type-code]
    code: '"a"T'
    stack: '[3]'

  - id: values/type-of-comparison-is-number
    level: must
    rules: [value.type-code, equal.same]
    code: '4 4=T 4 5=T'
    stack: '[1 1]'

  - id: values/type-of-fraction-infinity-and-nan-is-number
    level: should
    rules: [value.type-code]
    code: '1 2/T 1 0/T 0 0/T'
    stack: '[1 1 1]'

  - id: values/type-on-empty-stack
    level: should
    rules: [error.underflow]
    code: 'T'
    error: stack-underflow

  # ?: choice
  - id: values/cond-one-takes-first
    level: must
    rules: [cond.choose]
    code: '9 1 5 6?'
    stack: '[9 5]'

  - id: values/cond-prints-each-choice
    level: must
    rules: [cond.choose]
    code: '156?p056?p'
    stdout: '56'

  - id: values/cond-zero-takes-second
    level: must
    rules: [cond.choose]
    code: '9 0 5 6?'
    stack: '[9 6]'

  - id: values/cond-tests-the-deepest-operand
    level: must
    rules: [cond.choose]
    code: '3 4 0?'
    stack: '[4]'

  - id: values/cond-negative-is-not-zero
    level: must
    rules: [cond.choose]
    code: '1~ 5 6?'
    stack: '[5]'

  - id: values/cond-multiple-of-256-is-not-zero
    level: must
    rules: [cond.choose]
    code: '#x100 5 6? #x10000 7 8?'
    stack: '[5 7]'

  - id: values/cond-keeps-a-chosen-zero
    level: must
    rules: [cond.choose]
    code: '1 0 6?'
    stack: '[0]'

  - id: values/cond-keeps-a-chosen-empty-list
    level: must
    rules: [cond.choose]
    code: '1 z 6?'
    stack: '[[]]'

  - id: values/cond-chooses-between-different-types
    level: must
    rules: [cond.choose]
    code: "1 'a [2]? 0 'a [2]?"
    stack: "['a' [2]]"

  - id: values/cond-chooses-a-bookend
    level: must
    rules: [cond.choose]
    code: '1 [ 5?T 0 5 [?T'
    stack: '[0 0]'

  - id: values/cond-does-not-run-blocks
    level: must
    rules: [cond.choose]
    code: '1 {2p} {3p}?'
    stack: "[['2' 'p']]"

  - id: values/cond-takes-a-comparison
    level: must
    rules: [cond.choose, equal.same]
    code: "2 2= 'y 'n? 2 3= 'y 'n?"
    stack: "['y' 'n']"

  - id: values/cond-negative-zero-is-zero
    level: should
    rules: [cond.zero]
    code: '0~ 5 6?'
    stack: '[6]'

  - id: values/cond-of-fraction-prints-first
    level: should
    rules: [cond.zero]
    code: '12/56?p'
    stdout: '5'

  - id: values/cond-fraction-is-not-zero
    level: should
    rules: [cond.zero]
    code: '1 4/ 5 6? 1~ 4/ 7 8?'
    stack: '[5 7]'

  - id: values/cond-tiny-number-is-not-zero
    level: should
    rules: [cond.zero]
    code: '1 2:*:*:*:*:*:*:*:*:*/ 5 6?'
    stack: '[5]'

  - id: values/cond-infinity-is-not-zero
    level: should
    rules: [cond.zero]
    code: '1 0/ 5 6? 1 0/~ 7 8?'
    stack: '[5 7]'

  - id: values/cond-nan-is-not-zero
    level: should
    rules: [cond.zero]
    code: '0 0/ 5 6?'
    stack: '[5]'

  - id: values/cond-two-to-the-32-is-not-zero
    level: should
    rules: [number.double, cond.choose]
    code: '#x100000000 5 6?'
    stack: '[5]'

  - id: values/cond-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '?'
    error: stack-underflow

  - id: values/cond-one-operand-short
    level: should
    rules: [error.underflow]
    code: '5 6 ?'
    error: stack-underflow

  - id: values/cond-rejects-bookend-as-condition
    level: should
    rules: [error.type]
    code: '[ 5 6 ?'
    error: type-error

  - id: values/cond-rejects-character-as-condition
    level: should
    rules: [error.type]
    code: "'1 5 6 ?"
    error: type-error

  - id: values/cond-rejects-list-as-condition
    level: should
    rules: [error.type]
    code: '[1] 5 6 ?'
    error: type-error

  - id: values/cond-two-operands-short
    level: should
    rules: [error.underflow]
    code: '6 ?'
    error: stack-underflow

  # =: numbers and characters
  - id: values/equal-numbers
    level: must
    rules: [equal.same]
    code: '9 7 7='
    stack: '[9 1]'

  - id: values/equal-prints-one-then-zero
    level: must
    rules: [equal.same]
    code: '77=p78=p'
    stdout: '10'

  - id: values/unequal-numbers
    level: must
    rules: [equal.same]
    code: '9 7 8= 8 7='
    stack: '[9 0 0]'

  - id: values/equal-minds-the-sign
    level: must
    rules: [equal.same]
    code: '7 7~='
    stack: '[0]'

  - id: values/equal-numbers-made-differently
    level: must
    rules: [equal.same]
    code: '#d1000 a a*a*= 8 2/ 4='
    stack: '[1 1]'

  - id: values/unequal-neighbours-past-24-bits
    level: must
    rules: [equal.same]
    code: '#d16777216 #d16777217='
    stack: '[0]'

  - id: values/equal-characters
    level: must
    rules: [equal.same]
    code: "'a 'a="
    stack: '[1]'

  - id: values/unequal-characters
    level: must
    rules: [equal.same]
    code: "'a 'b="
    stack: '[0]'

  - id: values/equal-minds-letter-case
    level: must
    rules: [equal.same]
    code: "'a 'A="
    stack: '[0]'

  - id: values/equal-characters-made-differently
    level: must
    rules: [equal.same, char.from-code]
    code: "'A #x41k="
    stack: '[1]'

  - id: values/unequal-characters-with-the-same-low-byte
    level: should
    rules: [equal.same, char.code-point]
    code: "'A #x141k="
    stack: '[0]'

  - id: values/equal-result-is-usable-in-arithmetic
    level: must
    rules: [equal.same]
    code: '3 3= 4 4= + 3 4= -'
    stack: '[2]'

  - id: values/equal-has-no-tolerance
    level: should
    rules: [number.double, equal.same]
    code: '1a/ 2a/+ 3a/='
    stack: '[0]'

  - id: values/tiny-number-differs-from-zero
    level: should
    rules: [equal.same]
    code: '1 #d1000000000000000000/ 0='
    stack: '[0]'

  - id: values/neighbouring-large-numbers-differ
    level: should
    rules: [equal.same]
    code: '#x1ffffffffffffe #x1fffffffffffff =p'
    stdout: '0'

  - id: values/equal-infinities
    level: should
    rules: [equal.same, number.divide-by-zero]
    code: '1 0/ 2 0/= 1 0/ 1 0/~='
    stack: '[1 0]'

  - id: values/zero-equals-negative-zero
    level: should
    rules: [equal.zero]
    code: '0 0~= 0~ 0='
    stack: '[1 1]'

  - id: values/two-zeros-print-one
    level: should
    rules: [equal.zero]
    code: '00~=p'
    stdout: '1'

  - id: values/nan-differs-from-nan
    level: should
    rules: [equal.nan]
    code: '0 0/ 0 0/='
    stack: '[0]'

  - id: values/two-nans-print-zero
    level: should
    rules: [equal.nan]
    code: '00/00/=p'
    stdout: '0'

  - id: values/nan-differs-from-its-copy
    level: should
    rules: [equal.nan]
    code: '0 0/:='
    stack: '[0]'

  - id: values/nan-differs-from-zero
    level: should
    rules: [equal.nan]
    code: '0 0/ 0= 0 0 0/='
    stack: '[0 0]'

  - id: values/bookends-are-equal
    level: should
    rules: [equal.bookends]
    code: '9 [ [='
    stack: '[9 1]'

  - id: values/two-bookends-print-one
    level: should
    rules: [equal.bookends]
    code: '[[=p'
    stdout: '1'

  - id: values/equal-on-empty-stack
    level: should
    rules: [error.underflow]
    code: '='
    error: stack-underflow

  - id: values/equal-one-operand-short
    level: should
    rules: [error.underflow]
    code: '1 ='
    error: stack-underflow

  # =: lists
  - id: values/equal-lists-built-apart
    level: must
    rules: [equal.deep]
    code: '9 [1 2 3] [1 2 3]='
    stack: '[9 1]'

  - id: values/equal-strings-print-one
    level: must
    rules: [equal.deep]
    code: '"ab""ab"=p'
    stdout: '1'

  - id: values/equal-empty-lists
    level: must
    rules: [equal.deep]
    code: 'z []= z ""='
    stack: '[1 1]'

  - id: values/equal-string-and-list-of-characters
    level: must
    rules: [equal.deep]
    code: '"ab" [''a ''b]= "ab" {ab}='
    stack: '[1 1]'

  - id: values/equal-lists-after-concat
    level: must
    rules: [equal.deep, list.concat]
    code: '[1 2] [3]$+ [1] [2 3]$+='
    stack: '[1]'

  - id: values/lists-differ-in-first-item
    level: must
    rules: [equal.deep]
    code: '[9 2 3] [1 2 3]='
    stack: '[0]'

  - id: values/lists-differ-in-last-item
    level: must
    rules: [equal.deep]
    code: '[1 2 3] [1 2 9]='
    stack: '[0]'

  - id: values/lists-differ-in-order
    level: must
    rules: [equal.deep]
    code: '[1 2] [2 1]='
    stack: '[0]'

  - id: values/list-differs-from-its-prefix
    level: must
    rules: [equal.deep]
    code: '[1 2] [1 2 3]= [1 2 3] [1 2]='
    stack: '[0 0]'

  - id: values/equal-nested-lists
    level: must
    rules: [equal.deep]
    code: '[1 [2 ["a"]] 4] [1 [2 ["a"]] 4]='
    stack: '[1]'

  - id: values/lists-differ-deep-inside
    level: must
    rules: [equal.deep]
    code: '[1 [2 [3]] 4] [1 [2 [9]] 4]='
    stack: '[0]'

  - id: values/lists-differ-after-an-equal-inner-list
    level: must
    rules: [equal.deep]
    code: '[[1] 2] [[1] 3]='
    stack: '[0]'

  - id: values/lists-differ-in-grouping
    level: must
    rules: [equal.deep]
    code: '[[1] [2 3]] [[1 2] [3]]='
    stack: '[0]'

  - id: values/empty-list-differs-from-list-of-empty-list
    level: must
    rules: [equal.deep]
    code: 'z [z]='
    stack: '[0]'

  - id: values/strings-differ-after-nul
    level: must
    rules: [equal.deep]
    code: "['a 0k 'b] ['a 0k 'c]="
    stack: '[0]'

  - id: values/equal-does-not-normalise-unicode
    level: should
    rules: [equal.deep, char.code-point]
    code: "\"é\" \"e\u0301\"= \"Å\" \"\u212B\"="
    stack: '[0 0]'

  - id: values/long-lists-differ-at-the-very-end
    level: must
    rules: [equal.deep]
    code: '"a":$+:$+:$+:$+:$+:$+:$+:$+:$+:$+ : "b"$+ \ "c"$+ ='
    stack: '[0]'

  - id: values/lists-of-zero-and-negative-zero-are-equal
    level: should
    rules: [equal.zero, equal.deep]
    code: '[0] [0~]='
    stack: '[1]'

  - id: values/lists-of-bookends-are-equal
    level: should
    rules: [equal.bookends, equal.deep]
    code: '[ 1$G [ 1$G ='
    stack: '[1]'

  - id: values/list-with-nan-differs-from-its-copy
    level: should
    rules: [equal.nan]
    code: '[0 0/]:='
    stack: '[0]'

  - id: values/lists-sharing-an-inner-list-with-nan-differ
    level: should
    rules: [equal.nan]
    code: '[0 0/]: 1$G \ 1$G ='
    stack: '[0]'

  - id: values/stored-list-with-nan-differs-from-itself
    level: should
    rules: [equal.nan]
    code: '[0 0/]"L"S L L='
    stack: '[0]'

  # =: different types
  - id: values/character-differs-from-its-code
    level: should
    rules: [equal.types]
    code: "'a #d97= #d97 'a="
    stack: '[0 0]'

  - id: values/number-and-list-print-zero
    level: should
    rules: [equal.types]
    code: '0z=p'
    stdout: '0'

  - id: values/digit-character-differs-from-its-number
    level: should
    rules: [equal.types]
    code: "'1 1="
    stack: '[0]'

  - id: values/character-differs-from-its-string
    level: should
    rules: [equal.types]
    code: '''a "a"= "a" ''a='
    stack: '[0 0]'

  - id: values/number-differs-from-its-list
    level: should
    rules: [equal.types]
    code: '1 [1]='
    stack: '[0]'

  - id: values/empty-list-differs-from-zero
    level: should
    rules: [equal.types]
    code: 'z 0='
    stack: '[0]'

  - id: values/bookend-differs-from-zero-nul-and-empty-list
    level: should
    rules: [equal.types]
    code: '[ 0= [ 0k= [ z='
    stack: '[0 0 0]'

  - id: values/bookend-differs-from-bracket-and-its-printed-name
    level: should
    rules: [equal.types]
    code: '[ ''[= [ "(BOOKEND)"='
    stack: '[0 0]'

  - id: values/types-differ-inside-lists
    level: should
    rules: [equal.types, equal.deep]
    code: '"a" [#d97]= "a" ["a"]='
    stack: '[0 0]'

  # Copies are independent
  - id: values/concat-onto-copy-spares-original
    level: must
    rules: [value.independent, list.concat]
    code: '[1 2]: [3]$+'
    stack: '[[1 2] [1 2 3]]'

  - id: values/concat-onto-original-spares-copy
    level: must
    rules: [value.independent, list.concat]
    code: '[1 2]:\ [3]$+'
    stack: '[[1 2] [1 2 3]]'

  - id: values/concat-before-copy-spares-original
    level: must
    rules: [value.independent, list.concat]
    code: '[1 2]: [3]\$+'
    stack: '[[1 2] [3 1 2]]'

  # Two appends may be given the same spare capacity, as with slices in Go.
  - id: values/two-extensions-of-one-list-stay-apart
    level: must
    rules: [value.independent, list.concat]
    code: '[1 2][3]$+ : [4]$+ \ [5]$+'
    stack: '[[1 2 3 4] [1 2 3 5]]'

  - id: values/slice-of-copy-spares-original
    level: must
    rules: [value.independent, slice.split]
    code: '"abab": 2$/'
    stack: "[['a' 'b' 'a' 'b'] ['a' 'b'] ['a' 'b']]"

  - id: values/concat-onto-front-part-spares-back-part
    level: should
    rules: [list.concat, slice.split]
    code: '[1 2 3 4]2$/ \ [9]$+'
    stack: '[[3 4] [1 2 9]]'

  - id: values/splat-of-copy-spares-original
    level: must
    rules: [value.independent, list.splat]
    code: '[1 2]:$S'
    stack: '[[1 2] 1 2]'

  - id: values/open-of-copy-spares-original
    level: must
    rules: [value.independent, list.open]
    code: '[1 2]:$[3]'
    stack: '[[1 2] [1 2 3]]'

  - id: values/push-inside-copy-spares-original
    level: must
    rules: [value.independent, stacks.enter]
    code: '[1 2]:(3)'
    stack: '[[1 2] [1 2 3]]'

  - id: values/push-inside-empty-copy-spares-original
    level: must
    rules: [value.independent]
    code: 'z:(1)pp'
    stdout: '[1][]'

  - id: values/overwrite-inside-copy-spares-original
    level: must
    rules: [value.independent, stacks.enter]
    code: '[1 2]:(x9)'
    stack: '[[1 2] [1 9]]'

  - id: values/rotate-inside-copy-spares-original
    level: must
    rules: [value.independent, rotate.cycle]
    code: '[1 2 3 4]:"L"S (2r) L'
    stack: '[[3 4 1 2] [1 2 3 4]]'

  - id: values/change-to-inner-list-spares-original
    level: must
    rules: [value.independent, stacks.enter]
    code: '[[1]]:((2))'
    stack: '[[[1]] [[1 2]]]'

  - id: values/splatted-inner-list-is-independent
    level: must
    rules: [value.independent, list.splat]
    code: '[[1]]:$S(2)'
    stack: '[[[1]] [1 2]]'

  - id: values/halves-of-doubled-list-are-independent
    level: must
    rules: [value.independent, list.concat]
    code: '[[1]]:$+((2))'
    stack: '[[[1] [1 2]]]'

  - id: values/negating-a-copy-spares-original
    level: must
    rules: [stack.dup, number.negate]
    code: '5:~'
    stack: '[5 -5]'

  - id: values/empty-list-stays-empty-after-push
    level: must
    rules: [list.empty, stacks.enter]
    code: 'z(1) z'
    stack: '[[1] []]'

  - id: values/empty-list-stays-empty-after-concat
    level: must
    rules: [list.empty, list.concat]
    code: 'z[1]$+ z'
    stack: '[[1] []]'

  - id: values/stored-list-survives-change-to-fetched-copy
    level: must
    rules: [value.independent, name.data]
    code: '[1]"L"S L(2) L[3]$+ L'
    stack: '[[1 2] [1 3] [1]]'

  - id: values/stored-inner-list-survives-change-to-fetched-copy
    level: must
    rules: [value.independent, name.data]
    code: '[[1]]"L"S L((2)) L'
    stack: '[[[1 2]] [[1]]]'

  - id: values/stored-list-survives-change-to-its-source
    level: must
    rules: [value.independent, define.store]
    code: '[1]:"L"S (2) L'
    stack: '[[1 2] [1]]'

  - id: values/literal-is-fresh-on-each-run
    level: must
    rules: [literal.string, stacks.enter]
    code: '{"a"(''b)}"Q"&O Q Q '
    stack: "[['a' 'b'] ['a' 'b']]"

  - id: values/running-a-copy-spares-original
    level: must
    rules: [value.independent, block.exec]
    code: '{12}:E '
    stack: "[['1' '2'] 1 2]"
