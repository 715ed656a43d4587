# Words and calls.
format: 1
language: ulang
cases:
  - id: running/symbols-are-pushed
    level: must
    rules: [run.push]
    code: 'one 2 three'
    stack: '[one 2 three]'
  - id: running/unlisted-names-are-symbols
    level: must
    rules: [run.push]
    code: 'types :import ! out type out lit out #LEN out'
    stdout: '!typelit#LEN'
  - id: running/define-and-call
    level: must
    rules: [word.define, run.call]
    code: 'twice [2 mul] :word 5 twice twice out'
    stdout: '20'
  - id: running/define-keeps-stack
    level: must
    rules: [word.define]
    code: 'a f [b] :word f out out'
    stdout: 'ba'
  - id: running/empty-body
    level: must
    rules: [run.call]
    code: 'f [] :word a f out'
    stdout: 'a'
  - id: running/body-uses-earlier-word
    level: must
    rules: [run.call]
    code: 'f [a out] :word g [f f b out] :word g c out'
    stdout: 'aabc'
  - id: running/number-as-name
    level: must
    rules: [word.define]
    code: '7 [8] :word 7 out'
    stdout: '8'
  - id: running/symbol-before-its-definition
    level: must
    rules: [run.push, word.define]
    code: 'f f [a] :word out'
    stdout: 'f'
  - id: running/forward-reference
    level: should
    rules: [run.late]
    code: 'f [g out] :word f g [a] :word f'
    stdout: 'ga'
  - id: running/import-after-definition
    level: should
    rules: [run.late]
    code: 'f [dup out out] :word prelude :import a f'
    stdout: 'aa'
  - id: running/recursion
    level: should
    rules: [run.late]
    code: 'prelude :import f [dup 0 = [dr 1] [dup 1 sub f mul] if] :word 5 f out'
    stdout: '120'
  - id: running/result-is-not-run
    level: should
    rules: [run.results-stay]
    code: 'a List 100 114 } : >chars out out'
    stdout: 'dra'
  - id: running/element-is-not-run
    level: should
    rules: [quote.is-list]
    code: 'a [dr] 1 @ out out'
    stdout: 'dra'
  - id: running/deep-recursion
    level: should
    rules: [run.deep]
    code: 'f [0 <@ 0 = [] [1 sub f 1 add] ? 0 call@] :word 400 f out'
    stdout: '400'
  - id: running/deeper-recursion
    level: may
    rules: [run.deeper]
    code: 'f [0 <@ 0 = [] [1 sub f 1 add] ? 0 call@] :word 6000 f out'
    stdout: '6000'
  - id: running/definition-in-call
    level: should
    rules: [word.global]
    code: '[f [a] :word] 0 call@ f out'
    stdout: 'a'
  - id: running/second-definition
    level: may
    rules: [word.first-stays]
    code: 'f [a] :word [f] 1 @ [b] :word f out'
    stdout: 'a'
  - id: running/builtin-stays
    level: may
    rules: [word.first-stays]
    code: '[dr] 1 @ [b] :word a b dr out'
    stdout: 'a'
  - id: running/defined-name-runs-first
    level: must
    rules: [run.call, word.define]
    code: 'f [g] :word f [b] :word g out'
    stdout: 'b'
  - id: running/call-at-zero
    level: must
    rules: [call.runs]
    code: '7 2 [sub] 0 call@ out'
    stdout: '5'
  - id: running/call-sets-one-aside
    level: should
    rules: [call.aside]
    code: 'a b [out] 1 call@ out'
    stdout: 'ab'
  - id: running/aside-keeps-order
    level: should
    rules: [call.aside]
    code: 'a b c [x y] 2 call@'
    stack: '[a x y b c]'
  - id: running/whole-stack-aside
    level: should
    rules: [call.aside]
    code: 'a b [x] 2 call@'
    stack: '[x a b]'
  - id: running/aside-within-aside
    level: should
    rules: [call.aside]
    code: 'a b c [[x] 1 call@ y] 1 call@'
    stack: '[a x b y c]'
  - id: running/aside-is-out-of-reach
    level: should
    rules: [call.aside, error.underflow]
    code: 'a [dr] 1 call@'
    error: stack-underflow
  - id: running/aside-below-bottom
    level: may
    rules: [error.below-bottom]
    code: 'a [] 2 call@'
    error: stack-underflow
  - id: running/aside-negative
    level: may
    rules: [error.index]
    code: 'a [] -1 call@'
    error: index-out-of-range
  - id: running/quote-has-a-tag
    level: should
    rules: [quote.is-list]
    code: '[a] 0 @ out [a] 1 @ out'
    stdout: 'quot:a'
  - id: running/quote-is-a-list
    level: should
    rules: [quote.is-list]
    code: '[] list? y n ? out'
    stdout: 'y'
  - id: running/built-quote-runs
    level: should
    rules: [quote.is-list]
    code: 'quot: a } 0 call@ out'
    stdout: 'a'
  - id: running/built-quote-as-body
    level: should
    rules: [quote.is-list]
    code: 'f quot: a b } : :word f out out'
    stdout: 'ba'
  - id: running/list-in-body-is-pushed
    level: should
    rules: [quote.is-list]
    code: 'quot: a b } c } : 0 call@'
    stack: '[(a b) c]'
  - id: running/prepend-to-quote
    level: should
    rules: [quote.is-list]
    code: 'x [a] :'
    stack: '[(x quot: a)]'
