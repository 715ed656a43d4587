# Each method with too few operands, and with each of the wrong type.
format: 1
language: stackstream
cases:
  - id: errors/output-is-kept
    level: should
    rules: [error.output-kept]
    code: 'stdinout 65 write-stream 0 assert stdinout 66 write-stream'
    stdout: 'A'
    error: assert-failed
  - id: errors/error-in-method-ends-all
    level: must
    rules: [error.stops]
    code: '{ 0 assert } ''f def { f } exec stdinout 66 write-stream'
    error: assert-failed
  - id: errors/type-before-underflow
    level: may
    rules: [error.check-order]
    code: '''a +'
    error: type-error
  - id: errors/unused-block-is-checked
    level: should
    rules: [error.type]
    code: '0 { } 1 elseif'
    error: type-error
  - id: errors/symbol-cannot-be-run
    level: should
    rules: [error.type]
    code: '1 ''dup exec'
    error: type-error
  - id: errors/blocks-cannot-be-compared
    level: should
    rules: [error.type]
    code: '{ } { } ='
    error: type-error
  - id: errors/add-too-few
    level: should
    rules: [error.underflow]
    code: '1 +'
    error: stack-underflow
  - id: errors/add-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 +'
    error: type-error
  - id: errors/add-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a +'
    error: type-error
  - id: errors/subtract-too-few
    level: should
    rules: [error.underflow]
    code: '1 -'
    error: stack-underflow
  - id: errors/subtract-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 -'
    error: type-error
  - id: errors/subtract-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a -'
    error: type-error
  - id: errors/multiply-too-few
    level: should
    rules: [error.underflow]
    code: '1 *'
    error: stack-underflow
  - id: errors/multiply-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 *'
    error: type-error
  - id: errors/multiply-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a *'
    error: type-error
  - id: errors/divide-too-few
    level: should
    rules: [error.underflow]
    code: '1 /'
    error: stack-underflow
  - id: errors/divide-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 /'
    error: type-error
  - id: errors/divide-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a /'
    error: type-error
  - id: errors/equal-too-few
    level: should
    rules: [error.underflow]
    code: '1 ='
    error: stack-underflow
  - id: errors/equal-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 ='
    error: type-error
  - id: errors/equal-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a ='
    error: type-error
  - id: errors/dup-too-few
    level: should
    rules: [error.underflow]
    code: 'dup'
    error: stack-underflow
  - id: errors/drop-too-few
    level: should
    rules: [error.underflow]
    code: 'drop'
    error: stack-underflow
  - id: errors/swap-too-few
    level: should
    rules: [error.underflow]
    code: '1 swap'
    error: stack-underflow
  - id: errors/dig-too-few
    level: should
    rules: [error.underflow]
    code: 'dig'
    error: stack-underflow
  - id: errors/dig-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a dig'
    error: type-error
  - id: errors/bury-too-few
    level: should
    rules: [error.underflow]
    code: '1 bury'
    error: stack-underflow
  - id: errors/bury-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a bury'
    error: type-error
  - id: errors/dig-copy-too-few
    level: should
    rules: [error.underflow]
    code: 'dig'''
    error: stack-underflow
  - id: errors/dig-copy-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a dig'''
    error: type-error
  - id: errors/exec-too-few
    level: should
    rules: [error.underflow]
    code: 'exec'
    error: stack-underflow
  - id: errors/exec-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 exec'
    error: type-error
  - id: errors/if-too-few
    level: should
    rules: [error.underflow]
    code: '{ } if'
    error: stack-underflow
  - id: errors/if-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a { } if'
    error: type-error
  - id: errors/if-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 1 if'
    error: type-error
  - id: errors/elseif-too-few
    level: should
    rules: [error.underflow]
    code: '{ } { } elseif'
    error: stack-underflow
  - id: errors/elseif-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a { } { } elseif'
    error: type-error
  - id: errors/elseif-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 1 { } elseif'
    error: type-error
  - id: errors/elseif-wrong-type-3
    level: should
    rules: [error.type]
    code: '1 1 { } 1 elseif'
    error: type-error
  - id: errors/assert-too-few
    level: should
    rules: [error.underflow]
    code: 'assert'
    error: stack-underflow
  - id: errors/assert-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a assert'
    error: type-error
  - id: errors/dive-too-few
    level: should
    rules: [error.underflow]
    code: '1 dive'
    error: stack-underflow
  - id: errors/dive-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 dive'
    error: type-error
  - id: errors/dive-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 { } ''a dive'
    error: type-error
  - id: errors/def-too-few
    level: should
    rules: [error.underflow]
    code: '''f def'
    error: stack-underflow
  - id: errors/def-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 ''f def'
    error: type-error
  - id: errors/def-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 { } 1 def'
    error: type-error
  - id: errors/while-too-few
    level: should
    rules: [error.underflow]
    code: 'while'
    error: stack-underflow
  - id: errors/while-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 while'
    error: type-error
  - id: errors/compare-too-few
    level: should
    rules: [error.underflow]
    code: '1 compare'
    error: stack-underflow
  - id: errors/compare-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 compare'
    error: type-error
  - id: errors/compare-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a compare'
    error: type-error
  - id: errors/stack-check-too-few
    level: should
    rules: [error.underflow]
    code: 'stack-check'
    error: stack-underflow
  - id: errors/stack-check-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 stack-check'
    error: type-error
  - id: errors/read-stream-too-few
    level: should
    rules: [error.underflow]
    code: 'read-stream'
    error: stack-underflow
  - id: errors/read-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 read-stream'
    error: type-error
  - id: errors/write-stream-too-few
    level: should
    rules: [error.underflow]
    code: '1 write-stream'
    error: stack-underflow
  - id: errors/write-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 write-stream'
    error: type-error
  - id: errors/write-stream-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a write-stream'
    error: type-error
  - id: errors/tell-stream-too-few
    level: should
    rules: [error.underflow]
    code: 'tell-stream'
    error: stack-underflow
  - id: errors/tell-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 tell-stream'
    error: type-error
  - id: errors/seek-stream-too-few
    level: should
    rules: [error.underflow]
    code: '1 seek-stream'
    error: stack-underflow
  - id: errors/seek-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 seek-stream'
    error: type-error
  - id: errors/seek-stream-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a seek-stream'
    error: type-error
  - id: errors/eof-stream-too-few
    level: should
    rules: [error.underflow]
    code: 'eof-stream'
    error: stack-underflow
  - id: errors/eof-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 eof-stream'
    error: type-error
  - id: errors/read-buffer-too-few
    level: should
    rules: [error.underflow]
    code: '1 read-buffer'
    error: stack-underflow
  - id: errors/read-buffer-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 read-buffer'
    error: type-error
  - id: errors/read-buffer-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a read-buffer'
    error: type-error
  - id: errors/write-buffer-too-few
    level: should
    rules: [error.underflow]
    code: '1 1 write-buffer'
    error: stack-underflow
  - id: errors/write-buffer-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 1 write-buffer'
    error: type-error
  - id: errors/write-buffer-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a 1 write-buffer'
    error: type-error
  - id: errors/write-buffer-wrong-type-3
    level: should
    rules: [error.type]
    code: '1 new-buffer 1 ''a write-buffer'
    error: type-error
