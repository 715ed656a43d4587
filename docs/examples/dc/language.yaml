# dc, the desk calculator, with GNU's as the reference.
format: 1
name: dc
extension: .dc
reference: [dc, '{file}']
# GNU dc writes a message to standard error, goes on, and exits with 0.
errors_exit_with_0: true

# Left out on purpose: `!`, which runs a shell command, and `?`, which runs a line of input.
grammar:
  program: ['<statement>', '<statement> <program>', '<statement> <program>']
  statement: ['<value>p', '<value>p', '<value>p', '<setting>', '<value> <value>r<shuffle>', '<macro>', '<mistake>']
  setting: ['<0..6>k', '<0..6>k', '<2..20>o', '<2..16>i', '<value>s<a..b>']
  value: ['<number>', '<number>', '<value> <value><binary>', '<value><unary>', '<number> <0..4>^']
  number: ['<digits>', '<digits>', '_<digits>', '<digits>.<digits>', '.<digits>']
  digits: ['<digit>', '<digit>', '<digit><digit>']
  digit: ['0', '1', '<0..9>', '<0..9>', '<0..9>', '<A..F>']
  binary: ['+', '-', '*', '/', '%']
  unary: ['v', 'v', 'd*', 'Z', 'X']
  shuffle: ['f', 'n', 'zp', 'c', 'dsa lap']
  macro: ['[<value>p]x', '[<value>p]sm <value> <value><comparison>m']
  comparison: ['<lt>', '>', '=']
  mistake: ['c<binary>', '<number> 0/']
