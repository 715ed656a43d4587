; Inserts 300 pseudo-random keys into a binary search tree and looks up 300 more, N times. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O
{- 0^ x} "<"&O
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;

; A tree is the empty list or [left right key]. K is the key in hand. ;
{ ; tree -> tree ;
  : z= {x [z z K]} {
    $S : K = z {
      : K < {\ .insert \} {2D .insert 2B} ?E
    } ?E
    3$G
  } ?E} ".insert"&O

{ ; tree -> 1 or 0 ;
  : z= {x 0} {
    $S : K = {x x x 1} {
      K < {\x} {x} ?E .find
    } ?E} ?E} ".find"&O

{.random #d1000 % "K"S} ".key"&O

0 {
  z #d300 {\ .key .insert \ 1- : ! z ?E}E x "A"S
  #d300 {\ .key A .find .mix \ 1- : ! z ?E}E x
  N 1- : "N"S ! z ?E}E
p nP
