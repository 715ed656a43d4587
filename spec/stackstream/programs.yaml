# Whole programs.
format: 1
language: stackstream
cases:
  - id: stackstream/programs/cat
    level: may
    rules: [stdio.end]
    features: [input]
    code: '{ stdinout read-stream stdinout eof-stream { stdinout swap write-stream 1 } { drop 0 } elseif } while'
    stdin: "two\nlines"
    stdout: "two\nlines"
  - id: stackstream/programs/reverse-a-line
    level: must
    rules: [buffer.read-at]
    features: [input]
    code: |-
      new-buffer { stdinout read-stream 10 compare { swap dup 2 bury swap write-stream 1 } { drop 0 } elseif } while
      dup tell-stream { 1 - swap dup 2 bury swap dup 2 bury read-buffer stdinout swap write-stream dup } while
    stdin: "stream\n"
    stdout: 'maerts'
  - id: stackstream/programs/fibonacci
    level: must
    rules: [convenience.while]
    code: '0 1 8 { { dup 2 dig dup 3 bury + } 1 dive 1 - dup } while drop'
    stack: '[0 1 1 2 3 5 8 13 21 34]'
  - id: stackstream/programs/greatest-common-divisor
    level: should
    rules: [divide.truncates]
    code: '{ swap dup 2 bury } ''over def 1071 462 { swap over over over / * - dup } while drop'
    stack: '[21]'
