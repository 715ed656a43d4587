; The edit distance of two pseudo-random strings of 40 letters, in a full table, N times. ;
G "#d"\$+E "N"S
#d40 "M"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{1$G 2B $/ 1$/ \x 2D \ $+ $+} ".put"&O   ; list index item -> list ;
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;
{^ x} ".min"&O
{[ M {.random 4% 'ao + k \ 1- : ! z ?E}E x ]} ".word"&O
{\ L \ .at \ .at} ".cell"&O   ; row column -> item ;
{"V"S  L I  L I .at J V .put  .put "L"S} ".set"&O   ; item -> , into row I and column J ;

0 {
  .word "A"S  .word "C"S
  [ 0 "I"S {
    [ 0 "J"S {I J +  J 1+ : "J"S M 1+ - ! z ?E}E ]
    I 1+ : "I"S M 1+ - ! z ?E}E ] "L"S
  1 "I"S {
    1 "J"S {
      I 1- J 1- .cell  A I 1- .at C J 1- .at = 0 1 ? +
      I 1- J .cell 1+ .min
      I J 1- .cell 1+ .min
      .set
      J 1+ : "J"S M 1+ - ! z ?E}E
    I 1+ : "I"S M 1+ - ! z ?E}E
  M M .cell .mix
  N 1- : "N"S ! z ?E}E
p nP
