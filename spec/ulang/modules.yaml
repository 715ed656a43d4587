# `:import` and the four modules.
format: 1
language: ulang
cases:
  - id: ulang/modules/import-keeps-stack
    level: must
    rules: [import.module]
    code: 'a prelude :import out'
    stdout: 'a'
  - id: ulang/modules/import-defines-words
    level: must
    rules: [import.module]
    code: 'prelude :import a dup out out'
    stdout: 'aa'
  - id: ulang/modules/import-logic
    level: must
    rules: [import.module]
    code: 'prelude :import logic :import a out'
    stdout: 'a'
  - id: ulang/modules/import-list
    level: must
    rules: [import.module]
    code: 'prelude :import list :import a out'
    stdout: 'a'
  - id: ulang/modules/import-types
    level: must
    rules: [import.module]
    code: 'prelude :import types :import a out'
    stdout: 'a'
  - id: ulang/modules/logic-without-prelude
    level: should
    rules: [import.without-prelude]
    code: 'logic :import False False and y n ? out'
    stdout: 'n'
  - id: ulang/modules/list-without-prelude
    level: should
    rules: [import.without-prelude]
    code: 'list :import a b cons list? y n ? out'
    stdout: 'y'
  - id: ulang/modules/types-without-prelude
    level: should
    rules: [import.without-prelude]
    code: 'types :import a typed? out'
    stdout: 'False'
  - id: ulang/modules/nothing-is-imported
    level: should
    rules: [import.nothing-first]
    code: 'dup out not out length out typed? out'
    stdout: 'dupnotlengthtyped?'
  - id: ulang/modules/closing-parenthesis-is-plain
    level: should
    rules: [import.nothing-first]
    code: '(a) out out out'
    stdout: ')a('
  - id: ulang/modules/prelude-brings-nothing
    level: should
    rules: [import.nothing-first]
    code: 'prelude :import not out cons out'
    stdout: 'notcons'
  - id: ulang/modules/list-does-not-bring-logic
    level: should
    rules: [import.nothing-first]
    code: 'list :import not out typed? out'
    stdout: 'nottyped?'
  - id: ulang/modules/logic-does-not-bring-list
    level: should
    rules: [import.nothing-first]
    code: 'logic :import cons out'
    stdout: 'cons'
  - id: ulang/modules/import-twice
    level: should
    rules: [import.again]
    code: 'prelude :import a prelude :import dup out out'
    stdout: 'aa'
  - id: ulang/modules/import-inside-call
    level: should
    rules: [import.global]
    code: '[prelude :import] 0 call@ a dup out out'
    stdout: 'aa'
  - id: ulang/modules/list-brings-prelude
    level: should
    rules: [import.list-brings]
    code: 'list :import a dup out out'
    stdout: 'aa'
  - id: ulang/modules/types-brings-prelude
    level: should
    rules: [import.types-brings]
    code: 'types :import a dup out out'
    stdout: 'aa'
  - id: ulang/modules/types-brings-logic
    level: should
    rules: [import.types-brings]
    code: 'prelude :import types :import False not y n ? out'
    stdout: 'y'
  - id: ulang/modules/types-brings-list
    level: should
    rules: [import.types-brings]
    code: 'prelude :import types :import a List? y n ? out'
    stdout: 'n'
  - id: ulang/modules/logic-brings-prelude
    level: may
    rules: [import.logic-brings]
    code: 'logic :import a dup out out'
    stdout: 'aa'
  - id: ulang/modules/own-word-stays
    level: may
    rules: [import.keeps-words]
    code: 'dup [x] :word prelude :import a dup out'
    stdout: 'x'
  - id: ulang/modules/own-word-does-not-change-module
    level: may
    rules: [import.keeps-words]
    code: 'swap [x] :word prelude :import a b over out out out'
    stdout: 'aba'
  - id: ulang/modules/own-words-add-no-items
    level: may
    rules: [import.keeps-words]
    code: 'call [x] :word swap [x] :word prelude :import False [a] [b] if over'
    error: stack-underflow
  - id: ulang/modules/own-word-does-not-change-if
    level: may
    rules: [import.keeps-words]
    code: 'call [x] :word prelude :import False [a] [b] if out'
    stdout: 'b'
  - id: ulang/modules/unknown-module
    level: may
    rules: [import.unknown]
    code: 'lists :import'
    error: unknown-module
  - id: ulang/modules/dup
    level: must
    rules: [prelude.dup]
    code: 'prelude :import a b dup out out out'
    stdout: 'bba'
  - id: ulang/modules/over
    level: must
    rules: [prelude.over]
    code: 'prelude :import a b over out out out'
    stdout: 'aba'
  - id: ulang/modules/swap
    level: must
    rules: [prelude.swap]
    code: 'prelude :import a b c swap out out out'
    stdout: 'bca'
  - id: ulang/modules/call
    level: must
    rules: [prelude.call]
    code: 'prelude :import a [b] call out out'
    stdout: 'ba'
  - id: ulang/modules/if-true
    level: must
    rules: [prelude.if]
    code: 'prelude :import x a a = [a] [b] if out out'
    stdout: 'ax'
  - id: ulang/modules/if-false
    level: must
    rules: [prelude.if]
    code: 'prelude :import x a b = [a] [b] if out out'
    stdout: 'bx'
  - id: ulang/modules/if-pops-before-it-runs
    level: must
    rules: [prelude.if]
    code: 'prelude :import x a b = [] [out] if'
    stdout: 'x'
  - id: ulang/modules/if-ignores-the-other
    level: may
    rules: [prelude.if-unchosen]
    code: 'prelude :import a a = [b] c if out a b = d [e] if out'
    stdout: 'be'
  - id: ulang/modules/and
    level: must
    rules: [logic.and]
    code: 'prelude :import logic :import a a = a a = and y n ? out a a = a b = and y n ? out a b = a a = and y n ? out a b = a b = and y n ? out'
    stdout: 'ynnn'
  - id: ulang/modules/and-of-symbols
    level: should
    rules: [logic.and]
    code: 'prelude :import logic :import True True and out True False and out'
    stdout: 'TrueFalse'
  - id: ulang/modules/or
    level: must
    rules: [logic.or]
    code: 'prelude :import logic :import a a = a a = or y n ? out a a = a b = or y n ? out a b = a a = or y n ? out a b = a b = or y n ? out'
    stdout: 'yyyn'
  - id: ulang/modules/or-of-symbols
    level: should
    rules: [logic.or]
    code: 'prelude :import logic :import False True or out False False or out'
    stdout: 'TrueFalse'
  - id: ulang/modules/and-gives-no-operand
    level: may
    rules: [logic.other-operands]
    code: 'prelude :import logic :import a b and out'
    stdout: 'True'
  - id: ulang/modules/or-gives-no-operand
    level: may
    rules: [logic.other-operands]
    code: 'prelude :import logic :import a False or out'
    stdout: 'True'
  - id: ulang/modules/not
    level: must
    rules: [logic.not]
    code: 'prelude :import logic :import a b = not y n ? out a a = not y n ? out'
    stdout: 'yn'
  - id: ulang/modules/not-of-symbols
    level: should
    rules: [logic.not]
    code: 'prelude :import logic :import False not out True not out'
    stdout: 'TrueFalse'
  - id: ulang/modules/not-zero
    level: may
    rules: [logic.other-operands]
    code: 'prelude :import logic :import 0 not out'
    stdout: 'False'
  - id: ulang/modules/positive
    level: must
    rules: [logic.positive]
    code: 'prelude :import logic :import 1 positive? y n ? out 0 positive? y n ? out'
    stdout: 'yn'
  - id: ulang/modules/below-zero-is-not-positive
    level: must
    rules: [logic.positive]
    code: 'prelude :import logic :import 0 1 sub positive? y n ? out'
    stdout: 'n'
  - id: ulang/modules/negative
    level: must
    rules: [logic.negative]
    code: 'prelude :import logic :import 1 negative? y n ? out 0 negative? y n ? out'
    stdout: 'nn'
  - id: ulang/modules/below-zero-is-negative
    level: must
    rules: [logic.negative]
    code: 'prelude :import logic :import 0 1 sub negative? y n ? out'
    stdout: 'y'
  - id: ulang/modules/signs-of-negative-numeral
    level: should
    rules: [number.negative]
    code: 'prelude :import logic :import -1 positive? y n ? out -1 negative? y n ? out'
    stdout: 'ny'
  - id: ulang/modules/zero-in-any-spelling
    level: may
    rules: [logic.any-zero]
    code: 'prelude :import logic :import 0.0 positive? y n ? out -0 negative? y n ? out -0.0 negative? y n ? out +0/3 positive? y n ? out'
    stdout: 'nnnn'
  - id: ulang/modules/two-zeros-are-not-positive
    level: may
    rules: [logic.any-zero]
    code: 'prelude :import logic :import 00 positive? y n ? out'
    stdout: 'n'
  - id: ulang/modules/signs-of-small-numbers
    level: should
    rules: [number.fraction, number.decimal]
    code: 'prelude :import logic :import 1/9 positive? y n ? out -.1 negative? y n ? out'
    stdout: 'yy'
  - id: ulang/modules/typed
    level: must
    rules: [types.typed]
    code: 'prelude :import types :import Type Int 5 } : typed?'
    stack: '[(Type Int 5)]'
  - id: ulang/modules/typed-by-output
    level: must
    rules: [types.typed]
    code: 'prelude :import types :import Type Int 5 } : typed? list? y n ? out'
    stdout: 'y'
  - id: ulang/modules/symbol-is-not-typed
    level: must
    rules: [types.typed]
    code: 'prelude :import types :import a Type typed? out out'
    stdout: 'Falsea'
  - id: ulang/modules/too-short-to-be-typed
    level: must
    rules: [types.typed]
    code: 'prelude :import types :import Type Int } typed? out'
    stdout: 'False'
  - id: ulang/modules/too-long-to-be-typed
    level: must
    rules: [types.typed]
    code: 'prelude :import types :import Type Int 5 6 } : : typed? out'
    stdout: 'False'
  - id: ulang/modules/other-tag-is-not-typed
    level: must
    rules: [types.typed]
    code: 'prelude :import types :import List Int 5 } : typed? out'
    stdout: 'False'
  - id: ulang/modules/cons-on-list
    level: must
    rules: [list.cons]
    code: 'prelude :import list :import List 97 98 } cons >chars out'
    stdout: 'ab'
  - id: ulang/modules/cons-gives-a-list
    level: must
    rules: [list.cons]
    code: 'prelude :import list :import x a b cons list? y n ? out out'
    stdout: 'yx'
  - id: ulang/modules/cons-on-symbol
    level: must
    rules: [list.cons]
    code: 'prelude :import list :import List 97 cons >chars out'
    stdout: 'a'
  - id: ulang/modules/cons-before-tag
    level: should
    rules: [list.cons, list.before-tag]
    code: 'prelude :import list :import a (List b) cons'
    stack: '[(a List b)]'
  - id: ulang/modules/literal
    level: must
    rules: [list.close]
    code: 'prelude :import list :import x (List 97 98 99) >chars out out'
    stdout: 'abcx'
  - id: ulang/modules/literal-is-one-list
    level: must
    rules: [list.close]
    code: 'prelude :import list :import x (List a b) list? y n ? out out'
    stdout: 'yx'
  - id: ulang/modules/words-run-inside-literal
    level: must
    rules: [list.close]
    code: 'prelude :import list :import (List 90 7 add) >chars out'
    stdout: 'a'
  - id: ulang/modules/literal-of-tag-alone
    level: must
    rules: [list.close]
    code: 'prelude :import list :import (List) List? y n ? out'
    stdout: 'y'
  - id: ulang/modules/last-list-stays-nested
    level: must
    rules: [list.close]
    code: 'prelude :import list :import (List a (List b))'
    stack: '[(List a (List b))]'
  - id: ulang/modules/last-quote-stays-nested
    level: must
    rules: [list.close]
    code: 'prelude :import list :import (List [a])'
    stack: '[(List [a])]'
  - id: ulang/modules/inner-list-by-output
    level: should
    rules: [list.close]
    code: 'prelude :import list :import (List (List b)) 1 @ list? y n ? out'
    stdout: 'y'
  - id: ulang/modules/nearest-parenthesis
    level: must
    rules: [list.close]
    code: 'prelude :import list :import (List (List a) dr 97) >chars out'
    stdout: 'a'
  - id: ulang/modules/outer-parenthesis-stays
    level: should
    rules: [lex.parentheses-unmatched]
    code: 'prelude :import list :import ( (List a) dr out'
    stdout: '('
  - id: ulang/modules/no-tag-is-added
    level: should
    rules: [list.no-tag-added]
    code: 'prelude :import list :import (a b)'
    stack: '[(a b)]'
  - id: ulang/modules/lone-item-is-wrapped
    level: should
    rules: [list.no-tag-added]
    code: 'prelude :import list :import (a) 0 @ out'
    stdout: 'a'
  - id: ulang/modules/empty-list
    level: may
    rules: [list.empty]
    code: 'prelude :import list :import () list? y n ? out'
    stdout: 'y'
  - id: ulang/modules/empty-list-has-no-tag
    level: may
    rules: [list.empty]
    code: 'prelude :import list :import () List? y n ? out'
    stdout: 'n'
  - id: ulang/modules/empty-list-has-no-elements
    level: may
    rules: [list.empty]
    code: 'prelude :import list :import a () :'
    stack: '[(a)]'
  - id: ulang/modules/no-opening
    level: may
    rules: [list.unopened]
    code: 'prelude :import list :import a b )'
    error: stack-underflow
  - id: ulang/modules/opening-set-aside
    level: may
    rules: [list.unopened]
    code: 'prelude :import list :import ( [)] 1 call@'
    error: stack-underflow
  - id: ulang/modules/is-tagged
    level: must
    rules: [list.tagged]
    code: 'prelude :import list :import (List a) List? y n ? out'
    stdout: 'y'
  - id: ulang/modules/codes-are-tagged
    level: must
    rules: [text.codes]
    code: 'prelude :import list :import a >codes List? y n ? out'
    stdout: 'y'
  - id: ulang/modules/tag-must-come-first
    level: must
    rules: [list.tagged]
    code: 'prelude :import list :import a List } List? y n ? out'
    stdout: 'n'
  - id: ulang/modules/symbol-is-not-tagged
    level: must
    rules: [list.tagged]
    code: 'prelude :import list :import List List? y n ? out'
    stdout: 'n'
  - id: ulang/modules/quote-is-not-tagged
    level: must
    rules: [list.tagged]
    code: 'prelude :import list :import [] List? y n ? out'
    stdout: 'n'
  - id: ulang/modules/length
    level: should
    rules: [list.length]
    code: 'prelude :import list :import (List a b c) length out (List) length out'
    stdout: '30'
  - id: ulang/modules/length-with-tag-inside
    level: should
    rules: [list.length]
    code: 'prelude :import list :import (List a List (List b c)) length out'
    stdout: '3'
  - id: ulang/modules/tagged-elements
    level: may
    rules: [list.tagged-element]
    code: 'prelude :import list :import (List a b) 0 L@ out (List a b) 1 L@ out'
    stdout: 'ab'
  - id: ulang/modules/tagged-element-past-end
    level: may
    rules: [error.index]
    code: 'prelude :import list :import (List a b) 2 L@'
    error: index-out-of-range
  - id: ulang/modules/tagged-element-negative
    level: may
    rules: [error.index]
    code: 'prelude :import list :import (List a b) -1 L@'
    error: index-out-of-range
