# Moving items.
format: 1
language: stackstream
cases:
  - id: stackstream/stack/dup
    level: must
    rules: [stack.dup]
    code: '1 2 dup'
    stack: '[1 2 2]'
  - id: stackstream/stack/dup-by-output
    level: must
    rules: [stack.dup]
    code: 'stdinout 33 dup + write-stream'
    stdout: 'B'
  - id: stackstream/stack/dup-block
    level: must
    rules: [stack.dup]
    code: '{ 3 } dup exec swap exec'
    stack: '[3 3]'
  - id: stackstream/stack/drop
    level: must
    rules: [stack.drop]
    code: '1 2 drop'
    stack: '[1]'
  - id: stackstream/stack/drop-by-output
    level: must
    rules: [stack.drop]
    code: 'stdinout 65 66 drop write-stream'
    stdout: 'A'
  - id: stackstream/stack/drop-any-type
    level: must
    rules: [stack.drop]
    code: '1 ''a { } stdinout drop drop drop'
    stack: '[1]'
  - id: stackstream/stack/swap
    level: must
    rules: [stack.swap]
    code: '1 2 3 swap'
    stack: '[1 3 2]'
  - id: stackstream/stack/swap-by-output
    level: must
    rules: [stack.swap]
    code: '65 stdinout swap write-stream'
    stdout: 'A'
  - id: stackstream/stack/count-empty
    level: must
    rules: [count.items]
    code: 'stack-count'
    stack: '[0]'
  - id: stackstream/stack/count-again
    level: must
    rules: [count.items]
    code: '7 7 stack-count stack-count'
    stack: '[7 7 2 3]'
  - id: stackstream/stack/count-by-output
    level: must
    rules: [count.items]
    code: '7 7 7 7 7 7 7 7 7 stdinout stack-count write-stream'
    stdout: "\n"
  - id: stackstream/stack/count-in-dive
    level: should
    rules: [count.visible-only]
    code: '5 5 5 { stack-count } 1 dive'
    stack: '[5 5 2 5]'
  - id: stackstream/stack/count-in-dive-by-output
    level: should
    rules: [count.visible-only]
    code: 'stdinout 7 { stack-count 48 + write-stream } 1 dive'
    stdout: '1'
  - id: stackstream/stack/dig-zero
    level: must
    rules: [dig.moves]
    code: '1 2 0 dig'
    stack: '[1 2]'
  - id: stackstream/stack/dig-one
    level: must
    rules: [dig.moves]
    code: '1 2 3 1 dig'
    stack: '[1 3 2]'
  - id: stackstream/stack/dig-the-bottom
    level: must
    rules: [dig.moves]
    code: '1 2 3 4 3 dig'
    stack: '[2 3 4 1]'
  - id: stackstream/stack/dig-by-output
    level: must
    rules: [dig.moves]
    code: '65 66 67 stdinout 3 dig write-stream stdinout 1 dig write-stream'
    stdout: 'AC'
  - id: stackstream/stack/dig-in-dive
    level: must
    rules: [dig.moves, dive.hides]
    code: '1 2 3 4 { 2 dig } 1 dive'
    stack: '[2 3 1 4]'
  - id: stackstream/stack/dig-nearest-hidden
    level: should
    rules: [dig.negative]
    code: '1 2 3 4 { -1 dig } 2 dive'
    stack: '[1 3 2 4]'
  - id: stackstream/stack/dig-hidden-by-output
    level: should
    rules: [dig.negative]
    code: 'stdinout 66 65 { -1 dig write-stream } 1 dive'
    stdout: 'A'
  - id: stackstream/stack/dig-real-top
    level: should
    rules: [dig.negative]
    code: '1 2 3 4 { -2 dig } 2 dive'
    stack: '[1 4 2 3]'
  - id: stackstream/stack/dig-hidden-then-use-it
    level: should
    rules: [dig.negative]
    code: '1 2 3 4 { -2 dig 10 * } 2 dive'
    stack: '[1 40 2 3]'
  - id: stackstream/stack/dig-hidden-with-none-visible
    level: should
    rules: [stack.bounds]
    code: '1 2 { -1 dig } 2 dive'
    error: stack-underflow
  - id: stackstream/stack/dig-below-bottom
    level: should
    rules: [stack.bounds]
    code: '1 2 3 3 dig'
    error: stack-underflow
  - id: stackstream/stack/dig-zero-on-empty
    level: should
    rules: [stack.bounds]
    code: '0 dig'
    error: stack-underflow
  - id: stackstream/stack/dig-negative-outside-dive
    level: should
    rules: [stack.bounds]
    code: '1 2 -1 dig'
    error: stack-underflow
  - id: stackstream/stack/dig-above-top
    level: should
    rules: [stack.bounds]
    code: '1 2 3 { -2 dig } 1 dive'
    error: stack-underflow
  - id: stackstream/stack/bury-zero
    level: must
    rules: [bury.moves]
    code: '1 2 0 bury'
    stack: '[1 2]'
  - id: stackstream/stack/bury-one
    level: must
    rules: [bury.moves]
    code: '1 2 3 1 bury'
    stack: '[1 3 2]'
  - id: stackstream/stack/bury-at-bottom
    level: must
    rules: [bury.moves]
    code: '1 2 3 4 3 bury'
    stack: '[4 1 2 3]'
  - id: stackstream/stack/bury-by-output
    level: must
    rules: [bury.moves]
    code: 'stdinout stdinout 65 66 2 bury write-stream write-stream'
    stdout: 'AB'
  - id: stackstream/stack/bury-only-item
    level: must
    rules: [bury.moves]
    code: '7 0 bury'
    stack: '[7]'
  - id: stackstream/stack/bury-in-dive
    level: must
    rules: [bury.moves, dive.hides]
    code: '1 2 3 4 { 2 bury } 1 dive'
    stack: '[3 1 2 4]'
  - id: stackstream/stack/bury-among-hidden
    level: should
    rules: [bury.negative]
    code: '1 2 3 4 { -1 bury } 2 dive'
    stack: '[1 3 2 4]'
  - id: stackstream/stack/bury-hidden-by-output
    level: should
    rules: [bury.negative]
    code: 'stdinout 66 65 { -1 bury write-stream } 1 dive'
    stdout: 'A'
  - id: stackstream/stack/bury-on-real-top
    level: should
    rules: [bury.negative]
    code: '1 2 3 { -2 bury } 2 dive'
    stack: '[2 3 1]'
  - id: stackstream/stack/bury-uncovers-one
    level: should
    rules: [bury.negative]
    code: '1 2 3 4 { -2 bury 10 * } 2 dive'
    stack: '[1 30 4 2]'
  - id: stackstream/stack/bury-below-bottom
    level: should
    rules: [stack.bounds]
    code: '1 2 3 3 bury'
    error: stack-underflow
  - id: stackstream/stack/bury-negative-outside-dive
    level: should
    rules: [stack.bounds]
    code: '1 2 -1 bury'
    error: stack-underflow
  - id: stackstream/stack/bury-above-top
    level: should
    rules: [stack.bounds]
    code: '1 2 3 { -2 bury } 1 dive'
    error: stack-underflow
  - id: stackstream/stack/copy-zero
    level: must
    rules: [copy.item]
    code: '1 2 0 dig'''
    stack: '[1 2 2]'
  - id: stackstream/stack/copy-the-bottom
    level: must
    rules: [copy.item]
    code: '1 2 3 2 dig'''
    stack: '[1 2 3 1]'
  - id: stackstream/stack/copy-by-output
    level: must
    rules: [copy.item]
    code: 'stdinout 65 stdinout 1 dig'' write-stream write-stream'
    stdout: 'AA'
  - id: stackstream/stack/copy-in-dive
    level: must
    rules: [copy.item, dive.hides]
    code: '1 2 3 { 1 dig'' } 1 dive'
    stack: '[1 2 1 3]'
  - id: stackstream/stack/copy-of-stream-is-shared
    level: must
    rules: [stream.shared]
    code: 'new-buffer 0 dig'' 9 write-stream tell-stream'
    stack: '[1]'
  - id: stackstream/stack/copy-hidden
    level: may
    rules: [copy.negative]
    code: '1 2 { -1 dig'' -2 dig'' } 2 dive'
    stack: '[1 2 1 2]'
  - id: stackstream/stack/copy-hidden-by-output
    level: may
    rules: [copy.negative]
    code: 'stdinout 65 { -1 dig'' write-stream } 1 dive'
    stdout: 'A'
  - id: stackstream/stack/copy-below-bottom
    level: should
    rules: [stack.bounds]
    code: '1 2 2 dig'''
    error: stack-underflow
  - id: stackstream/stack/copy-above-top
    level: may
    rules: [stack.bounds]
    code: '1 -1 dig'''
    error: stack-underflow
  - id: stackstream/stack/copy-ignores-new-meanings
    level: may
    rules: [copy.primitive]
    code: '{ } ''dup def { } ''dig def { } ''bury def 65 stdinout 1 dig'' write-stream'
    stdout: 'A'
