# Definitions and calls.
format: 1
language: stackstream
cases:
  - id: stackstream/names/define-and-call
    level: must
    rules: [name.def]
    code: '{ 1 + } ''next def 4 next next'
    stack: '[6]'
  - id: stackstream/names/def-by-output
    level: must
    rules: [name.def]
    code: '{ stdinout 65 write-stream } ''f def f f'
    stdout: 'AA'
  - id: stackstream/names/def-pops-both
    level: must
    rules: [name.def]
    code: '7 { 1 } ''f def'
    stack: '[7]'
  - id: stackstream/names/def-inside-a-block-is-global
    level: should
    rules: [name.global]
    code: '{ { 3 } ''f def } exec f'
    stack: '[3]'
  - id: stackstream/names/global-by-output
    level: should
    rules: [name.global]
    code: '{ { stdinout 65 write-stream } ''f def } exec f'
    stdout: 'A'
  - id: stackstream/names/def-inside-a-dive
    level: should
    rules: [name.global]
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
  - id: stackstream/names/forward-reference-by-output
    level: should
    rules: [name.late]
    code: '{ g } ''f def { stdinout 65 write-stream } ''g def f'
    stdout: 'A'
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
  - id: stackstream/names/second-def-by-output
    level: should
    rules: [name.replaces]
    code: '{ stdinout 65 write-stream } ''f def { stdinout 66 write-stream } ''f def f'
    stdout: 'B'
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
    level: should
    rules: [name.unknown-unused]
    code: '{ nothing } stdinout 65 write-stream'
    stdout: 'A'
  - id: stackstream/names/tail-recursion
    level: must
    rules: [run.tail]
    code: '{ dup { 1 - f } if } ''f def 6500 f'
    stack: '[0]'
  - id: stackstream/names/tail-recursion-by-output
    level: must
    rules: [run.tail]
    code: 'stdinout { dup { 1 - f } if } ''f def 6500 f 65 + write-stream'
    stdout: 'A'
  - id: stackstream/names/long-while
    level: must
    rules: [run.tail]
    code: '3500 { 1 - dup } while'
    stack: '[0]'
  - id: stackstream/names/two-million-tail-calls
    level: may
    rules: [run.tail]
    note: It goes past any limit on depth that an interpreter is likely to have. That is heavy, hence its level.
    code: |-
      { b } 'a def { c } 'b def { d } 'c def { e } 'd def { f } 'e def { g } 'f def { h } 'g def { i } 'h def
      { j } 'i def { k } 'j def { l } 'k def { m } 'l def { n } 'm def { o } 'n def { p } 'o def { q } 'p def
      { dup { 1 - a } if } 'q def
      stdinout 115000 a 65 + write-stream
    stdout: 'A'
  - id: stackstream/names/deep-recursion
    level: should
    rules: [run.deep]
    code: '{ dup { 1 - f 1 + } if } ''f def 500 f'
    stack: '[500]'
  - id: stackstream/names/deep-recursion-by-output
    level: should
    rules: [run.deep]
    code: 'stdinout { dup { 1 - f 1 + } if } ''f def 500 f 435 - write-stream'
    stdout: 'A'
