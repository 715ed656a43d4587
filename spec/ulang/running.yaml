# Words and calls.
format: 1
language: ulang
cases:
  - id: ulang/running/symbols-are-pushed
    level: must
    rules: [run.push]
    code: 'one 2 three'
    stack: '[one 2 three]'
  - id: ulang/running/last-symbol-is-on-top
    level: must
    rules: [run.push]
    code: 'one 2 three out out out'
    stdout: 'three2one'
  - id: ulang/running/unlisted-names-are-symbols
    level: may
    rules: [run.no-other-words]
    code: '! out #LEN out out-rt out'
    stdout: '!#LENout-rt'
  - id: ulang/running/unlisted-module-names-are-symbols
    level: may
    rules: [run.no-other-words]
    code: 'prelude :import types :import type out lit out'
    stdout: 'typelit'
  - id: ulang/running/define-and-call
    level: must
    rules: [word.define, run.call]
    code: 'f [a out] :word f f'
    stdout: 'aa'
  - id: ulang/running/word-takes-operands
    level: must
    rules: [run.call]
    code: 'f [out] :word a b f f'
    stdout: 'ba'
  - id: ulang/running/define-keeps-stack
    level: must
    rules: [word.define]
    code: 'a f [b] :word f out out'
    stdout: 'ba'
  - id: ulang/running/empty-body
    level: must
    rules: [run.call]
    code: 'f [] :word a f out'
    stdout: 'a'
  - id: ulang/running/body-uses-earlier-word
    level: must
    rules: [run.call]
    code: 'f [a out] :word g [f f b out] :word g c out'
    stdout: 'aabc'
  - id: ulang/running/number-as-name
    level: should
    rules: [word.number-name]
    code: '7 [8] :word 7 out'
    stdout: '8'
  - id: ulang/running/symbol-before-its-definition
    level: must
    rules: [run.push, word.define]
    code: 'f f [a] :word out'
    stdout: 'f'
  - id: ulang/running/forward-reference
    level: should
    rules: [run.late]
    code: 'f [g out] :word f g [a] :word f'
    stdout: 'ga'
  - id: ulang/running/import-after-definition
    level: should
    rules: [run.late]
    code: 'f [dup out out] :word prelude :import a f'
    stdout: 'aa'
  - id: ulang/running/recursion
    level: should
    rules: [run.late]
    code: 'prelude :import f [dup 0 = [dr 1] [dup 1 sub f mul] if] :word 5 f out'
    stdout: '120'
  - id: ulang/running/result-is-not-run
    level: should
    rules: [run.results-stay]
    code: 'a List 100 114 } : >chars out out'
    stdout: 'dra'
  - id: ulang/running/element-is-not-run
    level: should
    rules: [run.results-stay]
    code: 'a [dr] 1 @ out out'
    stdout: 'dra'
  - id: ulang/running/deep-recursion
    level: should
    rules: [run.deep]
    code: 'f [0 <@ 0 = [] [1 sub f 1 add] ? 0 call@] :word 400 f out'
    stdout: '400'
  - id: ulang/running/deeper-recursion
    level: may
    rules: [run.deeper]
    code: 'f [0 <@ 0 = [] [1 sub f 1 add] ? 0 call@] :word 6000 f out'
    stdout: '6000'
  - id: ulang/running/definition-in-call
    level: should
    rules: [word.global]
    code: '[f [a] :word] 0 call@ f out'
    stdout: 'a'
  - id: ulang/running/second-definition
    level: may
    rules: [word.first-stays]
    code: 'f [a] :word [f] 1 @ [b] :word f out'
    stdout: 'a'
  - id: ulang/running/builtin-stays
    level: may
    rules: [word.first-stays]
    code: '[dr] 1 @ [b] :word a b dr out'
    stdout: 'a'
  - id: ulang/running/defined-name-runs-first
    level: should
    rules: [word.name-runs]
    code: 'f [g] :word f [b] :word g out'
    stdout: 'b'
  - id: ulang/running/call-at-zero
    level: must
    rules: [call.runs]
    code: 'a b [out] 0 call@ out'
    stdout: 'ba'
  - id: ulang/running/call-sets-one-aside
    level: should
    rules: [call.aside]
    code: 'a b [out] 1 call@ out'
    stdout: 'ab'
  - id: ulang/running/aside-keeps-order
    level: should
    rules: [call.aside]
    code: 'a b c [x y] 2 call@'
    stack: '[a x y b c]'
  - id: ulang/running/whole-stack-aside
    level: should
    rules: [call.aside]
    code: 'a b [x] 2 call@'
    stack: '[x a b]'
  - id: ulang/running/aside-within-aside
    level: should
    rules: [call.aside]
    code: 'a b c [[x] 1 call@ y] 1 call@'
    stack: '[a x b y c]'
  - id: ulang/running/aside-is-out-of-reach
    level: should
    rules: [call.aside, error.underflow]
    code: 'a [dr] 1 call@'
    error: stack-underflow
  - id: ulang/running/aside-below-bottom
    level: may
    rules: [error.below-bottom]
    code: 'a [] 2 call@'
    error: stack-underflow
  - id: ulang/running/aside-negative
    level: may
    rules: [error.index]
    code: 'a [] -1 call@'
    error: index-out-of-range
  - id: ulang/running/quote-has-a-tag
    level: should
    rules: [quote.is-list]
    code: '[a] 0 @ out [a] 1 @ out'
    stdout: 'quot:a'
  - id: ulang/running/quote-is-a-list
    level: should
    rules: [quote.is-list]
    code: '[] list? y n ? out'
    stdout: 'y'
  - id: ulang/running/built-quote-runs
    level: should
    rules: [quote.is-list]
    code: 'quot: a } 0 call@ out'
    stdout: 'a'
  - id: ulang/running/built-quote-as-body
    level: should
    rules: [quote.is-list]
    code: 'f quot: a b } : :word f out out'
    stdout: 'ba'
  - id: ulang/running/list-in-body-is-pushed
    level: should
    rules: [quote.is-list]
    code: 'quot: a b } c } : 0 call@'
    stack: '[(a b) c]'
  - id: ulang/running/prepend-to-quote
    level: should
    rules: [quote.is-list]
    code: 'x [a] :'
    stack: '[(x quot: a)]'
