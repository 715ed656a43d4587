# Each method with too few operands, and with each of the wrong type.
format: 1
language: stackstream
cases:
  - id: stackstream/errors/output-is-kept
    level: should
    rules: [error.output-kept]
    code: 'stdinout 65 write-stream 0 assert stdinout 66 write-stream'
    stdout: 'A'
    error: assert-failed
  - id: stackstream/errors/error-ends-program
    level: must
    rules: [error.stops]
    code: '0 assert stdinout 65 write-stream'
    error: assert-failed
  - id: stackstream/errors/error-in-method-ends-all
    level: must
    rules: [error.stops]
    code: '{ 0 assert } ''f def { f } exec stdinout 66 write-stream'
    error: assert-failed
  - id: stackstream/errors/type-before-underflow
    level: may
    rules: [error.check-order]
    code: '''a +'
    error: type-error
  - id: stackstream/errors/unused-block-is-checked
    level: should
    rules: [error.type]
    code: '0 { } 1 elseif'
    error: type-error
  - id: stackstream/errors/symbol-cannot-be-run
    level: should
    rules: [error.type]
    code: '1 ''dup exec'
    error: type-error
  - id: stackstream/errors/blocks-cannot-be-compared
    level: should
    rules: [error.type]
    code: '{ } { } ='
    error: type-error
  - id: stackstream/errors/add-too-few
    level: should
    rules: [error.underflow]
    code: '1 +'
    error: stack-underflow
  - id: stackstream/errors/add-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 +'
    error: type-error
  - id: stackstream/errors/add-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a +'
    error: type-error
  - id: stackstream/errors/subtract-too-few
    level: should
    rules: [error.underflow]
    code: '1 -'
    error: stack-underflow
  - id: stackstream/errors/subtract-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 -'
    error: type-error
  - id: stackstream/errors/subtract-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a -'
    error: type-error
  - id: stackstream/errors/multiply-too-few
    level: should
    rules: [error.underflow]
    code: '1 *'
    error: stack-underflow
  - id: stackstream/errors/multiply-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 *'
    error: type-error
  - id: stackstream/errors/multiply-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a *'
    error: type-error
  - id: stackstream/errors/divide-too-few
    level: should
    rules: [error.underflow]
    code: '1 /'
    error: stack-underflow
  - id: stackstream/errors/divide-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 /'
    error: type-error
  - id: stackstream/errors/divide-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a /'
    error: type-error
  - id: stackstream/errors/equal-too-few
    level: should
    rules: [error.underflow]
    code: '1 ='
    error: stack-underflow
  - id: stackstream/errors/equal-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 ='
    error: type-error
  - id: stackstream/errors/equal-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a ='
    error: type-error
  - id: stackstream/errors/dup-too-few
    level: should
    rules: [error.underflow]
    code: 'dup'
    error: stack-underflow
  - id: stackstream/errors/drop-too-few
    level: should
    rules: [error.underflow]
    code: 'drop'
    error: stack-underflow
  - id: stackstream/errors/swap-too-few
    level: should
    rules: [error.underflow]
    code: '1 swap'
    error: stack-underflow
  - id: stackstream/errors/dig-too-few
    level: should
    rules: [error.underflow]
    code: 'dig'
    error: stack-underflow
  - id: stackstream/errors/dig-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a dig'
    error: type-error
  - id: stackstream/errors/bury-too-few
    level: should
    rules: [error.underflow]
    code: '1 bury'
    error: stack-underflow
  - id: stackstream/errors/bury-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a bury'
    error: type-error
  - id: stackstream/errors/dig-copy-too-few
    level: should
    rules: [error.underflow]
    code: 'dig'''
    error: stack-underflow
  - id: stackstream/errors/dig-copy-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a dig'''
    error: type-error
  - id: stackstream/errors/exec-too-few
    level: should
    rules: [error.underflow]
    code: 'exec'
    error: stack-underflow
  - id: stackstream/errors/exec-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 exec'
    error: type-error
  - id: stackstream/errors/if-too-few
    level: should
    rules: [error.underflow]
    code: '{ } if'
    error: stack-underflow
  - id: stackstream/errors/if-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a { } if'
    error: type-error
  - id: stackstream/errors/if-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 1 if'
    error: type-error
  - id: stackstream/errors/elseif-too-few
    level: should
    rules: [error.underflow]
    code: '{ } { } elseif'
    error: stack-underflow
  - id: stackstream/errors/elseif-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a { } { } elseif'
    error: type-error
  - id: stackstream/errors/elseif-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 1 { } elseif'
    error: type-error
  - id: stackstream/errors/elseif-wrong-type-3
    level: should
    rules: [error.type]
    code: '1 1 { } 1 elseif'
    error: type-error
  - id: stackstream/errors/assert-too-few
    level: should
    rules: [error.underflow]
    code: 'assert'
    error: stack-underflow
  - id: stackstream/errors/assert-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a assert'
    error: type-error
  - id: stackstream/errors/dive-too-few
    level: should
    rules: [error.underflow]
    code: '1 dive'
    error: stack-underflow
  - id: stackstream/errors/dive-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 dive'
    error: type-error
  - id: stackstream/errors/dive-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 { } ''a dive'
    error: type-error
  - id: stackstream/errors/def-too-few
    level: should
    rules: [error.underflow]
    code: '''f def'
    error: stack-underflow
  - id: stackstream/errors/def-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 ''f def'
    error: type-error
  - id: stackstream/errors/def-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 { } 1 def'
    error: type-error
  - id: stackstream/errors/while-too-few
    level: should
    rules: [error.underflow]
    code: 'while'
    error: stack-underflow
  - id: stackstream/errors/while-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 while'
    error: type-error
  - id: stackstream/errors/compare-too-few
    level: should
    rules: [error.underflow]
    code: '1 compare'
    error: stack-underflow
  - id: stackstream/errors/compare-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 ''a 1 compare'
    error: type-error
  - id: stackstream/errors/compare-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 1 ''a compare'
    error: type-error
  - id: stackstream/errors/stack-check-too-few
    level: should
    rules: [error.underflow]
    code: 'stack-check'
    error: stack-underflow
  - id: stackstream/errors/stack-check-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 stack-check'
    error: type-error
  - id: stackstream/errors/read-stream-too-few
    level: should
    rules: [error.underflow]
    code: 'read-stream'
    error: stack-underflow
  - id: stackstream/errors/read-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 read-stream'
    error: type-error
  - id: stackstream/errors/write-stream-too-few
    level: should
    rules: [error.underflow]
    code: '1 write-stream'
    error: stack-underflow
  - id: stackstream/errors/write-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 write-stream'
    error: type-error
  - id: stackstream/errors/write-stream-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a write-stream'
    error: type-error
  - id: stackstream/errors/tell-stream-too-few
    level: should
    rules: [error.underflow]
    code: 'tell-stream'
    error: stack-underflow
  - id: stackstream/errors/tell-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 tell-stream'
    error: type-error
  - id: stackstream/errors/seek-stream-too-few
    level: should
    rules: [error.underflow]
    code: '1 seek-stream'
    error: stack-underflow
  - id: stackstream/errors/seek-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 seek-stream'
    error: type-error
  - id: stackstream/errors/seek-stream-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a seek-stream'
    error: type-error
  - id: stackstream/errors/eof-stream-too-few
    level: should
    rules: [error.underflow]
    code: 'eof-stream'
    error: stack-underflow
  - id: stackstream/errors/eof-stream-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 eof-stream'
    error: type-error
  - id: stackstream/errors/read-buffer-too-few
    level: should
    rules: [error.underflow]
    code: '1 read-buffer'
    error: stack-underflow
  - id: stackstream/errors/read-buffer-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 read-buffer'
    error: type-error
  - id: stackstream/errors/read-buffer-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a read-buffer'
    error: type-error
  - id: stackstream/errors/write-buffer-too-few
    level: should
    rules: [error.underflow]
    code: '1 1 write-buffer'
    error: stack-underflow
  - id: stackstream/errors/write-buffer-wrong-type-1
    level: should
    rules: [error.type]
    code: '1 1 1 1 write-buffer'
    error: type-error
  - id: stackstream/errors/write-buffer-wrong-type-2
    level: should
    rules: [error.type]
    code: '1 new-buffer ''a 1 write-buffer'
    error: type-error
  - id: stackstream/errors/write-buffer-wrong-type-3
    level: should
    rules: [error.type]
    code: '1 new-buffer 1 ''a write-buffer'
    error: type-error
