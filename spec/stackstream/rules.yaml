# The rules, in the order of docs/stackstream.md. The reference interpreter records these ids as it runs.
format: 1
language: stackstream
summary: 'A stack language by puckipedia, with blocks, streams, and dives, which run code below the top of the stack.'
example: stackstream/programs/greatest-common-divisor
features:
  input: Reading standard input.
chapters:
  - title: Reading a program
    from: lex.space
    text: >-
      The whole text is split into tokens before anything runs. A token is a number, a symbol such as `'name`, a block
      between braces, or the name of a method.
  - title: Running
    from: run.push
    text: >-
      A method is an operator: built in, or made by `def`. Values lie on the data stack, and the blocks under way on the
      code stack.
  - title: Numbers
    from: number.add
    text: >-
      A number is a whole number of 32 bits.
  - title: The data stack
    from: stack.dup
    text: >-
      An offset counts items from the top of the data stack. While a dive hides the top items, offsets count from the
      top of the visible ones.
  - title: Control
    from: control.exec
    text: >-
      A block runs only when a method runs it. A dive runs a block with the top items of the data stack hidden.
  - title: Streams
    from: stream.read
    text: >-
      A stream gives and takes bytes. It is either `stdinout`, which is standard input and output, or a buffer in memory
      with a cursor.
  - title: Errors
    from: error.stops
    text: >-
      An error cannot be caught. An underflow is the error of finding too few items.
rules:
  # Reading a program
  - id: lex.space
    level: must
    text: 'A space or a line feed ends a token.'
  - id: lex.rare-space
    level: should
    text: 'Tab, vertical tab, form feed and carriage return count as spaces.'
  - id: lex.comment
    level: should
    text: 'From `#` to the next line feed, nothing is read.'
  - id: lex.comment-at-end
    level: may
    text: 'A comment on the last line needs no line feed.'
  - id: lex.block
    level: must
    text: 'The tokens between `{` and `}` make one block, which is pushed and not run.'
  - id: lex.block-nesting
    level: must
    text: 'A block can hold blocks.'
  - id: lex.brace-touches
    level: should
    text: 'A brace is a token even when it touches another.'
  - id: lex.unmatched
    level: may
    text: 'With a brace that has no partner, the program is a syntax error and none of it runs.'
  - id: lex.number
    level: must
    text: 'Decimal digits make a number.'
  - id: lex.negative
    level: must
    text: 'A `-` before the digits makes the number negative.'
  - id: lex.leading-zeros
    level: should
    text: 'Zeros in front of a number change nothing, and `-0` is 0.'
  - id: lex.big-numeral
    level: may
    text: 'Digits whose value does not fit 32 bits are a method''s name.'
  - id: lex.backtick
    level: must
    text: 'A backtick and the character after it stand for that character''s code.'
  - id: lex.backtick-any
    level: should
    text: 'The character after a backtick can be a space, a line feed, `#`, a brace or a backtick.'
  - id: lex.backtick-ends
    level: should
    text: 'A token that starts with a backtick is two characters long, whatever follows.'
  - id: lex.backtick-at-end
    level: may
    text: 'A backtick with nothing after it is a syntax error.'
  - id: lex.single
    level: should
    text: 'At the start of a token, each of `+ = < > $ ^ | ~` is a whole name.'
  - id: lex.symbol
    level: must
    text: 'A word that starts with `''` is a symbol, whose name is the rest of the word.'
  - id: lex.empty-symbol
    level: may
    text: 'A lone `''` is a symbol with an empty name.'
  - id: lex.method
    level: must
    text: 'Any other word names a method.'
  - id: lex.word
    level: should
    text: 'A name can hold any character but whitespace, a brace or `#`, and can start with a digit or `-`.'
  - id: lex.case
    level: should
    text: 'Names that differ in case are different names.'
  - id: lex.beyond-ascii
    level: may
    text: 'A program is UTF-8, and a backtick gives a code point.'
  # Running
  - id: run.push
    level: must
    text: 'A token that is not a method goes on the data stack.'
  - id: run.tail
    level: must
    text: 'A call that ends a block leaves nothing of that block on the code stack.'
  - id: run.deep
    level: should
    text: 'Calls can nest hundreds deep.'
  - id: name.def
    level: must
    text: '`block ''name def` makes name a method that runs the block.'
    operators:
      - {spellings: ['def'], name: define method, effect: 'block symbol --'}
  - id: name.global
    level: should
    text: 'A `def` inside a block outlasts the block.'
  - id: name.late
    level: should
    text: 'A name is looked up each time it runs, so a method can use one that is defined after it.'
  - id: name.replaces
    level: should
    text: 'A second `def` of a name replaces the first.'
  - id: name.replaces-builtin
    level: should
    text: '`def` can replace a built-in method.'
  - id: name.convenience-follows
    level: should
    text: '`while`, `compare` and `stack-check` use the current meaning of the methods that they are made of.'
  - id: name.unknown
    level: should
    text: 'Running a name that has no meaning is an error.'
  - id: name.unknown-unused
    level: should
    text: 'A name that has no meaning does no harm until it runs.'
  # Numbers
  - id: number.add
    level: must
    text: '`a b +` leaves the sum.'
    operators:
      - {spellings: ['+'], name: add, effect: 'a b -- sum'}
  - id: number.subtract
    level: must
    text: '`a b -` leaves a minus b.'
    operators:
      - {spellings: ['-'], name: subtract, effect: 'a b -- difference'}
  - id: number.multiply
    level: must
    text: '`a b *` leaves the product.'
    operators:
      - {spellings: ['*'], name: multiply, effect: 'a b -- product'}
  - id: number.divide
    level: must
    text: '`a b /` leaves a divided by b.'
    operators:
      - {spellings: ['/'], name: divide, effect: 'a b -- quotient'}
  - id: number.equal
    level: must
    text: '`a b =` leaves 1 when the numbers are the same, and 0 when they are not.'
    operators:
      - {spellings: ['='], name: equal, effect: 'a b -- flag'}
  - id: number.wraps
    level: should
    text: 'Sums, differences and products wrap round in 32-bit two''s complement.'
  - id: divide.truncates
    level: should
    text: 'A quotient is cut toward zero.'
  - id: divide.wraps
    level: may
    text: 'The smallest number divided by -1 is itself.'
  - id: divide.by-zero
    level: should
    text: 'Dividing by 0 is an error.'
  # The data stack
  - id: stack.dup
    level: must
    text: '`dup` pushes a copy of the top item.'
    operators:
      - {spellings: ['dup'], name: duplicate, effect: 'a -- a a'}
  - id: stack.drop
    level: must
    text: '`drop` removes the top item.'
    operators:
      - {spellings: ['drop'], name: drop, effect: 'a --'}
  - id: stack.swap
    level: must
    text: '`swap` exchanges the top two items.'
    operators:
      - {spellings: ['swap'], name: swap, effect: 'a b -- b a'}
  - id: count.items
    level: must
    text: '`stack-count` pushes how many items there were before it.'
    operators:
      - {spellings: ['stack-count'], name: count items, effect: '-- n'}
  - id: count.visible-only
    level: should
    text: '`stack-count` leaves out what a dive hides.'
  - id: dig.moves
    level: must
    text: '`n dig` brings to the top the item that has n items above it.'
    operators:
      - {spellings: ['dig'], name: dig, effect: 'x ... n -- ... x'}
  - id: dig.negative
    level: should
    text: 'In a dive, a negative `dig` takes a hidden item, and a visible one is hidden in its place.'
  - id: bury.moves
    level: must
    text: '`x n bury` puts x under n items.'
    operators:
      - {spellings: ['bury'], name: bury, effect: '... x n -- x ...'}
  - id: bury.negative
    level: should
    text: 'In a dive, a negative `bury` puts the item among the hidden ones, of which the deepest becomes visible.'
  - id: copy.item
    level: must
    text: '`n dig''` pushes a copy of the item that `n dig` would move.'
    operators:
      - {spellings: ['dig'''], name: copy item, effect: 'x ... n -- x ... x'}
  - id: copy.negative
    level: may
    text: 'In a dive, a negative `dig''` copies a hidden item.'
  - id: copy.primitive
    level: may
    text: 'No `def` of another name changes what `dig''` does.'
  - id: stack.bounds
    level: should
    text: 'An offset that lies beyond either end of the stack is an underflow.'
  # Control
  - id: control.exec
    level: must
    text: '`block exec` runs the block.'
    operators:
      - {spellings: ['exec'], name: execute, effect: 'block --'}
  - id: control.if
    level: must
    text: '`n block if` runs the block unless n is 0.'
    operators:
      - {spellings: ['if'], name: conditional, effect: 'n block --'}
  - id: control.elseif
    level: must
    text: '`n lower upper elseif` runs the lower block when n is 0, and otherwise the upper one.'
    operators:
      - {spellings: ['elseif'], name: two-way conditional, effect: 'n lower upper --'}
  - id: assert.passes
    level: must
    text: '`n assert` only removes n when it is not 0.'
    operators:
      - {spellings: ['assert'], name: assert, effect: 'n --'}
  - id: assert.fails
    level: must
    text: '`0 assert` is an error.'
  - id: dive.runs
    level: must
    text: '`block n dive` runs the block with the top n items hidden, and then shows them again.'
    operators:
      - {spellings: ['dive'], name: dive, effect: '... block n -- ...'}
  - id: dive.hides
    level: must
    text: 'In a dive, methods take from and push to the place under the hidden items.'
  - id: dive.nested
    level: must
    text: 'The offsets of dives within dives add up.'
  - id: dive.negative
    level: must
    text: 'A negative offset uncovers items that an outer dive hides.'
  - id: dive.bounds
    level: should
    text: 'Entering or leaving a dive so that fewer than none or more than all items are hidden is an underflow.'
  - id: dive.bounds-at-once
    level: may
    text: 'A dive that goes out of bounds fails before another token runs.'
  - id: convenience.while
    level: must
    text: '`block while` runs the block under a hidden copy of itself, pops a number, and repeats unless that is 0.'
    operators:
      - {spellings: ['while'], name: loop, effect: '... block -- ...'}
  - id: convenience.compare
    level: must
    text: '`a b compare` leaves a and, above it, what `a b =` gives.'
    operators:
      - {spellings: ['compare'], name: compare and keep, effect: 'a b -- a flag'}
  - id: convenience.stack-check
    level: must
    text: '`block stack-check` runs the block under a hidden count, and fails if the number of items has changed.'
    operators:
      - {spellings: ['stack-check'], name: check stack size, effect: '... block -- ...'}
  # Streams
  - id: stream.read
    level: must
    text: '`stream read-stream` leaves the stream''s next byte.'
    operators:
      - {spellings: ['read-stream'], name: read byte, effect: 'stream -- n'}
  - id: stream.write
    level: must
    text: '`stream n write-stream` writes n to the stream.'
    broken_by: [space after write-stream, newline after write-stream]
    operators:
      - {spellings: ['write-stream'], name: write byte, effect: 'stream n --'}
  - id: stream.tell
    level: must
    text: '`stream tell-stream` leaves the place of the cursor.'
    operators:
      - {spellings: ['tell-stream'], name: cursor position, effect: 'stream -- n'}
  - id: stream.seek
    level: must
    text: '`stream n seek-stream` puts the cursor at n.'
    operators:
      - {spellings: ['seek-stream'], name: move cursor, effect: 'stream n --'}
  - id: stream.eof
    level: must
    text: '`stream eof-stream` leaves 1 at the stream''s end, and 0 before it.'
    operators:
      - {spellings: ['eof-stream'], name: end of stream, effect: 'stream -- flag'}
  - id: stream.shared
    level: must
    text: 'Copies of a stream have one content and one cursor.'
  - id: stream.bytes
    level: should
    text: 'A write keeps the low eight bits of the number, and a read gives 0 to 255.'
  - id: stdio.stream
    level: must
    text: '`stdinout` pushes the one stream of standard input and output.'
    operators:
      - {spellings: ['stdinout'], name: standard input and output, effect: '-- stream'}
  - id: stdio.reads
    level: must
    feature: input
    text: 'Reading `stdinout` takes a byte of standard input.'
  - id: stdio.writes
    level: must
    text: 'Writing to `stdinout` puts a byte on standard output.'
  - id: stdio.control-bytes
    level: should
    text: 'Control bytes, such as NUL and the carriage return, pass through `stdinout` as they are.'
  - id: stdio.raw
    level: may
    text: 'Bytes above 127 pass through `stdinout` as they are, with no encoding.'
  - id: stdio.end
    level: must
    feature: input
    text: '`stdinout` is at its end once a read has found no byte, and is not while there are bytes left.'
  - id: stdio.no-lookahead
    level: may
    feature: input
    text: '`stdinout` is not at its end until a read has found no byte.'
  - id: stdio.value-at-end
    level: may
    feature: input
    text: 'A read that finds no input gives 255.'
  - id: stdio.no-cursor
    level: should
    text: '`tell-stream` and `seek-stream` fail on `stdinout`.'
  - id: stdio.no-access
    level: should
    text: '`read-buffer` and `write-buffer` fail on `stdinout`.'
  - id: buffer.new
    level: must
    text: '`new-buffer` pushes an empty buffer of its own, with the cursor at 0.'
    operators:
      - {spellings: ['new-buffer'], name: new buffer, effect: '-- stream'}
  - id: buffer.writes
    level: must
    text: 'A write to a buffer stores at the cursor and moves it on by one.'
  - id: buffer.overwrites
    level: must
    text: 'A write inside a buffer replaces the byte there.'
  - id: buffer.reads
    level: must
    text: 'A read from a buffer gives the byte at the cursor and moves it on by one.'
  - id: buffer.write-at
    level: must
    text: '`buffer place n write-buffer` stores n at that place.'
    operators:
      - {spellings: ['write-buffer'], name: write at place, effect: 'buffer place n --'}
  - id: buffer.read-at
    level: must
    text: '`buffer place read-buffer` leaves the byte at that place.'
    operators:
      - {spellings: ['read-buffer'], name: read at place, effect: 'buffer place -- n'}
  - id: buffer.access-moves
    level: should
    text: '`read-buffer` and `write-buffer` leave the cursor just after their place.'
  - id: buffer.write-extends
    level: should
    text: 'A write beyond the end fills the gap with zeros.'
  - id: buffer.read-extends
    level: should
    text: 'A read at or beyond the end first extends the buffer with zeros to include that place.'
  - id: buffer.seek-beyond
    level: should
    text: 'The cursor can be put beyond the end, which does not extend the buffer.'
  - id: buffer.negative
    level: should
    text: 'A negative place is an error.'
  - id: buffer.end
    level: should
    text: 'A buffer is at its end whenever the cursor is at or beyond its length.'
  # Errors
  - id: error.stops
    level: must
    text: 'An error ends the program.'
  - id: error.output-kept
    level: should
    text: 'What was written before an error stays written.'
  - id: error.underflow
    level: should
    text: 'A method that finds too few visible items fails.'
  - id: error.type
    level: should
    text: 'A method that finds an operand of the wrong type fails, even when it would not use it.'
  - id: error.check-order
    level: may
    text: 'Operands are checked from the top down, so a wrong type on top is reported before a missing item below.'
