# Input and output.
format: 1
language: rufunge
cases:
  - id: rufunge/io/numbers-run-together
    level: must
    rules: [print.number]
    code: '0.55+.7.@'
    stdout: '0107'
  - id: rufunge/io/print-pops
    level: must
    rules: [print.number]
    code: '12..@'
    stdout: '21'
  - id: rufunge/io/characters
    level: must
    rules: [print.byte]
    code: '"A",@'
    stdout: 'A'
  - id: rufunge/io/line-feed
    level: must
    rules: [print.byte]
    code: '55+,@'
    stdout: "\n"
  - id: rufunge/io/character-pops
    level: must
    rules: [print.byte]
    code: '"AB",,@'
    stdout: 'BA'
  - id: rufunge/io/nul
    level: should
    rules: [print.control-bytes]
    code: '0,@'
    stdout: "\u0000"
  - id: rufunge/io/raw-bytes
    level: may
    rules: [print.low-byte]
    code: '"A"3*,"T"2*1+,@'
    stdout: 'é'
  - id: rufunge/io/low-byte
    level: may
    rules: [print.low-byte]
    code: '"k"3*,@'
    stdout: 'A'
  - id: rufunge/io/read-characters
    level: must
    rules: [read.byte]
    features: [input]
    code: '~.~.@'
    stdin: 'Abc'
    stdout: '6598'
  - id: rufunge/io/read-whitespace
    level: should
    rules: [read.whitespace]
    features: [input]
    code: '~.~.~.@'
    stdin: "\n \t"
    stdout: '10329'
  - id: rufunge/io/read-high-bytes
    level: may
    rules: [read.high-byte]
    features: [input]
    code: '~.~.@'
    stdin: 'é'
    stdout: '195169'
  - id: rufunge/io/read-at-end
    level: may
    rules: [read.end]
    features: [input]
    code: '~.~.~.@'
    stdin: 'a'
    stdout: '9700'
  - id: rufunge/io/read-number
    level: must
    rules: [read.number]
    features: [input]
    code: '&.@'
    stdin: "109\n"
    stdout: '109'
  - id: rufunge/io/number-read-is-one-value
    level: must
    rules: [read.number]
    features: [input]
    code: '7&..@'
    stdin: "42\n"
    stdout: '427'
  - id: rufunge/io/read-number-at-end
    level: must
    rules: [read.number]
    features: [input]
    code: '&.@'
    stdin: '7'
    stdout: '7'
  - id: rufunge/io/read-leading-zero
    level: should
    rules: [read.leading-zeros]
    features: [input]
    code: '&.@'
    stdin: "010\n"
    stdout: '10'
  - id: rufunge/io/read-two-numbers
    level: should
    rules: [read.number-format]
    features: [input]
    code: '&.&.@'
    stdin: " \t3\r\n\u000b\f4"
    stdout: '34'
  - id: rufunge/io/read-plus
    level: should
    rules: [read.number-format]
    features: [input]
    code: '&.@'
    stdin: '+8'
    stdout: '8'
  - id: rufunge/io/read-minus
    level: may
    rules: [read.number-format, value.wraps]
    features: [input]
    code: '&.@'
    stdin: '-1'
    stdout: '4294967295'
  - id: rufunge/io/read-large
    level: may
    rules: [value.wraps]
    features: [input]
    code: '&.@'
    stdin: '4294967298'
    stdout: '2'
  - id: rufunge/io/line-feed-stays
    level: should
    rules: [read.leaves-rest]
    features: [input]
    code: '&.~.@'
    stdin: "5\n"
    stdout: '510'
  - id: rufunge/io/colon-stays
    level: should
    rules: [read.leaves-rest]
    features: [input]
    code: '&.~,@'
    stdin: '5:1'
    stdout: '5:'
  - id: rufunge/io/slash-stays
    level: should
    rules: [read.leaves-rest]
    features: [input]
    code: '&.~,@'
    stdin: '5/1'
    stdout: '5/'
  - id: rufunge/io/no-input
    level: may
    rules: [read.no-digit]
    features: [input]
    code: '&.@'
    stdout: '0'
  - id: rufunge/io/no-digit
    level: may
    rules: [read.no-digit]
    features: [input]
    code: '&.~,&.@'
    stdin: ' -x9'
    stdout: '0x9'
  - id: rufunge/io/second-sign-stays
    level: may
    rules: [read.no-digit]
    features: [input]
    code: '&.&.@'
    stdin: '++3'
    stdout: '03'
  - id: rufunge/io/control-byte-is-no-space
    level: may
    rules: [read.no-digit]
    features: [input]
    code: '&.~.&.~.@'
    stdin: !!binary CA4x
    stdout: '08014'

  - id: rufunge/io/number-has-nothing-after-it
    level: should
    rules: [print.number-alone]
    code: '4.7.@'
    stdout: '47'
  - id: rufunge/io/number-after-a-byte-skips-space
    level: should
    rules: [read.number-format]
    features: [input]
    code: '~$&.@'
    stdin: 'a 5'
    stdout: '5'
