# Whole programs, which also serve as examples. `{... flag ! z ?E}E` repeats a block while its flag is not 0.
format: 1
language: res
cases:
  # First steps
  - id: programs/hello-world
    level: must
    rules: [print.pretty-list, literal.string]
    code: |
      "Hello, world!"P nP
    stdout: "Hello, world!\n"
    stack: '[]'
  - id: programs/fizzbuzz
    level: must
    rules: [block.exec, cond.choose]
    code: |
      { ; n -> n, printing its word ;
        : f% {: 5% {: 3% {:p} {"Fizz"P} ?E} {"Buzz"P} ?E} {"FizzBuzz"P} ?E
      } "W"&O
      1 {W nP  1+  : #d17 - ! z ?E}E x
    stdout: "1\n2\nFizz\n4\nBuzz\nFizz\n7\n8\nFizz\nBuzz\n11\nFizz\n13\n14\nFizzBuzz\n16\n"
    stack: '[]'
  - id: programs/quine-with-self
    level: should
    rules: [self.program]
    code: |
      ; At top level the running block is the program, this comment included. ;
      !P
    stdout: |
      ; At top level the running block is the program, this comment included. ;
      !P
  - id: programs/quine-without-self
    level: must
    rules: [literal.block-nesting, block.exec]
    code: |
      {; Runs with a copy of its own text on the stack. ; '{P P '}P ":E"P nP}:E
    stdout: |
      {; Runs with a copy of its own text on the stack. ; '{P P '}P ":E"P nP}:E
    stack: '[]'

  # Arithmetic
  - id: programs/factorial
    level: must
    rules: [define.operator, number.multiply]
    code: |
      {: {: 1- Q *} {x 1} ?E} "Q"&O  ; n -> n! ;
      #d12 Q p
    stdout: '479001600'
    stack: '[]'
  - id: programs/fibonacci-recursive
    level: must
    rules: [define.operator, number.minmax]
    code: |
      ; n is below 2 when the greater of n and 1 is 1. ;
      {: 1^\x 1= z {: 1- Q \ 2- Q +} ?E} "Q"&O
      #d10 Q p
    stdout: '55'
    stack: '[]'
  - id: programs/fibonacci-loop
    level: should
    rules: [stack.places, tail.replaces]
    code: |
      0 1 #d12 {  ; a b count ;
        2B  \ :p " "P  \ : 2B +  ; count b a+b ;
        2D 1-  : ! z ?E}E
      xxx
    stdout: '0 1 1 2 3 5 8 13 21 34 55 89 '
    stack: '[]'
  - id: programs/gcd
    level: should
    rules: [number.modulo, tail.operator]
    code: |
      {: {: 2B % .gcd} {x} ?E} ".gcd"&O  ; a b -> their greatest common divisor ;
      #d1071 #d462 .gcd
      #d17 5 .gcd
    stack: '[21 1]'
  - id: programs/primes
    level: should
    rules: [path.replaces, number.modulo]
    code: |
      2 "N"S
      {
        1 {1+ : N\% ! z ?E}E  ; the least divisor of N from 2 up ;
        N= {Np " "P} z ?E
        N 1+ "N"S
        N #d30 - ! z ?E}E
    stdout: '2 3 5 7 11 13 17 19 23 29 '
    stack: '[]'
  - id: programs/collatz
    level: must
    rules: [return.leaves, tail.label-inherited]
    code: |
      6 {
        :p
        : 1= {"done"R} z ?E
        " "P
        : 2% {3* 1+} {2/} ?E
        !E} "done"F
    stdout: '6 3 10 5 16 8 4 2 1'
    stack: '[1]'
  - id: programs/binary-digits
    level: must
    rules: [define.operator, number.divide]
    code: |
      ; Prints the higher digits first, while the lowest waits on the stack. ;
      {: {: 2% \ : 2% - 2/ Q p} {x} ?E} "Q"&O
      #d2026 Q
    stdout: '11111101010'
    stack: '[]'
  - id: programs/ackermann
    level: should
    rules: [tail.operator, define.operator]
    code: |
      { ; m n -> A(m, n) ;
        \ : {\ : {\ : 1- \ 2D 1- A A} {x 1- 1 A} ?E} {x 1+} ?E} "A"&O
      2 3 A
    stack: '[9]'

  # Lists
  - id: programs/insertion-sort
    level: should
    rules: [number.minmax, rotate.negative]
    code: |
      ; Both work down to a bookend, parking items at the bottom of the stack. ;
      {\ :T {^ 1~r I 1r} {\} ?E} "I"&O  ; sinks the top number into the sorted ones ;
      {:T {1~r O 1r I} z ?E} "O"&O      ; sorts the rest, then inserts the top ;
      [5 3 8 1 9 2 7 3 O]
    stack: '[[1 2 3 3 5 7 8 9]]'
  - id: programs/map
    level: should
    rules: [slice.order, define.operator]
    code: |
      { ; list code -> list, with the code run on each item ;
        "U"&O  z \
        {: z= {x 0} {1$/ \ (U) 2D \ $+ \ 1} ?E ! z ?E}E
      } ".map"&O
      [1 2 3 4] {:*} .map
      "HAL" {o 1+ k} .map P
    stdout: 'IBM'
    stack: '[[1 4 9 16]]'
  - id: programs/palindromes
    level: should
    rules: [equal.deep, slice.order]
    code: |
      {: z= z {1$/ V \ $+} ?E} "V"&O  ; reverses a list ;
      {:P  : V = ": yes" ": no" ? P nP} "Q"&O
      "racecar"Q "stack"Q
    stdout: "racecar: yes\nstack: no\n"
    stack: '[]'

  # Input
  - id: programs/cat
    level: may
    rules: [input.char, input.end]
    features: [input]
    code: |
      ; At the end of input g pushes a bookend, whose type is 0. ;
      {g :T {P 1} {x 0} ?E ! z ?E}E
    stdin: "naïve\n\n\tno final newline"
    stdout: "naïve\n\n\tno final newline"
    stack: '[]'
  - id: programs/sum-digits-of-input
    level: must
    rules: [input.char]
    features: [input]
    code: |
      0 {
        g : '.= {x "sum"R} z ?E  ; a full stop ends the number ;
        o '0o - +
        !E} "sum"F p
    stdin: '90817.'
    stdout: '25'
    stack: '[]'
  - id: programs/reverse-lines
    level: may
    rules: [input.line, input.end]
    features: [input]
    code: |
      [ {G :T ! z ?E}E x                  ; piles the lines on a bookend ;
      {:T {P nP 1} {x 0} ?E ! z ?E}E      ; prints them from the top ;
    stdin: "one\ntwo\n\nfour\n"
    stdout: "four\n\ntwo\none\n"
    stack: '[]'
  - id: programs/word-count
    level: may
    rules: [input.char, input.end]
    features: [input]
    code: |
      ; Lines, words and characters, and whether we are inside a word. ;
      0"L"S 0"W"S 0"C"S 0"I"S
      {
        g :T z {x "end"R} ?E
        C 1+ "C"S
        : n= L+ "L"S
        o #d32 ^ \x #d32 = 0 1 ?  ; 1 for a character past the space ;
        : I 0 1 ? * W+ "W"S
        "I"S
        !E} "end"F
      Lp " "P Wp " "P Cp
    stdin: "to be,  or\n not to be\n"
    stdout: '2 6 22'
    stack: '[]'

  # Extending the language
  - id: programs/string-with-escapes
    level: should
    rules: [readmode.read, readmode.close-from-call]
    code: |
      ; A flag on top of the characters says that the last one was a backslash. ;
      {[ 0}
      {\ {: 'n= {x n} z ?E 0} {: '`= {x &C} {: '\= {x 1} {0} ?E} ?E} ?E}
      {]}
      "`"&R
      `say \`"hi"\`\nback\\slash` P
    stdout: "say `\"hi\"`\nback\\slash"
    stack: '[]'
  - id: programs/line-comments
    level: should
    rules: [readmode.read, readmode.close-from-call]
    code: |
      z {n= {&C} z ?E} z "//"  "/"&x &R
      1 // The rest of a line is skipped, "quotes and all.
      2 // 3 4
      +
    stack: '[3]'
  - id: programs/tally-marks
    level: should
    rules: [readmode.close-back, readmode.close-from-call]
    code: |
      ; A run of strokes pushes its length, and whatever follows is code again. ;
      {1} {'|= {1+} {&c} ?E} z "|"&R
      ||| ||||*p
    stdout: '12'
    stack: '[]'
  - id: programs/clean-up-after-early-exit
    level: should
    rules: [delay.after-return, delay.order]
    code: |
      {
        "open a, "P {"close a"P}&D
        "open b, "P {"close b, "P}&D
        "job"R
        "never printed"P
      } "job"F
    stdout: 'open a, open b, close b, close a'
    stack: '[]'
  - id: programs/brainfuck-interpreter
    level: should
    rules: [name.nested, block.exec]
    code: |
      "++++++[>++++++++++++<-]>.+." "C"S
      0 "I"S                                ; the place in C ;
      {I+"I"S} "M"&O                        ; moves it ;
      {CI$/\x1$/x$S} "A"&O                  ; the command there ;
      ; Moves in the given direction until the brackets balance. ;
      {"V"S 0 {A'[=+ A']=- :{VM1}{0}?E !z?E}E x} "J"&O

      ; The stack is a circular tape with the current cell on top. ;
      {1+} "_+"&O   {1r} "_>"&O    {: z {1J} ?E} "_["&O    {:kP} "_."&O
      {1-} "_-"&O   {1~r} "_<"&O   {: {1~J} z ?E} "_]"&O

      0 0 0 0
      {['_A]E 1M CI$/\xz= z!?E}E
    stdout: 'HI'
    stack: '[0 0 0 73]'
  - id: programs/brainfuck-compiler
    level: should
    rules: [list.concat, define.operator]
    code: |
      "++++++++[>++++[>++>+++>+++>+<<<<-]>+>+>->>+[<]<-]>>.>---.+++++++..+++.>>."
      "<-.<.+++.------.--------.>>+.>++." $+ "C"S

      ; The Res code for each command. ;
      "1+" "_+"S   "1r" "_>"S    ":{" "_["S          ":kP" "_."S
      "1-" "_-"S   "1~r" "_<"S   ":!z?E}z?E" "_]"S

      z {"_" C 1$/ "C"S $+ E $+  C z= z ! ?E}E "K"&O
      [0 0 0 0 0 0 0 0] (K) x
    stdout: "Hello World!\n"
    stack: '[]'
