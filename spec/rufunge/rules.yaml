# The rules, in the order of docs/rufunge.md. The reference interpreter records these ids as it runs.
format: 1
language: rufunge
summary: 'A Befunge with subprograms, by rubenwardy. A cursor travels over a grid of characters and runs each one.'
example: rufunge/programs/factorial
features:
  input: Reading standard input with `~` and `&`.
  modules: Loading and calling subprograms, with `M` and `P`.
chapters:
  - title: The canvas
    from: canvas.start
    text: >-
      A program is a grid of cells, called its canvas. The cursor is the place that runs next, and has a direction.
  - title: Values
    from: number.digit
    text: >-
      There is one stack, of whole numbers. A string is pushed one cell at a time, so its last character ends up on top.
  - title: Flow
    from: flow.turn
    text: >-
      There are no jumps to labels. A program steers its cursor, and a loop is a path that comes round again.
  - title: Input and output
    from: print.number
    text: >-
      A program reads and writes numbers in decimal, and characters as bytes.
  - title: Subprograms
    from: module.check
    text: >-
      A subprogram is another canvas, loaded from a file, and a module is a folder of them. A program binds a character
      to a subprogram, and calls it by running that character. A name lies on the stack with its first character on top
      and a 0 under its last.
  - title: Errors
    from: error.unknown
    text: >-
      An error cannot be caught.
rules:
  # The canvas
  - id: canvas.start
    level: must
    text: 'The cursor starts in the top left cell, heading right, and runs each cell before it moves on.'
  - id: canvas.rows
    level: must
    text: 'Each line of the text is a row, from the top down.'
  - id: canvas.blank
    level: must
    text: 'A space does nothing.'
    operators:
      - {spellings: [' '], name: space, effect: '--'}
  - id: canvas.padding
    level: should
    text: 'A cell that the text does not give holds a space.'
  - id: canvas.bytes
    level: may
    text: 'Each byte of the text is a cell, from 0 to 255.'
  - id: canvas.tab
    level: may
    text: 'A tab is four spaces.'
  - id: canvas.carriage-return
    level: may
    text: 'A carriage return is dropped before a line feed, and is a cell anywhere else.'
  - id: canvas.wraps
    level: may
    text: 'Past the longest line or the last row, the cursor comes in again at the opposite edge.'
  - id: canvas.final-newline
    level: may
    text: 'A line feed at the very end adds no row.'
  - id: canvas.grows
    level: may
    text: 'The edges move out to take in every cell that `p` writes.'
  - id: cell.get
    level: must
    text: '`x y g` pushes the cell in column x of row y.'
    operators:
      - {spellings: ['g'], name: get cell, effect: 'x y -- v'}
  - id: cell.put
    level: must
    text: '`v x y p` stores v in that cell.'
    operators:
      - {spellings: ['p'], name: put cell, effect: 'v x y --'}
  - id: cell.anywhere
    level: should
    text: '`g` and `p` reach cells outside the text.'
  - id: cell.far
    level: may
    text: 'A coordinate from 256 up names a cell of its own.'
  - id: cell.is-code
    level: should
    text: 'A cell that `p` has written runs as what it now holds.'
  - id: cell.wide
    level: may
    text: 'A cell holds all 32 bits of a value.'
  - id: cell.own-canvas
    level: must
    feature: modules
    text: 'In a subprogram, `g` and `p` work on its own canvas, which keeps its changes from call to call.'
  # Values
  - id: number.digit
    level: must
    text: 'A digit pushes its value.'
    operators:
      - {spellings: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'], name: digit, effect: '-- n'}
  - id: number.backtick
    level: must
    text: 'A backtick opens a number or is greater-than.'
    operators:
      - {spellings: ['`'], name: 'number, or greater-than', effect: '... -- n'}
  - id: number.between-backticks
    level: must
    text: 'Digits between two backticks push one number.'
  - id: number.leading-zeros
    level: should
    text: 'Zeros in front of those digits change nothing.'
  - id: number.lookahead
    level: may
    text: 'A backtick opens a number only when digits and another backtick follow at once, whatever other backticks there are.'
  - id: number.direction
    level: may
    text: 'A number''s digits count in the order in which the cursor meets them.'
  - id: number.apostrophe
    level: may
    text: 'Digits between two apostrophes push one number.'
    operators:
      - {spellings: [''''], name: number literal, effect: '-- n'}
  - id: number.bad
    level: may
    text: 'An apostrophe that opens no number is an error.'
  - id: string.pushes
    level: must
    text: 'From one `"` to the next, each cell is pushed and not run.'
    operators:
      - {spellings: ['"'], name: string literal, effect: '-- ...'}
  - id: string.verbatim
    level: should
    text: 'In a string every space counts, and a backslash is no escape.'
  - id: value.wide
    level: must
    text: 'Values are unsigned and have at least 32 bits.'
  - id: value.wraps
    level: may
    text: 'Every result is taken modulo 2^32.'
  - id: value.add
    level: must
    text: '`+` replaces two values with their sum.'
    operators:
      - {spellings: ['+'], name: add, effect: 'b a -- sum'}
  - id: value.subtract
    level: must
    text: '`b a -` leaves b minus a.'
    operators:
      - {spellings: ['-'], name: subtract, effect: 'b a -- difference'}
  - id: value.multiply
    level: must
    text: '`*` replaces two values with their product.'
    operators:
      - {spellings: ['*'], name: multiply, effect: 'b a -- product'}
  - id: value.divide
    level: must
    text: '`b a /` leaves b divided by a.'
    operators:
      - {spellings: ['/'], name: divide, effect: 'b a -- quotient'}
  - id: value.rounds-down
    level: should
    text: 'A quotient loses its remainder.'
  - id: value.modulo
    level: must
    text: '`b a %` leaves the remainder of b divided by a.'
    operators:
      - {spellings: ['%'], name: modulo, effect: 'b a -- remainder'}
  - id: value.by-zero
    level: may
    text: '`/` or `%` by 0 is an error.'
  - id: value.not
    level: must
    text: '`!` turns 0 into 1, and anything else into 0.'
    operators:
      - {spellings: ['!'], name: logical not, effect: 'a -- flag'}
  - id: value.greater
    level: must
    text: 'Greater-than turns b and a into 1 when b is the larger, and otherwise into 0.'
  - id: stack.dup
    level: must
    text: '`:` pops a value and pushes it twice.'
    operators:
      - {spellings: [':'], name: duplicate, effect: 'a -- a a'}
  - id: stack.swap
    level: must
    text: '`\` exchanges the top two values.'
    operators:
      - {spellings: ['\'], name: swap, effect: 'b a -- a b'}
  - id: stack.drop
    level: must
    text: '`$` removes the top value.'
    operators:
      - {spellings: ['$'], name: drop, effect: 'a --'}
  - id: stack.empty
    level: should
    text: 'Popping an empty stack gives 0.'
  # Flow
  - id: flow.turn
    level: must
    text: '`>`, `v`, `<` and `^` turn the cursor the way they point.'
    operators:
      - {spellings: ['>'], name: go right, effect: '--'}
      - {spellings: ['v'], name: go down, effect: '--'}
      - {spellings: ['<'], name: go left, effect: '--'}
      - {spellings: ['^'], name: go up, effect: '--'}
  - id: flow.horizontal-if
    level: must
    text: '`_` pops a value, and turns right on 0 and otherwise left.'
    operators:
      - {spellings: ['_'], name: horizontal if, effect: 'a --'}
  - id: flow.vertical-if
    level: must
    text: '`|` pops a value, and turns down on 0 and otherwise up.'
    operators:
      - {spellings: ['|'], name: vertical if, effect: 'a --'}
  - id: flow.random
    level: must
    text: '`?` turns the cursor one of the four ways at random.'
    operators:
      - {spellings: ['?'], name: random direction, effect: '--'}
  - id: flow.random-sequence
    level: may
    text: 'Each `?` draws from an mt19937 seeded with 0: modulo 4, 0 is right, 1 down, 2 left and 3 up.'
  - id: flow.bridge
    level: must
    text: '`#` jumps over the next cell.'
    operators:
      - {spellings: ['#'], name: bridge, effect: '--'}
  - id: flow.bridge-one-cell
    level: should
    text: '`#` jumps exactly one cell, even a space, one that is no operator or one that opens something.'
  - id: flow.exit
    level: must
    text: '`@` ends the program.'
    operators:
      - {spellings: ['@'], name: exit, effect: '--'}
  - id: skip.to-bracket
    level: must
    text: '`[` jumps to just after the first `]`.'
    operators:
      - {spellings: ['['], name: skip, effect: '--'}
  - id: skip.any-direction
    level: should
    text: '`[` opens and `]` closes whichever way the cursor is heading.'
  - id: skip.blind
    level: should
    text: 'Strings and `#` mean nothing in what is skipped.'
  - id: skip.unclosed
    level: may
    text: 'A skip that comes round to its own `[` is an error.'
  - id: skip.stray-bracket
    level: may
    text: 'A `]` outside a skip does nothing.'
    operators:
      - {spellings: [']'], name: end of skip, effect: '--'}
  # Input and output
  - id: print.number
    level: must
    text: '`.` pops a value and writes its decimal digits.'
    operators:
      - {spellings: ['.'], name: print number, effect: 'n --'}
  - id: print.number-alone
    level: should
    text: '`.` writes no space or newline after the digits.'
    broken_by: [space after ., newline after .]
  - id: print.byte
    level: must
    text: '`,` pops a value and writes it as a character.'
    broken_by: ['space after ,', 'newline after ,']
    operators:
      - {spellings: [','], name: print character, effect: 'n --'}
  - id: print.control-bytes
    level: should
    text: '`,` writes control bytes, such as NUL, as they are.'
  - id: print.low-byte
    level: may
    text: '`,` writes one byte, the value modulo 256.'
  - id: read.byte
    level: must
    feature: input
    text: '`~` pushes the next character of input.'
    operators:
      - {spellings: ['~'], name: read character, effect: '-- n'}
  - id: read.whitespace
    level: should
    feature: input
    text: '`~` does not skip whitespace.'
  - id: read.high-byte
    level: may
    feature: input
    text: '`~` reads one byte, from 0 to 255.'
  - id: read.end
    level: may
    feature: input
    text: 'At the end of input, `~` pushes 0.'
  - id: read.number
    level: must
    feature: input
    text: '`&` reads decimal digits and pushes their value.'
    operators:
      - {spellings: ['&'], name: read number, effect: '-- n'}
  - id: read.number-format
    level: should
    feature: input
    text: 'Before the digits, `&` passes over whitespace and takes one sign.'
  - id: read.leading-zeros
    level: should
    feature: input
    text: 'Zeros in front of the digits that `&` reads change nothing.'
  - id: read.leaves-rest
    level: should
    feature: input
    text: 'What follows the digits stays unread.'
  - id: read.no-digit
    level: may
    feature: input
    text: 'With no digit to read, `&` pushes 0, and the whitespace and sign are gone.'
  # Subprograms
  - id: module.check
    level: must
    feature: modules
    text: '`M` pops a name, first character first and up to a 0, and pushes whether there is such a module.'
    operators:
      - {spellings: ['M'], name: check module, effect: '0 name... -- flag'}
  - id: module.check-root
    level: may
    feature: modules
    text: 'The module with the empty name is always there.'
  - id: module.only-folders
    level: may
    feature: modules
    text: 'A file is no module, whatever its name.'
  - id: module.names
    level: may
    feature: modules
    text: 'A name can have ASCII letters, digits, `_` and `-`, and a subprogram''s is not empty; otherwise `M` gives 0 and `P` fails.'
  - id: module.rf
    level: must
    feature: modules
    text: 'Subprogram s of module m can be the file `m/s.rf`, starting from the program''s folder.'
  - id: module.bf
    level: must
    feature: modules
    text: 'It can also be `m/s.bf`.'
  - id: module.root
    level: should
    feature: modules
    text: 'With the empty name for a module, the file lies beside the program.'
  - id: module.same-roots
    level: may
    feature: modules
    text: 'Inside a subprogram, the search still starts from the main program''s folder.'
  - id: module.order
    level: may
    feature: modules
    text: 'An `.rf` file comes before a `.bf` file, and both before a native subprogram.'
  - id: module.native
    level: may
    feature: modules
    text: '`str` is built in, and its `length` replaces a string and its 0 with the number of characters.'
  - id: module.not-found
    level: may
    feature: modules
    text: '`P` fails when it finds no such subprogram.'
  - id: bind.loads
    level: must
    feature: modules
    text: '`P` pops a character, a module''s name and a subprogram''s name, and binds the character to that subprogram.'
    operators:
      - {spellings: ['P'], name: bind subprogram, effect: '0 subprogram... 0 module... character --'}
  - id: bind.without-check
    level: should
    feature: modules
    text: '`P` needs no `M` before it.'
  - id: bind.fresh-copy
    level: should
    feature: modules
    text: 'Each `P` loads a canvas of its own.'
  - id: bind.local
    level: should
    feature: modules
    text: 'A binding holds only in the call that made it, and not in that call''s callees.'
  - id: bind.replaces
    level: should
    feature: modules
    text: 'A binding takes the place of an earlier one, or of an operator.'
  - id: bind.any-value
    level: may
    feature: modules
    text: 'Any value can be bound, a space too.'
  - id: bind.not-marks
    level: may
    feature: modules
    text: 'Binding `"`, a backtick or an apostrophe does nothing.'
  - id: call.starts
    level: must
    feature: modules
    text: 'A bound character runs its subprogram from the top left cell, heading right, on the same stack.'
  - id: call.returns
    level: must
    text: '`R` goes back to the cell after the call.'
    operators:
      - {spellings: ['R'], name: return, effect: '--'}
  - id: call.direction
    level: should
    feature: modules
    text: 'After a call, the cursor heads the way it did before.'
  - id: call.return-in-main
    level: should
    text: 'In the main program, `R` ends the program.'
  - id: call.exit
    level: must
    feature: modules
    text: '`@` in a subprogram ends the whole program.'
  - id: call.deep
    level: should
    feature: modules
    text: 'Calls can nest hundreds deep.'
  - id: lock.hides
    level: may
    text: '`n L` hides all but the top n of the values that are visible.'
    operators:
      - {spellings: ['L'], name: lock stack, effect: '... n -- ...'}
  - id: lock.floor
    level: may
    text: 'Popping when only hidden values are left gives 0 and removes nothing.'
  - id: lock.inherited
    level: may
    feature: modules
    text: 'What is hidden from a caller is hidden from its callees.'
  - id: lock.restored
    level: may
    feature: modules
    text: 'What a subprogram hides is visible again after its `R`.'
  # Errors
  - id: error.unknown
    level: should
    text: 'Running a cell that is neither an operator nor bound is an error.'
  - id: error.stops
    level: should
    text: 'An error ends the program.'
  - id: error.output-kept
    level: should
    text: 'What was written before an error stays written.'
