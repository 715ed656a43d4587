# `:import` and the four modules.
format: 1
language: ulang
cases:
  - id: ulang/modules/import-keeps-stack
    level: must
    rules: [import.module]
    code: 'a prelude :import out'
    stdout: 'a'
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
    level: must
    rules: [import.module]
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
    code: 'types :import False not y n ? out'
    stdout: 'y'
  - id: ulang/modules/types-brings-list
    level: should
    rules: [import.types-brings]
    code: 'types :import (List 97) >chars out'
    stdout: 'a'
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
    code: 'prelude :import x 1 1 = [a] [b] if out out'
    stdout: 'ax'
  - id: ulang/modules/if-false
    level: must
    rules: [prelude.if]
    code: 'prelude :import x False [a] [b] if out out'
    stdout: 'bx'
  - id: ulang/modules/if-pops-before-it-runs
    level: must
    rules: [prelude.if]
    code: 'prelude :import x False [] [out] if'
    stdout: 'x'
  - id: ulang/modules/if-ignores-the-other
    level: may
    rules: [prelude.if-unchosen]
    code: 'prelude :import a [b] c if out False d [e] if out'
    stdout: 'be'
  - id: ulang/modules/and
    level: must
    rules: [logic.and]
    code: 'logic :import t [1 1 =] :word t t and y n ? out t False and y n ? out False t and y n ? out False False and y n ? out'
    stdout: 'ynnn'
  - id: ulang/modules/or
    level: must
    rules: [logic.or]
    code: 'logic :import t [1 1 =] :word t t or y n ? out t False or y n ? out False t or y n ? out False False or y n ? out'
    stdout: 'yyyn'
  - id: ulang/modules/and-gives-no-operand
    level: should
    rules: [logic.and, truth.spelling]
    code: 'logic :import a b and out'
    stdout: 'True'
  - id: ulang/modules/or-gives-no-operand
    level: should
    rules: [logic.or, truth.spelling]
    code: 'logic :import a False or out'
    stdout: 'True'
  - id: ulang/modules/not
    level: must
    rules: [logic.not]
    code: 'logic :import False not y n ? out 1 1 = not y n ? out'
    stdout: 'yn'
  - id: ulang/modules/not-zero
    level: should
    rules: [logic.not, truth.all-else]
    code: 'logic :import 0 not out'
    stdout: 'False'
  - id: ulang/modules/positive
    level: must
    rules: [logic.positive]
    code: 'logic :import 1 positive? y n ? out 0 positive? y n ? out -1 positive? y n ? out'
    stdout: 'ynn'
  - id: ulang/modules/negative
    level: must
    rules: [logic.negative]
    code: 'logic :import 1 negative? y n ? out 0 negative? y n ? out -1 negative? y n ? out'
    stdout: 'nny'
  - id: ulang/modules/zero-in-any-spelling
    level: should
    rules: [logic.positive, logic.negative]
    code: 'logic :import 0.0 positive? y n ? out -0 negative? y n ? out -0.0 negative? y n ? out +0/3 positive? y n ? out'
    stdout: 'nnnn'
  - id: ulang/modules/signs-of-small-numbers
    level: should
    rules: [logic.positive, logic.negative]
    code: 'logic :import 1/9 positive? y n ? out -.1 negative? y n ? out'
    stdout: 'yy'
  - id: ulang/modules/typed
    level: must
    rules: [types.typed]
    code: 'types :import Type Int 5 } : typed?'
    stack: '[(Type Int 5)]'
  - id: ulang/modules/typed-by-output
    level: must
    rules: [types.typed]
    code: 'types :import Type Int 5 } : typed? list? y n ? out'
    stdout: 'y'
  - id: ulang/modules/symbol-is-not-typed
    level: must
    rules: [types.typed]
    code: 'types :import a Type typed? out out'
    stdout: 'Falsea'
  - id: ulang/modules/too-short-to-be-typed
    level: must
    rules: [types.typed]
    code: 'types :import Type Int } typed? out'
    stdout: 'False'
  - id: ulang/modules/too-long-to-be-typed
    level: must
    rules: [types.typed]
    code: 'types :import Type Int 5 6 } : : typed? out'
    stdout: 'False'
  - id: ulang/modules/other-tag-is-not-typed
    level: must
    rules: [types.typed]
    code: 'types :import List Int 5 } : typed? out'
    stdout: 'False'
  - id: ulang/modules/cons-on-list
    level: must
    rules: [list.cons]
    code: 'list :import List 97 98 } cons >chars out'
    stdout: 'ab'
  - id: ulang/modules/cons-on-symbol
    level: must
    rules: [list.cons]
    code: 'list :import List 97 cons >chars out'
    stdout: 'a'
  - id: ulang/modules/cons-before-tag
    level: should
    rules: [list.cons, list.before-tag]
    code: 'list :import a (List b) cons'
    stack: '[(a List b)]'
  - id: ulang/modules/literal
    level: must
    rules: [list.close]
    code: 'list :import x (List 97 98 99) >chars out out'
    stdout: 'abcx'
  - id: ulang/modules/words-run-inside-literal
    level: must
    rules: [list.close]
    code: 'list :import (List 90 7 add) >chars out'
    stdout: 'a'
  - id: ulang/modules/literal-of-tag-alone
    level: must
    rules: [list.close]
    code: 'list :import (List) List? y n ? out'
    stdout: 'y'
  - id: ulang/modules/last-list-stays-nested
    level: must
    rules: [list.close]
    code: 'list :import (List a (List b))'
    stack: '[(List a (List b))]'
  - id: ulang/modules/last-quote-stays-nested
    level: must
    rules: [list.close]
    code: 'list :import (List [a])'
    stack: '[(List [a])]'
  - id: ulang/modules/nearest-parenthesis
    level: must
    rules: [list.close]
    code: 'list :import ( (List 97) >chars out out'
    stdout: 'a('
  - id: ulang/modules/no-tag-is-added
    level: should
    rules: [list.no-tag-added]
    code: 'list :import (a b)'
    stack: '[(a b)]'
  - id: ulang/modules/lone-item-is-wrapped
    level: should
    rules: [list.no-tag-added]
    code: 'list :import (a) 0 @ out'
    stdout: 'a'
  - id: ulang/modules/empty-list
    level: may
    rules: [list.empty]
    code: 'list :import () dup list? y n ? out dup List? y n ? out a swap :'
    stdout: 'yn'
    stack: '[(a)]'
  - id: ulang/modules/no-opening
    level: may
    rules: [list.unopened]
    code: 'list :import a b )'
    error: stack-underflow
  - id: ulang/modules/opening-set-aside
    level: may
    rules: [list.unopened]
    code: 'list :import ( [)] 1 call@'
    error: stack-underflow
  - id: ulang/modules/is-tagged
    level: must
    rules: [list.tagged]
    code: 'list :import a >codes List? y n ? out a List } List? y n ? out List List? y n ? out [] List? y n ? out'
    stdout: 'ynnn'
  - id: ulang/modules/length
    level: should
    rules: [list.length]
    code: 'list :import (List a b c) length out (List) length out'
    stdout: '30'
  - id: ulang/modules/length-with-tag-inside
    level: should
    rules: [list.length]
    code: 'list :import (List a List (List b c)) length out'
    stdout: '3'
  - id: ulang/modules/tagged-elements
    level: may
    rules: [list.tagged-element]
    code: 'list :import (List a b) 0 L@ out (List a b) 1 L@ out'
    stdout: 'ab'
  - id: ulang/modules/tagged-element-past-end
    level: may
    rules: [error.index]
    code: 'list :import (List a b) 2 L@'
    error: index-out-of-range
  - id: ulang/modules/tagged-element-negative
    level: may
    rules: [error.index]
    code: 'list :import (List a b) -1 L@'
    error: index-out-of-range
