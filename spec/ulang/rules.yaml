# The rules, in the order of docs/ulang.md. The reference interpreter records these ids as it runs.
format: 1
language: ulang
summary: 'A concatenative language by speeeee, whose only values are symbols and lists.'
example: ulang/programs/factorial-of-25
features:
  input: Reading standard input with `in>`.
chapters:
  - title: Reading a program
    from: lex.space
    text: >-
      The whole text is split into tokens before anything runs. A token is a symbol, which is a piece of text. A quote
      is code between square brackets.
  - title: Running
    from: run.push
    text: >-
      A word is a symbol with a meaning: built in, imported from a module, or defined by `:word`. Any other symbol is
      pushed, so a misspelt word is no error.
  - title: Values
    from: stack.drop
    text: >-
      A value is a symbol or a list. The first element of a list can be a tag: `quot:` makes it a quote, and `List`
      makes it a `List`. A test is a word that answers yes or no.
  - title: Numbers
    from: number.add
    text: >-
      A number is a symbol that arithmetic can read. Integers and fractions such as `-3/4` are exact, and `1.5` and
      `1e3` are decimals.
  - title: Text
    from: text.out
    text: >-
      Text is held in symbols, and can be taken apart into the codes of its characters.
  - title: Modules
    from: import.module
    text: >-
      A module is a set of built-in words that a program must import. There are four: `prelude`, `logic`, `list` and
      `types`.
  - title: Errors
    from: error.stops
    text: >-
      An error cannot be caught. An underflow is the error of finding too few items.
rules:
  # Reading a program
  - id: lex.space
    level: must
    text: 'Spaces, tabs and line feeds end a token.'
  - id: lex.rare-space
    level: should
    text: 'Carriage returns, vertical tabs and form feeds also end a token.'
  - id: lex.no-other-space
    level: may
    text: 'No other character is whitespace.'
  - id: lex.utf8
    level: should
    text: 'Programs and input are UTF-8.'
  - id: lex.case
    level: should
    text: 'Symbols that differ in case are different symbols.'
  - id: lex.comment
    level: must
    text: 'From one `~` to the next, nothing is read.'
  - id: lex.comment-touches
    level: should
    text: 'A `~` opens or closes a comment even when it touches other text.'
  - id: lex.comment-lines
    level: should
    text: 'A comment can go on over several lines.'
  - id: lex.comment-marks
    level: should
    text: 'A `"` in a comment opens no string.'
  - id: lex.comment-in-token
    level: may
    text: 'A comment does not end the token that it stands in.'
  - id: lex.open-comment
    level: may
    text: 'A comment with no end is an error, and nothing runs.'
  - id: lex.brackets
    level: must
    text: 'Each of `[`, `]`, `(` and `)` is a token even when it touches another.'
  - id: lex.braces
    level: should
    text: 'Each of `{` and `}` is a token even when it touches another.'
  - id: lex.parentheses-unmatched
    level: should
    text: 'Parentheses need no partners while the text is read.'
  - id: lex.string
    level: should
    text: 'The text between two `"` is one symbol, with its spaces, brackets, tildes and backslashes as they stand.'
  - id: lex.string-no-trace
    level: may
    text: 'The marks do not make a string special: it can name a word or be a bracket, and an empty one is no token.'
  - id: lex.string-line-feed
    level: may
    text: 'A line feed in a string becomes a space.'
  - id: lex.string-joins
    level: may
    text: 'An opening `"` goes on with the token before it.'
  - id: lex.string-ends
    level: may
    text: 'A closing `"` ends the token.'
  - id: lex.open-string
    level: may
    text: 'A string with no end is an error, and nothing runs.'
  - id: lex.quote
    level: must
    text: 'The tokens between `[` and `]` make one quote, which is pushed and not run.'
  - id: lex.quote-nesting
    level: should
    text: 'A quote can hold quotes.'
  - id: lex.unbalanced
    level: may
    text: 'A square bracket with no partner is an error, and nothing runs.'
  # Running
  - id: run.push
    level: must
    text: 'A symbol that is not a word is pushed.'
  - id: run.no-other-words
    level: may
    text: '`!`, `#LEN`, `out-rt`, `type`, `lit` and `%length%`, which the document does not list, are not words.'
  - id: run.call
    level: must
    text: 'A symbol that names a defined word runs its body.'
  - id: run.late
    level: should
    text: 'A name is looked up each time it runs, so a body can use itself and words defined after it.'
  - id: run.results-stay
    level: should
    text: 'A symbol that a word leaves on the stack is not run, even when it names a word.'
  - id: run.deep
    level: should
    text: 'Calls can nest hundreds deep.'
  - id: run.deeper
    level: may
    text: 'Calls can nest more than 10,000 deep.'
  - id: word.define
    level: must
    text: '`name quote :word` makes name a word with that body, and leaves the rest of the stack.'
    operators:
      - {spellings: [':word'], name: define word, effect: 'name quote --'}
  - id: word.name-runs
    level: should
    text: 'The name before a definition is an ordinary token, so it runs if it is already a word, and a word can supply it.'
  - id: word.number-name
    level: should
    text: 'A number can be the name of a word.'
  - id: word.global
    level: should
    text: 'A word that is defined inside a call outlasts it.'
  - id: word.first-stays
    level: may
    text: 'Defining a name that is already a word changes nothing.'
  - id: call.runs
    level: must
    text: '`quote 0 call@` runs the quote.'
    operators:
      - {spellings: ['call@'], name: call under items, effect: '... quote n -- ...'}
  - id: call.aside
    level: should
    text: '`quote n call@` takes the top n items out of the quote''s reach, and puts them back afterwards.'
  - id: quote.is-list
    level: should
    text: 'A quote is a list that starts with the symbol `quot:`, and any such list is a quote.'
  # Values
  - id: stack.drop
    level: must
    text: '`dr` removes the top item.'
    operators:
      - {spellings: ['dr'], name: drop, effect: 'x --'}
  - id: stack.copy
    level: should
    text: '`n <@` pushes a copy of the item that has n items above it.'
    operators:
      - {spellings: ['<@'], name: copy item, effect: 'x ... n -- x ... x'}
  - id: truth.choose
    level: must
    text: '`x y z ?` leaves y when x is true and z when it is false, and runs neither.'
    operators:
      - {spellings: ['?'], name: choose, effect: 'x y z -- chosen'}
  - id: truth.false
    level: must
    text: 'The symbol `False` is false, and so is what a test gives for no.'
  - id: truth.true
    level: must
    text: 'What a test gives for yes is true.'
  - id: truth.spelling
    level: should
    text: 'A test gives the plain symbol `True` or `False`.'
  - id: truth.all-else
    level: should
    text: 'Every value but `False` is true.'
  - id: equal.same
    level: must
    text: '`x y =` tests whether the two are the same.'
    operators:
      - {spellings: ['='], name: equal, effect: 'x y -- truth'}
  - id: equal.as-text
    level: should
    text: 'Numbers are compared by their spelling.'
  - id: equal.deep
    level: should
    text: 'Two lists are the same when their elements are, in order and at every depth.'
  - id: list.test
    level: must
    text: '`x list?` tests whether x is a list of any kind.'
    operators:
      - {spellings: ['list?'], name: is a list, effect: 'x -- truth'}
  - id: list.pair
    level: must
    text: '`x y }` leaves the list of just x and y.'
    operators:
      - {spellings: ['}'], name: pair, effect: 'x y -- list'}
  - id: list.prepend
    level: must
    text: '`x list :` leaves the list with x in front.'
    operators:
      - {spellings: [':'], name: prepend, effect: 'x list -- list'}
  - id: list.tag
    level: must
    text: 'A tag is only a list''s first element, so `}` and `:` can make a `List` or a typed value.'
  - id: list.before-tag
    level: should
    text: 'What is put in front of a `List` goes in front of its tag.'
  - id: list.element
    level: should
    text: '`list n @` leaves element n, counting from 0 and counting the tag.'
    operators:
      - {spellings: ['@'], name: element, effect: 'list n -- x'}
  # Numbers
  - id: number.add
    level: must
    text: '`x y add` leaves the sum.'
    operators:
      - {spellings: ['add'], name: add, effect: 'x y -- sum'}
  - id: number.subtract
    level: must
    text: '`x y sub` leaves x minus y.'
    operators:
      - {spellings: ['sub'], name: subtract, effect: 'x y -- difference'}
  - id: number.multiply
    level: must
    text: '`x y mul` leaves the product.'
    operators:
      - {spellings: ['mul'], name: multiply, effect: 'x y -- product'}
  - id: number.divide
    level: must
    text: '`x y div` leaves x divided by y.'
    operators:
      - {spellings: ['div'], name: divide, effect: 'x y -- quotient'}
  - id: number.plus
    level: must
    text: 'With `prelude` imported, `+` does what `add` does.'
    operators:
      - {spellings: ['+'], name: add, effect: 'x y -- sum'}
  - id: number.slash
    level: must
    text: 'With `prelude` imported, `/` does what `div` does.'
    operators:
      - {spellings: ['/'], name: divide, effect: 'x y -- quotient'}
  - id: number.signs-built-in
    level: may
    text: '`+` and `/` need no import.'
  - id: number.no-other-signs
    level: may
    text: '`-` and `*` are not words.'
  - id: number.negative
    level: should
    text: 'A `-` in front of a number makes it negative.'
  - id: number.exact-quotient
    level: should
    text: 'The quotient of exact numbers is exact, so a whole one has no point.'
  - id: number.unsigned-zero
    level: should
    text: 'An exact result of 0 has no sign.'
  - id: number.any-size
    level: should
    text: 'Exact numbers have no bound.'
  - id: number.fraction
    level: should
    text: 'Fractions are exact, and are written in lowest terms with the sign in front.'
  - id: number.any-spelling
    level: should
    text: 'An exact operand can have a `+`, leading zeros or a common factor, and the result has none.'
  - id: number.keeps-spelling
    level: should
    text: 'A number is kept as it was spelt until it is computed with.'
  - id: number.decimal
    level: should
    text: 'With a decimal operand the work is done in doubles, and the result has the fewest digits that read back the same, with one at least on each side of the point.'
  - id: number.no-exponent
    level: may
    text: 'A decimal result never has an exponent, and a negative zero keeps its sign.'
  - id: number.exact-zero
    level: may
    text: 'An exact 0 and a decimal give a decimal.'
  - id: number.index-spelling
    level: may
    text: 'Any spelling of an exact whole number serves as an index.'
  - id: number.by-zero
    level: may
    text: 'Dividing by a zero of either kind is an error.'
  - id: number.overflow
    level: may
    text: 'An operand or result too large for a double is an error.'
  # Text
  - id: text.out
    level: must
    text: '`symbol out` writes the symbol''s text.'
    operators:
      - {spellings: ['out'], name: print, effect: 'symbol --'}
  - id: text.out-alone
    level: should
    text: '`out` writes no space or newline after the text.'
    broken_by: [space after out, newline after out]
  - id: text.out-verbatim
    level: must
    text: 'No character is special to `out`, not even `~`, `%` or a backslash.'
  - id: text.codes
    level: must
    text: '`symbol >codes` leaves the `List` of its characters'' codes.'
    operators:
      - {spellings: ['>codes'], name: symbol to codes, effect: 'symbol -- List'}
  - id: text.chars
    level: must
    text: '`List >chars` leaves the symbol whose characters have those codes.'
    operators:
      - {spellings: ['>chars'], name: codes to symbol, effect: 'List -- symbol'}
  - id: text.code-points
    level: should
    text: 'Character codes are Unicode code points.'
  - id: text.control-codes
    level: should
    text: 'A symbol can hold any control character, NUL included.'
  - id: text.empty
    level: should
    text: 'The empty symbol and the empty `List` turn into each other.'
  - id: text.like-written
    level: should
    text: 'A symbol from `>chars` or `in>` is like one in the program: digits are a number, and `False` is false.'
  - id: input.line
    level: must
    feature: input
    text: '`in>` pushes the next line of input as a symbol.'
    operators:
      - {spellings: ['in>'], name: read line, effect: '-- symbol'}
  - id: input.no-line-feed
    level: should
    feature: input
    text: 'The line feed is no part of that symbol.'
  - id: input.verbatim
    level: should
    feature: input
    text: 'A line is not split, trimmed or read as code, and an empty one is the empty symbol.'
  - id: input.last-line
    level: should
    feature: input
    text: 'The last line of input needs no line feed.'
  - id: input.raw
    level: may
    feature: input
    text: 'Carriage returns and bytes that are not UTF-8 stay in the line.'
  - id: input.end
    level: may
    feature: input
    text: '`in>` with no input left is an error.'
  # Modules
  - id: import.module
    level: must
    text: '`name :import` defines that module''s words, and leaves the rest of the stack.'
    operators:
      - {spellings: [':import'], name: import module, effect: 'name --'}
  - id: import.nothing-first
    level: should
    text: 'Until its module is imported, a word''s name is a plain symbol.'
  - id: import.again
    level: should
    text: 'Importing a module again changes nothing.'
  - id: import.global
    level: should
    text: 'An import inside a call outlasts it.'
  - id: import.without-prelude
    level: should
    text: 'The other modules work in a program that has not imported `prelude`.'
  - id: import.list-brings
    level: should
    text: '`list` also brings in `prelude`.'
  - id: import.types-brings
    level: should
    text: '`types` also brings in `prelude`, `logic` and `list`.'
  - id: import.logic-brings
    level: may
    text: '`logic` also brings in `prelude`.'
  - id: import.keeps-words
    level: may
    text: 'An import leaves the program''s own words as they are, and those do not change the module''s other words.'
  - id: import.unknown
    level: may
    text: 'Importing anything but the four modules is an error.'
  - id: prelude.dup
    level: must
    text: '`dup` turns x into x x.'
    operators:
      - {spellings: ['dup'], name: duplicate, effect: 'x -- x x'}
  - id: prelude.over
    level: must
    text: '`over` turns x y into x y x.'
    operators:
      - {spellings: ['over'], name: copy second item, effect: 'x y -- x y x'}
  - id: prelude.swap
    level: must
    text: '`swap` turns x y into y x.'
    operators:
      - {spellings: ['swap'], name: swap, effect: 'x y -- y x'}
  - id: prelude.call
    level: must
    text: '`quote call` runs the quote.'
    operators:
      - {spellings: ['call'], name: call quote, effect: 'quote --'}
  - id: prelude.if
    level: must
    text: '`x yes no if` runs the first quote when x is true, and otherwise the second.'
    operators:
      - {spellings: ['if'], name: conditional, effect: 'x yes no --'}
  - id: prelude.if-unchosen
    level: may
    text: 'What `if` does not run need not be a quote.'
  - id: logic.and
    level: must
    text: '`x y and` tests whether both are true.'
    operators:
      - {spellings: ['and'], name: logical and, effect: 'x y -- truth'}
  - id: logic.or
    level: must
    text: '`x y or` tests whether either is true.'
    operators:
      - {spellings: ['or'], name: logical or, effect: 'x y -- truth'}
  - id: logic.not
    level: must
    text: '`x not` tests whether x is false.'
    operators:
      - {spellings: ['not'], name: logical not, effect: 'x -- truth'}
  - id: logic.other-operands
    level: may
    text: '`and`, `or` and `not` take any value as a condition, and give a truth value, never an operand.'
  - id: logic.positive
    level: must
    text: '`x positive?` tests whether the number is above zero.'
    operators:
      - {spellings: ['positive?'], name: is above zero, effect: 'x -- truth'}
  - id: logic.negative
    level: must
    text: '`x negative?` tests whether the number is below zero.'
    operators:
      - {spellings: ['negative?'], name: is below zero, effect: 'x -- truth'}
  - id: logic.any-zero
    level: may
    text: 'Zero is neither positive nor negative, however it is spelt.'
  - id: types.typed
    level: must
    text: '`x typed?` leaves x when it is a list of three that starts with `Type`, and otherwise `False`.'
    operators:
      - {spellings: ['typed?'], name: is a typed value, effect: 'x -- result'}
  - id: list.cons
    level: must
    text: '`x y cons` is `:` when y is a list, and `}` when it is not.'
    operators:
      - {spellings: ['cons'], name: construct list, effect: 'x y -- list'}
  - id: list.close
    level: must
    text: '`)` gathers the items above the nearest `(` into a list, in the place of that `(`.'
    operators:
      - {spellings: [')'], name: close list, effect: '( ... -- list'}
  - id: list.no-tag-added
    level: should
    text: '`)` adds no tag.'
  - id: list.empty
    level: may
    text: '`()` is a list with no elements.'
  - id: list.unopened
    level: may
    text: '`)` with no `(` on the stack is an underflow.'
  - id: list.tagged
    level: must
    text: '`x List?` tests whether x is a list that starts with `List`.'
    operators:
      - {spellings: ['List?'], name: is a tagged list, effect: 'x -- truth'}
  - id: list.length
    level: should
    text: '`List length` leaves the number of elements after the tag.'
    operators:
      - {spellings: ['length'], name: length, effect: 'List -- n'}
  - id: list.tagged-element
    level: may
    text: '`List n L@` leaves element n, counting from 0 after the tag.'
    operators:
      - {spellings: ['L@'], name: element after the tag, effect: 'List n -- x'}
  # Errors
  - id: error.stops
    level: should
    text: 'An error ends the program.'
  - id: error.output-kept
    level: should
    text: 'What was written before an error stays written.'
  - id: error.underflow
    level: should
    text: 'A word that finds too few items fails.'
  - id: error.below-bottom
    level: may
    text: '`<@` or `call@` reaching below the bottom of the stack is an underflow.'
  - id: error.type
    level: may
    text: 'A word that finds an operand of the wrong kind fails.'
  - id: error.index
    level: may
    text: 'A negative index, or one beyond a list''s end, is an error.'
