# Whole programs.
format: 1
language: ulang
cases:
  - id: ulang/programs/factorial-of-25
    level: should
    rules: [number.any-size]
    code: |-
      prelude :import
      fact [dup 1 = [] [dup 1 sub fact mul] if] :word
      25 fact out
    stdout: '15511210043330985984000000'
  - id: ulang/programs/harmonic-sum
    level: should
    rules: [number.fraction]
    code: |-
      prelude :import
      sum [dup 0 = [] [1 over div swap 1 sub sum add] if] :word
      10 sum out
    stdout: '7381/2520'
  - id: ulang/programs/each-character
    level: should
    rules: [list.element]
    features: [input]
    code: |-
      prelude :import list :import
      back [dup 0 = [dr dr] [over over @ List swap } >chars out 1 sub back] if] :word
      in> >codes dup length back
    stdin: "ulang\n"
    stdout: 'gnalu'
