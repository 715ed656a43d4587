# Each word with too few operands, and with each of the wrong kind.
format: 1
language: ulang
cases:
  - id: ulang/errors/error-ends-program
    level: should
    rules: [error.stops]
    code: 'dr a out'
    error: stack-underflow
  - id: ulang/errors/error-in-call-ends-program
    level: should
    rules: [error.stops]
    code: '[dr] 0 call@ a out'
    error: stack-underflow
  - id: ulang/errors/output-is-kept
    level: should
    rules: [error.output-kept]
    code: 'a out dr b out'
    stdout: 'a'
    error: stack-underflow
  - id: ulang/errors/underflow-before-type
    level: should
    rules: [error.underflow]
    code: 'a add'
    error: stack-underflow
  - id: ulang/errors/add-too-few
    level: should
    rules: [error.underflow]
    code: '1 add'
    error: stack-underflow
  - id: ulang/errors/add-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'a 1 add'
    error: type-error
  - id: ulang/errors/add-wrong-kind-2
    level: may
    rules: [error.type]
    code: '1 a add'
    error: type-error
  - id: ulang/errors/sub-too-few
    level: should
    rules: [error.underflow]
    code: '1 sub'
    error: stack-underflow
  - id: ulang/errors/sub-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'a 1 sub'
    error: type-error
  - id: ulang/errors/sub-wrong-kind-2
    level: may
    rules: [error.type]
    code: '1 a sub'
    error: type-error
  - id: ulang/errors/mul-too-few
    level: should
    rules: [error.underflow]
    code: '1 mul'
    error: stack-underflow
  - id: ulang/errors/mul-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'a 1 mul'
    error: type-error
  - id: ulang/errors/mul-wrong-kind-2
    level: may
    rules: [error.type]
    code: '1 a mul'
    error: type-error
  - id: ulang/errors/div-too-few
    level: should
    rules: [error.underflow]
    code: '1 div'
    error: stack-underflow
  - id: ulang/errors/div-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'a 1 div'
    error: type-error
  - id: ulang/errors/div-wrong-kind-2
    level: may
    rules: [error.type]
    code: '1 a div'
    error: type-error
  - id: ulang/errors/plus-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import 1 +'
    error: stack-underflow
  - id: ulang/errors/plus-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'prelude :import a 1 +'
    error: type-error
  - id: ulang/errors/plus-wrong-kind-2
    level: may
    rules: [error.type]
    code: 'prelude :import 1 a +'
    error: type-error
  - id: ulang/errors/slash-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import 1 /'
    error: stack-underflow
  - id: ulang/errors/slash-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'prelude :import a 1 /'
    error: type-error
  - id: ulang/errors/slash-wrong-kind-2
    level: may
    rules: [error.type]
    code: 'prelude :import 1 a /'
    error: type-error
  - id: ulang/errors/dr-too-few
    level: should
    rules: [error.underflow]
    code: 'dr'
    error: stack-underflow
  - id: ulang/errors/copy-too-few
    level: should
    rules: [error.underflow]
    code: '<@'
    error: stack-underflow
  - id: ulang/errors/copy-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'a <@'
    error: type-error
  - id: ulang/errors/call-at-too-few
    level: should
    rules: [error.underflow]
    code: '0 call@'
    error: stack-underflow
  - id: ulang/errors/call-at-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'a b } 0 call@'
    error: type-error
  - id: ulang/errors/call-at-wrong-kind-2
    level: may
    rules: [error.type]
    code: '[] a call@'
    error: type-error
  - id: ulang/errors/choose-too-few
    level: should
    rules: [error.underflow]
    code: 'a b ?'
    error: stack-underflow
  - id: ulang/errors/equal-too-few
    level: should
    rules: [error.underflow]
    code: 'a ='
    error: stack-underflow
  - id: ulang/errors/is-list-too-few
    level: should
    rules: [error.underflow]
    code: 'list?'
    error: stack-underflow
  - id: ulang/errors/pair-too-few
    level: should
    rules: [error.underflow]
    code: 'a }'
    error: stack-underflow
  - id: ulang/errors/prepend-too-few
    level: should
    rules: [error.underflow]
    code: 'a b } :'
    error: stack-underflow
  - id: ulang/errors/prepend-wrong-kind-2
    level: may
    rules: [error.type]
    code: 'a b :'
    error: type-error
  - id: ulang/errors/element-too-few
    level: should
    rules: [error.underflow]
    code: '0 @'
    error: stack-underflow
  - id: ulang/errors/element-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'a 0 @'
    error: type-error
  - id: ulang/errors/element-wrong-kind-2
    level: may
    rules: [error.type]
    code: 'a b } a @'
    error: type-error
  - id: ulang/errors/codes-too-few
    level: should
    rules: [error.underflow]
    code: '>codes'
    error: stack-underflow
  - id: ulang/errors/codes-wrong-kind-1
    level: may
    rules: [error.type]
    code: '[] >codes'
    error: type-error
  - id: ulang/errors/chars-too-few
    level: should
    rules: [error.underflow]
    code: '>chars'
    error: stack-underflow
  - id: ulang/errors/chars-wrong-kind-1
    level: may
    rules: [error.type]
    code: '65 66 } >chars'
    error: type-error
  - id: ulang/errors/out-too-few
    level: should
    rules: [error.underflow]
    code: 'out'
    error: stack-underflow
  - id: ulang/errors/out-wrong-kind-1
    level: may
    rules: [error.type]
    code: '[] out'
    error: type-error
  - id: ulang/errors/word-too-few
    level: should
    rules: [error.underflow]
    code: '[] :word'
    error: stack-underflow
  - id: ulang/errors/word-wrong-kind-1
    level: may
    rules: [error.type]
    code: '[] [] :word'
    error: type-error
  - id: ulang/errors/word-wrong-kind-2
    level: may
    rules: [error.type]
    code: 'a a b } :word'
    error: type-error
  - id: ulang/errors/import-too-few
    level: should
    rules: [error.underflow]
    code: ':import'
    error: stack-underflow
  - id: ulang/errors/import-wrong-kind-1
    level: may
    rules: [error.type]
    code: '[] :import'
    error: type-error
  - id: ulang/errors/dup-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import dup'
    error: stack-underflow
  - id: ulang/errors/over-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import a over'
    error: stack-underflow
  - id: ulang/errors/swap-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import a swap'
    error: stack-underflow
  - id: ulang/errors/call-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import call'
    error: stack-underflow
  - id: ulang/errors/call-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'prelude :import a b } call'
    error: type-error
  - id: ulang/errors/if-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import [] [] if'
    error: stack-underflow
  - id: ulang/errors/if-wrong-kind-2
    level: may
    rules: [error.type]
    code: 'prelude :import a a = b [] if'
    error: type-error
  - id: ulang/errors/and-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import logic :import False and'
    error: stack-underflow
  - id: ulang/errors/or-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import logic :import False or'
    error: stack-underflow
  - id: ulang/errors/not-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import logic :import not'
    error: stack-underflow
  - id: ulang/errors/positive-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import logic :import positive?'
    error: stack-underflow
  - id: ulang/errors/positive-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'prelude :import logic :import a positive?'
    error: type-error
  - id: ulang/errors/negative-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import logic :import negative?'
    error: stack-underflow
  - id: ulang/errors/negative-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'prelude :import logic :import a negative?'
    error: type-error
  - id: ulang/errors/typed-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import types :import typed?'
    error: stack-underflow
  - id: ulang/errors/cons-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import list :import a cons'
    error: stack-underflow
  - id: ulang/errors/is-tagged-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import list :import List?'
    error: stack-underflow
  - id: ulang/errors/length-too-few
    level: should
    rules: [error.underflow]
    code: 'prelude :import list :import length'
    error: stack-underflow
  - id: ulang/errors/length-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'prelude :import list :import 65 66 } length'
    error: type-error
  - id: ulang/errors/tagged-element-too-few
    level: may
    rules: [error.underflow]
    code: 'prelude :import list :import 0 L@'
    error: stack-underflow
  - id: ulang/errors/tagged-element-wrong-kind-1
    level: may
    rules: [error.type]
    code: 'prelude :import list :import 65 66 } 0 L@'
    error: type-error
  - id: ulang/errors/tagged-element-wrong-kind-2
    level: may
    rules: [error.type]
    code: 'prelude :import list :import a >codes a L@'
    error: type-error
