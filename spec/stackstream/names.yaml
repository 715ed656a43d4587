# Definitions and calls.
format: 1
language: stackstream
cases:
  - id: stackstream/names/define-and-call
    level: must
    rules: [name.def]
    code: '{ 1 + } ''next def 4 next next'
    stack: '[6]'
  - id: stackstream/names/def-pops-both
    level: must
    rules: [name.def]
    code: '7 { 1 } ''f def'
    stack: '[7]'
  - id: stackstream/names/def-inside-a-block-is-global
    level: must
    rules: [name.def]
    code: '{ { 3 } ''f def } exec f'
    stack: '[3]'
  - id: stackstream/names/def-inside-a-dive
    level: must
    rules: [name.def, dive.hides]
    code: '1 { { 2 } ''f def } 1 dive f'
    stack: '[1 2]'
  - id: stackstream/names/method-calls-earlier-method
    level: must
    rules: [name.def]
    code: '{ 2 * } ''f def { f f 1 + } ''g def 3 g'
    stack: '[13]'
  - id: stackstream/names/recursion
    level: must
    rules: [name.def]
    code: '{ dup { drop 1 } { dup 1 - f * } elseif } ''f def 5 f'
    stack: '[120]'
  - id: stackstream/names/forward-reference
    level: should
    rules: [name.late]
    code: '{ g 1 + } ''f def { 4 } ''g def f'
    stack: '[5]'
  - id: stackstream/names/caller-sees-new-meaning
    level: should
    rules: [name.late, name.replaces]
    code: '{ 1 } ''g def { g } ''f def f { 2 } ''g def f'
    stack: '[1 2]'
  - id: stackstream/names/second-def-wins
    level: should
    rules: [name.replaces]
    code: '{ 1 } ''f def { 2 } ''f def f'
    stack: '[2]'
  - id: stackstream/names/method-replaces-itself
    level: should
    rules: [name.replaces]
    code: '{ { 2 } ''f def 1 } ''f def f f'
    stack: '[1 2]'
  - id: stackstream/names/replace-builtin
    level: should
    rules: [name.replaces-builtin]
    code: '{ 88 } ''dup def stdinout dup write-stream'
    stdout: 'X'
  - id: stackstream/names/replace-def
    level: should
    rules: [name.replaces-builtin]
    code: '{ drop drop 65 } ''def def stdinout { } ''f def write-stream'
    stdout: 'A'
  - id: stackstream/names/replace-convenience-method
    level: should
    rules: [name.replaces-builtin]
    code: '{ 66 } ''while def stdinout while write-stream'
    stdout: 'B'
  - id: stackstream/names/compare-uses-new-equals
    level: should
    rules: [name.convenience-follows]
    code: '{ + } ''= def stdinout 30 35 compare swap drop write-stream'
    stdout: 'A'
  - id: stackstream/names/while-uses-new-drop
    level: should
    rules: [name.convenience-follows]
    code: '{ stdinout 65 write-stream } ''drop def { 0 } while'
    stdout: 'A'
  - id: stackstream/names/stack-check-uses-new-assert
    level: should
    rules: [name.convenience-follows]
    code: '{ 48 + stdinout swap write-stream } ''assert def { 1 } stack-check'
    stdout: '0'
  - id: stackstream/names/unknown-method
    level: should
    rules: [name.unknown]
    code: 'nothing'
    error: unknown-method
  - id: stackstream/names/unknown-method-that-never-runs
    level: must
    rules: [lex.method]
    code: '0 { nothing } if 1'
    stack: '[1]'
  - id: stackstream/names/tail-recursion
    level: must
    rules: [run.tail]
    code: '{ dup { 1 - f } if } ''f def 20000 f'
    stack: '[0]'
  - id: stackstream/names/long-while
    level: must
    rules: [run.tail, convenience.while]
    code: '5000 { 1 - dup } while'
    stack: '[0]'
  - id: stackstream/names/deep-recursion
    level: should
    rules: [run.deep]
    code: '{ dup { 1 - f 1 + } if } ''f def 500 f 490 -'
    stack: '[10]'
