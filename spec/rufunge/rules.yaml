# The rules, in the order of docs/rufunge.md. The reference interpreter records these ids as it runs.
format: 1
language: rufunge
features:
  input: Reading standard input with `~` and `&`.
  modules: Loading and calling subprograms, with `M` and `P`.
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
  - id: cell.put
    level: must
    text: '`v x y p` stores v in that cell.'
  - id: cell.anywhere
    level: should
    text: '`g` and `p` reach any cell, however far from the text.'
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
  - id: number.backtick
    level: must
    text: 'A backtick opens a number or is greater-than.'
  - id: number.between-backticks
    level: must
    text: 'Digits between two backticks push one number.'
  - id: number.lookahead
    level: may
    text: 'A backtick opens a number only when digits and another backtick follow at once.'
  - id: number.direction
    level: may
    text: 'A number''s digits count in the order in which the cursor meets them.'
  - id: number.apostrophe
    level: may
    text: 'Digits between two apostrophes push one number.'
  - id: number.bad
    level: may
    text: 'An apostrophe that opens no number is an error.'
  - id: string.pushes
    level: must
    text: 'From one `"` to the next, each cell is pushed and not run.'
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
  - id: value.subtract
    level: must
    text: '`b a -` leaves b minus a.'
  - id: value.multiply
    level: must
    text: '`*` replaces two values with their product.'
  - id: value.divide
    level: must
    text: '`b a /` leaves b divided by a.'
  - id: value.rounds-down
    level: should
    text: 'A quotient loses its remainder.'
  - id: value.modulo
    level: must
    text: '`b a %` leaves the remainder of b divided by a.'
  - id: value.by-zero
    level: may
    text: '`/` or `%` by 0 is an error.'
  - id: value.not
    level: must
    text: '`!` turns 0 into 1, and anything else into 0.'
  - id: value.greater
    level: must
    text: 'Greater-than turns b and a into 1 when b is the larger, and otherwise into 0.'
  - id: stack.dup
    level: must
    text: '`:` pops a value and pushes it twice.'
  - id: stack.swap
    level: must
    text: '`\` exchanges the top two values.'
  - id: stack.drop
    level: must
    text: '`$` removes the top value.'
  - id: stack.empty
    level: should
    text: 'Popping an empty stack gives 0.'
  # Flow
  - id: flow.turn
    level: must
    text: '`>`, `v`, `<` and `^` turn the cursor the way they point.'
  - id: flow.horizontal-if
    level: must
    text: '`_` pops a value, and turns right on 0 and otherwise left.'
  - id: flow.vertical-if
    level: must
    text: '`|` pops a value, and turns down on 0 and otherwise up.'
  - id: flow.random
    level: must
    text: '`?` turns the cursor one of the four ways at random.'
  - id: flow.random-sequence
    level: may
    text: 'Each `?` draws from an mt19937 seeded with 0: modulo 4, 0 is right, 1 down, 2 left and 3 up.'
  - id: flow.bridge
    level: must
    text: '`#` jumps over the next cell.'
  - id: flow.bridge-one-cell
    level: should
    text: '`#` jumps exactly one cell, even a space or one that opens something.'
  - id: flow.exit
    level: must
    text: '`@` ends the program.'
  - id: skip.to-bracket
    level: must
    text: '`[` jumps to just after the first `]`.'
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
  # Input and output
  - id: print.number
    level: must
    text: '`.` pops a value and writes its decimal digits, with nothing around them.'
  - id: print.byte
    level: must
    text: '`,` pops a value and writes it as a character.'
  - id: print.low-byte
    level: may
    text: '`,` writes one byte, the value modulo 256.'
  - id: read.byte
    level: must
    feature: input
    text: '`~` pushes the next character of input.'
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
  - id: read.number-format
    level: should
    feature: input
    text: 'Before the digits, `&` passes over whitespace and takes one sign.'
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
  - id: module.check-root
    level: may
    feature: modules
    text: 'The module with the empty name is always there.'
  - id: module.names
    level: may
    feature: modules
    text: 'A name has only ASCII letters, digits, `_` and `-`, and a subprogram''s is not empty; otherwise `M` gives 0 and `P` fails.'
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
