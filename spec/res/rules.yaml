# The rules of Res, in the order of docs/res.md. The reference interpreter records these ids as it runs, and
# `rescheck lint` holds the cases to that record.
format: 1
language: res
summary: 'A stack language by kasran, in which code is a string and every character can be redefined.'
example: programs/collatz
features:
  input: Reading standard input with `g` and `G`.
  astral: Characters beyond U+FFFF.
chapters:
  - title: Values
    from: value.type-code
    text: >-
      An item on the stack is a bookend, a number, a character or a list. A bookend marks where a list will start. A
      string is a list of characters, or one character alone.
  - title: Numbers
    from: number.digit
    text: >-
      There is one kind of number. Each digit is an operator of its own, so `12` pushes two numbers; longer ones are
      written as `#d12`.
  - title: Characters
    from: char.from-code
    text: >-
      A character is an item of its own kind, and has a number as its code.
  - title: Printing
    from: print.item
    text: >-
      Two operators print: `p` shows what kind of item it is, and `P` prints text as it stands.
  - title: Stacks
    from: stack.dup
    text: >-
      A program starts with one stack, the base stack. It can open further ones on top, and the topmost is the current
      stack.
  - title: Lists
    from: list.empty
    text: >-
      A list holds items of any kind, lists included. To make one, push a bookend and the items, and gather them with
      `]`.
  - title: Reading code
    from: source.carriage-return
    text: >-
      There is no parser. The interpreter takes the next character of the running block, which is a string of code, and
      looks it up in the namespace, the table of all names. An entry there is a data item, an operator, an inner
      namespace, or a readmode, which takes over the characters that follow.
  - title: Literals
    from: literal.comment
    text: >-
      Comments and literals are built-in readmodes: each takes over the characters after it until it ends.
  - title: Blocks
    from: block.exec
    text: >-
      A block is a string that runs as code. The blocks under way form the block stack, whose top one is running, and
      the program is the first. A block can bear a label, which is a string. For a conditional, `?` chooses a block for
      `E`.
  - title: Tail calls and labels
    from: tail.replaces
    text: >-
      A tail call is a call at the very end of a block. The new block replaces the caller, so a loop written with `!`
      runs in constant depth. A label lets `R` leave several blocks at once.
  - title: Delayed blocks
    from: delay.under
    text: >-
      A delayed block waits under the running one on the block stack.
  - title: The namespace
    from: define.store
    text: >-
      A path is a string that spells a name: `$+` is the entry `+` of the namespace `$`. The whole program shares one
      namespace, with no local scopes.
  - title: Readmodes
    from: readmode.make
    text: >-
      A readmode has three blocks, called its phases: open, read and close. The block in which it was named is its
      reader, and supplies the characters.
  - title: Input
    from: input.char
    text: >-
      A program can read standard input by the character or by the line. The author's interpreter cannot, so this is an
      optional feature.
  - title: Errors
    from: error.stops
    text: >-
      An error cannot be caught. The names of the kinds, such as `type-error`, are our own.
rules:
  # Values
  - id: value.type-code
    level: must
    text: '`T` replaces an item with 0 for a bookend, 1 for a number, 2 for a character or 3 for a list.'
    operators:
      - {spellings: ['T'], name: type, effect: 'item -- code'}
  - id: value.independent
    level: must
    text: 'A copy of a list has its own contents, so a change to one never shows in the other.'
  - id: value.char-as-string
    level: must
    text: 'Wherever a string is wanted, a lone character serves as well as a list of characters.'
  - id: cond.choose
    level: must
    text: '`n a b ?` leaves b when n is 0, and a otherwise.'
    operators:
      - {spellings: ['?'], name: choose, effect: 'n a b -- chosen'}
  - id: cond.zero
    level: should
    text: 'For `?`, -0 is zero, and fractions, infinities and NaN are not.'
  - id: equal.same
    level: must
    text: '`=` replaces two items with 1 when they are the same, and with 0 when they differ.'
    operators:
      - {spellings: ['='], name: equal, effect: 'a b -- flag'}
  - id: equal.deep
    level: must
    text: 'Two lists are equal when they have the same length and equal items in order, at every depth.'
  - id: equal.types
    level: should
    text: 'Items of different types are unequal, even a character and the list of just that character.'
  - id: equal.bookends
    level: should
    text: 'Any two bookends are equal.'
  - id: equal.zero
    level: should
    text: '0 and -0 are equal.'
  - id: equal.nan
    level: should
    text: 'NaN is unequal to everything, so a list that holds it differs even from its own copy.'

  # Numbers
  - id: number.digit
    level: must
    text: 'Each of `0` to `9` and `a` to `f` pushes its own value as a hexadecimal digit.'
    operators:
      - {spellings: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'a', 'b', 'c', 'd', 'e', 'f'], name: digit, effect: '-- n'}
  - id: number.add
    level: must
    text: '`a b +` leaves the sum of two numbers.'
    operators:
      - {spellings: ['+'], name: add, effect: 'a b -- sum'}
  - id: number.subtract
    level: must
    text: '`a b -` leaves a minus b.'
    operators:
      - {spellings: ['-'], name: subtract, effect: 'a b -- difference'}
  - id: number.multiply
    level: must
    text: '`a b *` leaves the product of two numbers.'
    operators:
      - {spellings: ['*'], name: multiply, effect: 'a b -- product'}
  - id: number.divide
    level: must
    text: '`a b /` leaves a divided by b.'
    operators:
      - {spellings: ['/'], name: divide, effect: 'a b -- quotient'}
  - id: number.modulo
    level: must
    text: '`a b %` leaves what remains of a after dividing it by b.'
    operators:
      - {spellings: ['%'], name: modulo, effect: 'a b -- remainder'}
  - id: number.negate
    level: must
    text: '`~` reverses the sign of a number.'
    operators:
      - {spellings: ['~'], name: negate, effect: 'a -- -a'}
  - id: number.minmax
    level: must
    text: '`^` keeps two numbers and puts the greater on top.'
    operators:
      - {spellings: ['^'], name: min and max, effect: 'a b -- low high'}
  - id: number.double
    level: should
    text: 'Numbers are IEEE 754 doubles, which shows in fractions, in -0 and in sizes from 2^31 up.'
  - id: number.divide-by-zero
    level: should
    text: 'Dividing by zero is no error: it gives an infinity or NaN.'
  - id: number.modulo-floored
    level: should
    text: 'Beyond small positive whole numbers, `a b %` is a - b * floor(a / b), rounded after each operation.'
  - id: number.minmax-unordered
    level: should
    text: '`^` swaps only when the top number is less than the other, so NaN and the two zeros stay where they are.'

  # Characters
  - id: char.from-code
    level: must
    text: '`k` turns a code point into its character.'
    operators:
      - {spellings: ['k'], name: character from code, effect: 'n -- char'}
  - id: char.to-code
    level: must
    text: '`o` turns a character into its code point.'
    operators:
      - {spellings: ['o'], name: code of character, effect: 'char -- n'}
  - id: char.constant
    level: must
    text: '`n` pushes a newline and `t` a tab.'
    operators:
      - {spellings: ['n'], name: newline character, effect: '-- char'}
      - {spellings: ['t'], name: tab character, effect: '-- char'}
  - id: char.code-point
    level: should
    text: 'Source, input and output are UTF-8, and a character is one code point, however many bytes it takes.'
  - id: char.astral
    level: should
    feature: astral
    text: 'A code point beyond U+FFFF is one character too.'
  - id: char.scalar-only
    level: may
    text: '`k` of a fraction, a negative number, a surrogate or anything past U+10FFFF is `bad-value`.'

  # Printing
  - id: print.item
    level: must
    text: '`p` removes one item and prints it. Nothing follows, though an interpreter may end each print with a newline.'
    broken_by: [space after p]
    operators:
      - {spellings: ['p'], name: print, effect: 'item --'}
  - id: print.pretty
    level: must
    text: '`P` removes one item and prints it, a character without quotes and a number as `p` does.'
    broken_by: [space after P]
    operators:
      - {spellings: ['P'], name: pretty print, effect: 'item --'}
  - id: print.pretty-list
    level: must
    text: '`P` prints the items of a list with nothing between them: characters bare, everything else as `p` does.'
  - id: print.whole-number
    level: must
    text: 'A whole number below 2^31 in size prints as decimal digits, after a minus sign if it is negative.'
  - id: print.no-point
    level: should
    text: 'A whole number prints with no decimal point, as `4` and not `4.0`.'
    broken_by: [decimal point]
  - id: print.char
    level: must
    text: '`p` puts a character between single quotes.'
  - id: print.list
    level: must
    text: '`p` puts a list between square brackets, with one space between items.'
  - id: print.unescaped
    level: should
    text: '`p` escapes nothing: quotes, backslashes, control characters and characters beyond ASCII print as they are.'
  - id: print.bookend
    level: should
    text: 'A bookend prints as `(BOOKEND)`.'
  - id: print.shortest-digits
    level: should
    text: 'A fraction or a large number prints with the fewest digits that read back as the same double.'
  - id: print.exponent
    level: should
    text: 'Sizes from 1e21 up and below 1e-6, and no others, print with an exponent, as in `1e+21` and `1.5e-7`.'
  - id: print.non-finite
    level: should
    text: 'The numbers that are not finite print as `Infinity`, `-Infinity` and `NaN`.'
  - id: print.negative-zero
    level: should
    text: '-0 prints as `0`.'

  # Stacks
  - id: stack.dup
    level: must
    text: '`:` pushes a copy of the top item.'
    operators:
      - {spellings: [':'], name: duplicate, effect: 'a -- a a'}
  - id: stack.swap
    level: must
    text: '`\` exchanges the two top items.'
    operators:
      - {spellings: ['\'], name: swap, effect: 'a b -- b a'}
  - id: stack.drop
    level: must
    text: '`x` discards the top item.'
    operators:
      - {spellings: ['x'], name: drop, effect: 'a --'}
  - id: stack.bury
    level: must
    text: '`n B` moves the top item down the stack, to the place where `n D` finds it.'
    operators:
      - {spellings: ['B'], name: bury, effect: '... item n -- item ...'}
  - id: stack.dig
    level: must
    text: '`n D` moves the item at the place where `n B` buries to the top.'
    operators:
      - {spellings: ['D'], name: dig, effect: 'item ... n -- ... item'}
  - id: stack.places
    level: should
    text: 'The place n of `B` and `D` has exactly n items above it, so 0 changes nothing and 1 swaps.'
  - id: count.whole
    level: may
    text: 'A count for `B`, `D` or `$G` that is not a whole number from 0 up is `bad-value`.'
  - id: count.beyond-stack
    level: may
    text: 'A count for `B`, `D` or `$G` that reaches below the bottom of the stack is `stack-underflow`.'
  - id: rotate.cycle
    level: must
    text: '`n r` moves n items from one end of the stack to the other, keeping their cyclic order.'
    operators:
      - {spellings: ['r'], name: rotate, effect: '... n -- ...'}
  - id: rotate.direction
    level: should
    text: 'With a positive count, `r` takes items from the bottom and puts them on top.'
  - id: rotate.negative
    level: should
    text: 'With a negative count, `r` takes items from the top and puts them at the bottom.'
  - id: rotate.wraps
    level: should
    text: 'A count for `r` beyond the size of the stack goes round again.'
  - id: rotate.empty
    level: should
    text: 'Rotating an empty stack by any count leaves it empty.'
  - id: rotate.truncates
    level: should
    text: '`r` cuts a fractional count toward zero, and takes NaN and the infinities as 0.'
  - id: stacks.enter
    level: must
    text: '`(` removes a list and starts a new current stack with its items, the last one on top.'
    operators:
      - {spellings: ['('], name: enter stack, effect: 'list -- ...'}
  - id: stacks.leave
    level: must
    text: '`)` ends the current stack and pushes its items, as one list, on the stack before it.'
    operators:
      - {spellings: [')'], name: leave stack, effect: '... -- list'}
  - id: stacks.isolated
    level: should
    text: 'Operators reach the current stack only, never the items of an outer one.'
  - id: stacks.base
    level: should
    text: '`)` with no `(` open is `base-stack`.'
  - id: stacks.left-open
    level: should
    text: 'A program may finish inside a `(`, and its final stack is then the current one.'

  # Lists
  - id: list.empty
    level: must
    text: '`z` pushes a list with no items.'
    operators:
      - {spellings: ['z'], name: empty list, effect: '-- list'}
  - id: list.bookend
    level: must
    text: '`[` pushes a bookend.'
    operators:
      - {spellings: ['['], name: bookend, effect: '-- bookend'}
  - id: list.make
    level: must
    text: '`]` replaces the topmost bookend and the items above it with a list of those items, deepest first.'
    operators:
      - {spellings: [']'], name: make list, effect: 'bookend ... -- list'}
  - id: list.make-whole-stack
    level: should
    text: 'With no bookend on the current stack, `]` makes a list of all of it.'
  - id: list.concat
    level: must
    text: '`a b $+` leaves one list with the items of a and then those of b.'
    operators:
      - {spellings: ['$+'], name: concatenate, effect: 'a b -- list'}
  - id: list.grab
    level: must
    text: '`n $G` replaces the top n items with a list of them.'
    operators:
      - {spellings: ['$G'], name: grab, effect: '... n -- list'}
  - id: list.grab-order
    level: should
    text: 'The list that `$G` makes starts with the deepest of its items.'
  - id: list.splat
    level: must
    text: '`$S` replaces a list with its items, the last one on top.'
    operators:
      - {spellings: ['$S'], name: splat, effect: 'list -- ...'}
  - id: list.open
    level: must
    text: '`$[` replaces a list with a bookend and then its items.'
    operators:
      - {spellings: ['$['], name: open list, effect: 'list -- bookend ...'}
  - id: list.not-char
    level: should
    text: 'A lone character is no list: given to `(`, `$+`, `$/`, `$S` or `$[` it is `type-error`.'
  - id: list.deep
    level: may
    text: 'Lists can nest more than 200 deep, as far as memory allows.'
  - id: slice.split
    level: must
    text: '`list n $/` leaves two lists, one with the first n items and one with the rest.'
    operators:
      - {spellings: ['$/'], name: slice, effect: 'list n -- front back'}
  - id: slice.order
    level: should
    text: '`$/` leaves the back part on top of the front part.'
  - id: slice.negative
    level: should
    text: 'A negative position for `$/` is counted from the end of the list.'
  - id: slice.clamped
    level: should
    text: 'A position for `$/` beyond either end of the list stands for that end.'
  - id: slice.truncates
    level: should
    text: '`$/` cuts a fractional position toward zero, and takes NaN as 0.'

  # Reading code
  - id: source.carriage-return
    level: should
    text: 'A carriage return in the source is kept, not dropped or turned into a newline.'
  - id: source.nul
    level: should
    text: 'A NUL in the source is a character like any other, and does not end the program.'
  - id: name.nested
    level: must
    text: 'When a character names a namespace, the next character is looked up inside it.'
  - id: name.late-lookup
    level: must
    text: 'A name is looked up each time it is reached, so a definition holds from the next character of every block.'
  - id: name.any-entry
    level: must
    text: 'No default entry is reserved: digits, quotes, braces and whitespace can be deleted and defined like any other.'
  - id: name.data
    level: must
    text: 'A name that holds a data item pushes a copy of it.'
  - id: name.inner-whitespace
    level: should
    text: 'Whitespace after the first character of a name is looked up like any character, not skipped.'
  - id: name.undefined
    level: should
    text: 'Reaching a name that holds nothing is `undefined-name`.'
  - id: name.unfinished
    level: should
    text: 'A block that ends after the name of a namespace is `unfinished-name`.'
  - id: blank.common
    level: must
    text: 'Space, newline and tab are operators that do nothing.'
    operators:
      - {spellings: [' '], name: space, effect: '--'}
      - {spellings: ["\n"], name: newline, effect: '--'}
      - {spellings: ["\t"], name: tab, effect: '--'}
  - id: blank.rare
    level: should
    text: 'Carriage return and NUL are operators that do nothing.'
    operators:
      - {spellings: ["\r"], name: carriage return, effect: '--'}
      - {spellings: ["\0"], name: NUL, effect: '--'}

  # Literals
  - id: literal.comment
    level: must
    text: '`;` skips everything up to and including the next `;`.'
    operators:
      - {spellings: [';'], name: comment, effect: '--'}
  - id: literal.char
    level: must
    text: "`'` pushes the character after it, whichever that is."
    operators:
      - {spellings: [''''], name: character literal, effect: '-- char'}
  - id: literal.string
    level: must
    text: '`"` pushes a list of the characters up to the next `"`, with no escapes.'
    operators:
      - {spellings: ['"'], name: string literal, effect: '-- list'}
  - id: literal.block
    level: must
    text: '`{` pushes a list of the characters up to its matching `}`.'
    operators:
      - {spellings: ['{'], name: block literal, effect: '-- list'}
  - id: literal.block-nesting
    level: must
    text: 'To find its match, `{` counts every brace, also one that looks quoted or commented out.'
  - id: literal.number
    level: must
    text: '`#b`, `#o`, `#d`, `#x` and `#z` read digits in base 2, 8, 10, 16 and 36, and push their value.'
    operators:
      - {spellings: ['#b'], name: binary number, effect: '-- n'}
      - {spellings: ['#o'], name: octal number, effect: '-- n'}
      - {spellings: ['#d'], name: decimal number, effect: '-- n'}
      - {spellings: ['#x'], name: hexadecimal number, effect: '-- n'}
      - {spellings: ['#z'], name: base 36 number, effect: '-- n'}
  - id: literal.number-end
    level: must
    text: 'The first character that is no digit of the base ends a number, and is then read as code.'
  - id: literal.number-block-end
    level: should
    text: 'The end of the block also ends a number.'
  - id: literal.number-lower-case
    level: should
    text: 'A capital letter is never a digit of a number.'
  - id: literal.number-empty
    level: should
    text: 'A number with no digits is 0.'
  - id: literal.number-rounding
    level: should
    text: 'Each digit computes n * base + digit in doubles, so a number past 2^53 is rounded digit by digit.'
  - id: literal.unterminated
    level: may
    text: 'A block that ends inside a comment, character, string or block literal is `unterminated-readmode`.'

  # Blocks
  - id: block.exec
    level: must
    text: '`E` runs a string as a block on the current stack; after any ordinary call, the caller goes on.'
    operators:
      - {spellings: ['E'], name: execute, effect: 'code --'}
  - id: block.labelled
    level: must
    text: '`code label F` runs the code as a block that bears the label.'
    operators:
      - {spellings: ['F'], name: execute with label, effect: 'code label --'}
  - id: block.blank
    level: must
    text: 'An empty list is a string too, and a block that does nothing for `E`, `F`, `&D`, `&O` and `&R`.'
  - id: block.deep
    level: may
    text: 'Calls, or delays in a row, can go more than 200 deep, up to a limit that the implementation states.'
  - id: self.text
    level: must
    text: '`!` pushes the whole text of the running block.'
    operators:
      - {spellings: ['!'], name: running block, effect: '-- list'}
  - id: self.one-char
    level: should
    text: '`!` pushes a list even when the block is one character long.'
  - id: self.operator
    level: should
    text: 'Inside an operator made by `&O`, `!` pushes the code of that operator.'
  - id: self.program
    level: should
    text: 'At top level, `!` pushes the program.'

  # Tail calls and labels
  - id: tail.replaces
    level: must
    text: '`E` or `F` as the last character of a block takes the place of that block, so a loop needs no depth.'
  - id: tail.label-inherited
    level: must
    text: 'Only a tail `E` passes a label on: its block bears the label of the one replaced, and an ordinary call has none.'
  - id: tail.label-replaced
    level: must
    text: 'The block started by a tail `F` bears the new label alone.'
  - id: tail.only-last
    level: should
    text: 'Anything after `E` or `F`, even whitespace or a comment, makes it an ordinary call.'
  - id: tail.copy
    level: should
    text: 'A copy of `E` or `F` under another name makes tail calls too.'
  - id: tail.operator
    level: should
    text: 'An operator made by `&O` that ends a block is a tail call, and inherits the label as with `E`.'
  - id: return.leaves
    level: must
    text: '`R` ends the block that bears the given label, and every block above it.'
    operators:
      - {spellings: ['R'], name: return, effect: 'label --'}
  - id: return.running-block
    level: must
    text: 'The block that runs `R` can itself be the one that bears the label.'
  - id: return.innermost
    level: should
    text: 'When several blocks bear the label, `R` ends the innermost.'
  - id: return.label-form
    level: should
    text: 'A character and the list of just that character are the same label.'
  - id: return.keeps-stacks
    level: should
    text: '`R` leaves the stacks as they are, with whatever the ended blocks pushed, removed or opened.'
  - id: return.no-match
    level: should
    text: '`R` with a label that no block bears is `no-such-label`.'
  - id: return.empty-label
    level: may
    text: 'No label and the empty label are the same, so `z R` ends the innermost unlabelled block and `z F` gives none.'

  # Delayed blocks
  - id: delay.under
    level: must
    text: '`&D` puts a block directly under the running one, so that it starts when that one ends.'
    operators:
      - {spellings: ['&D'], name: delay, effect: 'code --'}
  - id: delay.order
    level: should
    text: 'Blocks delayed by the same block run in the reverse of the order in which they were delayed.'
  - id: delay.no-label
    level: should
    text: 'A delayed block does not take the label of the block that delayed it.'
  - id: delay.after-tail-call
    level: should
    text: 'A delayed block waits through a tail call, and runs when the replacing block ends.'
  - id: delay.after-return
    level: should
    text: 'A delayed block still runs when `R` ends the block that delayed it.'
  - id: delay.dropped
    level: should
    text: 'A delayed block never runs when `R` ends a block beneath it.'

  # The namespace
  - id: define.store
    level: must
    text: '`item path S` puts the item into the namespace at that path.'
    operators:
      - {spellings: ['S'], name: store, effect: 'item path --'}
  - id: define.operator
    level: must
    text: '`code path &O` makes an operator that runs the code as a block each time it is named.'
    operators:
      - {spellings: ['&O'], name: define operator, effect: 'code path --'}
  - id: define.copy
    level: must
    text: '`from to &:` puts a copy of what is at one path at the other, be it data, operator, readmode or namespace.'
    operators:
      - {spellings: ['&:'], name: copy entry, effect: 'from to --'}
  - id: define.delete
    level: must
    text: '`&x` removes what is at a path.'
    operators:
      - {spellings: ['&x'], name: delete entry, effect: 'path --'}
  - id: path.store-creates
    level: must
    text: '`S` makes any namespace that is missing along its path.'
  - id: path.others-create
    level: should
    text: '`&O`, `&R` and `&:` make the namespaces that are missing along the path that they define, as `S` does.'
  - id: path.replaces
    level: should
    text: 'A definition takes the place of whatever is at the end of its path, even a whole namespace.'
  - id: path.blocked
    level: should
    text: 'Defining or deleting through something that is not a namespace is `bad-path`.'
  - id: path.delete-missing
    level: should
    text: '`&x` of a path that holds nothing does nothing.'
  - id: path.delete-keeps-namespace
    level: should
    text: 'A namespace stays, empty, when `&x` removes its last entry.'
  - id: path.empty
    level: may
    text: 'An empty path is `bad-path`.'
  - id: copy.independent
    level: should
    text: 'After `&:`, a change to the original or to the copy, or inside either, leaves the other as it was.'
  - id: copy.missing-source
    level: may
    text: '`&:` from a path that holds nothing is `undefined-name`, and through something that is no namespace `bad-path`.'
  - id: copy.into-itself
    level: may
    text: '`&:` reads its source before it makes its target, so a namespace can be copied to a path inside itself.'

  # Readmodes
  - id: readmode.make
    level: must
    text: '`open read close path &R` makes a readmode from three blocks.'
    operators:
      - {spellings: ['&R'], name: define readmode, effect: 'open read close path --'}
  - id: readmode.open
    level: must
    text: 'Naming a readmode runs its open block, and makes the naming block its reader.'
  - id: readmode.read
    level: must
    text: 'Each further character of the reader is pushed, not run, and then the read block runs.'
  - id: readmode.close
    level: must
    text: '`&C` stops the readmode and runs its close block, after which the reader is read as code again.'
    operators:
      - {spellings: ['&C'], name: close readmode, effect: '--'}
  - id: readmode.close-back
    level: must
    text: '`&c` closes as `&C` does, and moves the reader back so that its last character is read as code.'
    operators:
      - {spellings: ['&c'], name: close readmode and back up, effect: '--'}
  - id: readmode.close-outside
    level: must
    text: '`&C` does nothing when no readmode is running.'
  - id: readmode.close-back-outside
    level: should
    text: '`&c` does nothing when no readmode is running.'
  - id: readmode.phase-block
    level: should
    text: 'Each phase is a new block above the reader, with no label, and never takes the place of the reader.'
  - id: readmode.keeps-code
    level: should
    text: 'A running readmode keeps its three blocks when its name is redefined or deleted.'
  - id: readmode.nested
    level: should
    text: 'A phase can start another readmode, and `&C` and `&c` then act on the innermost one.'
  - id: readmode.close-from-call
    level: should
    text: '`&C` and `&c` work from any depth of calls made by a phase.'
  - id: readmode.close-drops
    level: should
    text: 'Closing ends every block above the reader at once, the rest of the phase and its delayed blocks included.'
  - id: readmode.back-in-open
    level: should
    text: 'In the open phase, `&c` moves the reader back onto the last character of the name.'
  - id: readmode.closed-in-close
    level: should
    text: 'During its close phase a readmode has already stopped, so `&C` and `&c` look past it.'
  - id: readmode.return-skips-close
    level: should
    text: 'When `R` ends a reader, the close block does not run.'
  - id: readmode.unterminated
    level: may
    text: 'A reader that runs out of characters before its readmode is closed is `unterminated-readmode`.'

  # Input
  - id: input.char
    level: must
    feature: input
    text: '`g` pushes the next character of the input.'
    operators:
      - {spellings: ['g'], name: read character, effect: '-- char'}
  - id: input.line
    level: must
    feature: input
    text: '`G` pushes a list of the characters from here to the end of the line of input.'
    operators:
      - {spellings: ['G'], name: read line, effect: '-- list'}
  - id: input.line-ending
    level: may
    feature: input
    text: '`G` consumes the LF or CR LF that ends the line, and leaves it out of the list.'
  - id: input.controls
    level: may
    feature: input
    text: 'Carriage return, NUL and the other control characters of the input are read as they are.'
  - id: input.end
    level: may
    feature: input
    text: 'With no input left, `g` and `G` push a bookend.'
  - id: input.invalid-byte
    level: may
    feature: input
    text: 'Each byte of input that is not part of valid UTF-8 reads as U+FFFD.'

  # Errors
  - id: error.stops
    level: should
    text: 'An error ends the whole program at once, as a failure.'
  - id: error.output-kept
    level: should
    text: 'What a program printed before an error stays printed.'
  - id: error.underflow
    level: should
    text: 'An operator that finds too few items on the current stack is `stack-underflow`.'
  - id: error.type
    level: should
    text: 'An operand of the wrong type is `type-error`.'
  - id: error.not-string
    level: should
    text: 'Where a string is wanted, a list that holds anything but characters is `type-error`.'
  - id: error.check-order
    level: may
    text: 'An operator checks the number of its operands first, then all their types, and their values last.'
