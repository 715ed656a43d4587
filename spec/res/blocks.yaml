# Running strings as code with `E` and `F`, and reading the running block with `!`.
format: 1
language: res
cases:
  # E
  - id: blocks/exec-runs-block
    level: must
    rules: [block.exec]
    code: '{1 2+}E'
    stack: '[3]'
  - id: blocks/exec-prints-then-resumes
    level: must
    rules: [block.exec]
    code: '{1p}E2p'
    stdout: '12'
  - id: blocks/exec-runs-string
    level: must
    rules: [block.exec]
    code: '"1 2+"E'
    stack: '[3]'
  - id: blocks/exec-of-string-prints
    level: must
    rules: [block.exec]
    code: '"1p"E2p'
    stdout: '12'
  - id: blocks/exec-runs-lone-character
    level: must
    rules: [value.char-as-string, block.exec]
    code: '1 2''+E'
    stack: '[3]'
  - id: blocks/exec-runs-joined-blocks
    level: must
    rules: [block.exec]
    code: '{#d1}{2 1+}$+E'
    stack: '[13]'
  - id: blocks/exec-blank
    level: must
    rules: [block.blank]
    code: '1zE2'
    stack: '[1 2]'
  - id: blocks/exec-blank-goes-on
    level: must
    rules: [block.blank]
    code: 'zE7p'
    stdout: '7'
  - id: blocks/exec-shares-stack
    level: must
    rules: [block.exec]
    code: '5 6{+1}E'
    stack: '[11 1]'
  - id: blocks/exec-takes-top-only
    level: must
    rules: [block.exec]
    code: '{1}{2}E'
    stack: '[[''1''] 2]'
  - id: blocks/exec-nested
    level: must
    rules: [block.exec]
    code: '{1{2{3}E4}E5}E6'
    stack: '[1 2 3 4 5 6]'
  - id: blocks/exec-does-not-run-result
    level: must
    rules: [block.exec]
    code: '{{1}}E'
    stack: '[[''1'']]'
  - id: blocks/exec-copy-runs-from-start
    level: must
    rules: [block.exec, value.independent]
    code: '{1p}:EE'
    stdout: '11'
    stack: '[]'
  - id: blocks/exec-runs-chosen-branch-only
    level: must
    rules: [block.exec]
    code: '0{1p}{2p}?E 5{3p}{4p}?E'
    stdout: '23'
    stack: '[]'
  - id: blocks/exec-beyond-ascii
    level: should
    rules: [char.code-point, block.exec]
    code: '{"é→"P1}E2'
    stdout: 'é→'
    stack: '[1 2]'
  - id: blocks/exec-runs-until-fault
    level: should
    rules: [name.undefined, error.stops]
    code: '{1pQ2p}E3p'
    stdout: '1'
    error: undefined-name
  - id: blocks/exec-list-spans-blocks
    level: must
    rules: [block.exec, list.make]
    code: '{[1}E2{3]}E'
    stack: '[[1 2 3]]'
  - id: blocks/exec-recursion
    level: must
    rules: [block.exec]
    code: '{:{:1-QE+}z?E}"Q"S #d50QE'
    stack: '[1275]'
  - id: blocks/exec-thousand-deep
    level: may
    rules: [block.deep]
    code: '{:{1-QE1+}z?E}"Q"S #d1000QE'
    stack: '[1000]'
  - id: blocks/exec-hundreds-deep
    level: may
    rules: [block.deep]
    code: 'ff*2*{1-:!{0x}?E1+}Ep'
    stdout: '450'

  # F
  - id: blocks/labelled-runs-first-operand
    level: must
    rules: [block.labelled]
    code: '{1}{2}F'
    stack: '[1]'
  - id: blocks/labelled-prints
    level: must
    rules: [block.labelled]
    code: '{1p}{2p}F3p'
    stdout: '13'
  - id: blocks/labelled-resumes-caller
    level: must
    rules: [block.labelled]
    code: '1p{2p}"a"F3p'
    stdout: '123'
    stack: '[]'
  - id: blocks/labelled-lone-character-code
    level: must
    rules: [value.char-as-string, block.labelled]
    code: '1 2''+"a"F'
    stack: '[3]'
  - id: blocks/labelled-lone-character-label
    level: must
    rules: [value.char-as-string, block.labelled]
    code: '{1p''aR2p}''aF3p'
    stdout: '13'
    stack: '[]'
  - id: blocks/labelled-blank
    level: must
    rules: [block.blank]
    code: '1z"a"F2'
    stack: '[1 2]'
  - id: blocks/label-is-no-name
    level: must
    rules: [block.labelled]
    code: '{1 2+}"+"F 3+'
    stack: '[6]'

  # !
  - id: blocks/self-pushes-whole-text
    level: must
    rules: [self.text]
    code: '{1x!2x}E'
    stack: '[[''1'' ''x'' ''!'' ''2'' ''x'']]'
  - id: blocks/self-prints
    level: must
    rules: [self.text]
    code: '{!P}E1p'
    stdout: '!P1'
  - id: blocks/self-keeps-whitespace-and-comments
    level: must
    rules: [self.text]
    code: "{ ;a;\t!P\n}E"
    stdout: " ;a;\t!P\n"
    stack: '[]'
  - id: blocks/self-keeps-inner-literals
    level: must
    rules: [self.text]
    code: '{{a}x"b"x!P}E'
    stdout: '{a}x"b"x!P'
    stack: '[]'
  - id: blocks/self-is-innermost-block
    level: must
    rules: [self.text]
    code: '{{!P}E1}E'
    stdout: '!P'
    stack: '[1]'
  - id: blocks/self-after-call-returns
    level: must
    rules: [self.text]
    code: '{{1}E!P}E'
    stdout: '{1}E!P'
    stack: '[1]'
  - id: blocks/self-in-labelled-block
    level: must
    rules: [self.text]
    code: '{!P}"a"F'
    stdout: '!P'
    stack: '[]'
  - id: blocks/self-beyond-ascii
    level: should
    rules: [self.text, char.code-point]
    code: '{;é→;!P}E'
    stdout: ';é→;!P'
    stack: '[]'
  - id: blocks/self-astral
    level: should
    rules: [self.text, char.astral]
    features: [astral]
    code: '{;😀;!P}E'
    stdout: ';😀;!P'
    stack: '[]'
  - id: blocks/self-copy-emptied
    level: must
    rules: [self.text]
    code: '{!(xxxxxx)P1p}E'
    stdout: '!(xxxx1'
    stack: '[]'
  - id: blocks/self-of-lone-character
    level: should
    rules: [self.one-char]
    code: '''!E'
    stack: '[[''!'']]'
  - id: blocks/self-of-one-character-has-list-type
    level: should
    rules: [self.one-char]
    code: '{!}ETp'
    stdout: '3'
  - id: blocks/self-of-one-character-list
    level: should
    rules: [self.one-char]
    code: '"!"E'
    stack: '[[''!'']]'
  - id: blocks/self-in-operator
    level: should
    rules: [self.operator]
    code: '{1!}"Q"&O Q2'
    stack: '[1 [''1'' ''!''] 2]'
  - id: blocks/self-in-operator-prints
    level: should
    rules: [self.operator]
    code: '{!P}"Q"&OQ'
    stdout: '!P'
  - id: blocks/self-in-copied-operator
    level: should
    rules: [self.operator]
    code: '{!P}"Q"&O "Q""W"&: W'
    stdout: '!P'
    stack: '[]'
  - id: blocks/self-at-top-level
    level: should
    rules: [self.program]
    code: '1p!p'
    stdout: '1[''1'' ''p'' ''!'' ''p'']'
  - id: blocks/self-at-top-level-keeps-outer-whitespace
    level: should
    rules: [self.program]
    code: " !P\n"
    stdout: " !P\n"
  - id: blocks/self-copied-to-other-name
    level: must
    rules: [self.text, define.copy]
    code: '"!""Q"&: {QP}E'
    stdout: 'QP'
    stack: '[]'

  # Bad operands
  - id: blocks/exec-on-empty-stack
    level: should
    rules: [error.underflow, block.exec]
    code: 'E'
    error: stack-underflow
  - id: blocks/exec-code-is-number
    level: should
    rules: [error.type, block.exec]
    code: '7E'
    error: type-error
  - id: blocks/exec-code-is-bookend
    level: should
    rules: [error.type, block.exec]
    code: '[E'
    error: type-error
  - id: blocks/exec-code-starts-with-number
    level: should
    rules: [error.not-string, block.exec]
    code: '[7''2]E'
    error: type-error
  - id: blocks/exec-code-ends-with-number
    level: should
    rules: [error.not-string, block.exec]
    code: '[''17]E'
    error: type-error
  - id: blocks/exec-code-holds-nested-string
    level: should
    rules: [error.not-string, block.exec]
    code: "['1['2]]E"
    error: type-error
  - id: blocks/exec-checks-before-running
    level: should
    rules: [error.not-string, block.exec]
    code: '[''1''p7]E'
    error: type-error
  - id: blocks/exec-code-holds-bookend
    level: should
    rules: [error.not-string, block.exec]
    code: 'z([)E'
    error: type-error
  - id: blocks/labelled-on-empty-stack
    level: should
    rules: [error.underflow, block.labelled]
    code: 'F'
    error: stack-underflow
  - id: blocks/labelled-one-operand-short
    level: should
    rules: [error.underflow, block.labelled]
    code: '"ab"F'
    error: stack-underflow
  - id: blocks/labelled-code-is-number
    level: should
    rules: [error.type, block.labelled]
    code: '7 "ab"F'
    error: type-error
  - id: blocks/labelled-code-is-bookend
    level: should
    rules: [error.type, block.labelled]
    code: '[ "ab"F'
    error: type-error
  - id: blocks/labelled-code-starts-with-number
    level: should
    rules: [error.not-string, block.labelled]
    code: '[7''2] "ab"F'
    error: type-error
  - id: blocks/labelled-code-ends-with-number
    level: should
    rules: [error.not-string, block.labelled]
    code: '[''17] "ab"F'
    error: type-error
  - id: blocks/labelled-code-holds-nested-string
    level: should
    rules: [error.not-string, block.labelled]
    code: '[''1[''2]] "ab"F'
    error: type-error
  - id: blocks/labelled-label-is-number
    level: should
    rules: [error.type, block.labelled]
    code: '"12" 7F'
    error: type-error
  - id: blocks/labelled-label-is-bookend
    level: should
    rules: [error.type, block.labelled]
    code: '"12" [F'
    error: type-error
  - id: blocks/labelled-label-starts-with-number
    level: should
    rules: [error.not-string, block.labelled]
    code: '"12" [7''b]F'
    error: type-error
  - id: blocks/labelled-label-ends-with-number
    level: should
    rules: [error.not-string, block.labelled]
    code: '"12" [''a7]F'
    error: type-error
  - id: blocks/labelled-label-holds-nested-string
    level: should
    rules: [error.not-string, block.labelled]
    code: '"12" [''a[''b]]F'
    error: type-error
