; Pushes 500 pseudo-random numbers on a binary heap and pops them all, N times. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O
{- 0^ x} "<"&O
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{1$G 2B $/ 1$/ \x 2D \ $+ $+} ".put"&O   ; list index item -> list ;
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;

z "H"S  0 "C"S   ; the heap and its size ;
{H \ .at} ".get"&O   ; index -> item ;
{ ; Swaps the items at I and J. ;
  I .get "U"S  J .get "V"S
  H I V .put J U .put "H"S
} ".swap"&O

{
  I {
    I 1- : 2% - 2/ "J"S
    I .get J .get < {.swap J "I"S .rise} z ?E
  } z ?E} ".rise"&O

{
  I 2* 1+ "J"S
  J C < {
    J 1+ C < {J 1+ .get J .get < {J 1+ "J"S} z ?E} z ?E
    J .get I .get < {.swap J "I"S .sink} z ?E
  } z ?E} ".sink"&O

{H \ 1$G $+ "H"S  C "I"S  C 1+ "C"S .rise} ".push"&O   ; item -> ;
{ ; -> item ;
  C 1- "C"S  0 "I"S  C "J"S .swap
  H C $/ \ "H"S $S .sink
} ".pop"&O

0 {
  #d500 {.random .push 1- : ! z ?E}E x
  {.pop .mix C ! z ?E}E
  N 1- : "N"S ! z ?E}E
p nP
