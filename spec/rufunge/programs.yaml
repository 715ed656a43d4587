# Whole programs.
format: 1
language: rufunge
cases:
  - id: rufunge/programs/hello
    level: must
    rules: [flow.bridge]
    code: '0"!ereht,olleH">:#,_@'
    stdout: 'Hello,there!'
  - id: rufunge/programs/cat
    level: may
    rules: [read.end]
    features: [input]
    code: '~:!#@_,'
    stdin: "one\ntwo"
    stdout: "one\ntwo"
  - id: rufunge/programs/factorial
    level: must
    rules: [flow.horizontal-if]
    features: [input]
    code: |-
      1&>:!#v_:00p*00g1-v
        ^               <
            $
            .
            @
    stdin: "10\n"
    stdout: '3628800'
  - id: rufunge/programs/quine
    level: may
    rules: [cell.get]
    code: "0>:0g,1+:`20`-#v_@   \n ^             <"
    stdout: '0>:0g,1+:`20`-#v_@  '
