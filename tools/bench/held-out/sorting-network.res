; Writes Pratt's sorting network for 16 numbers as code, and sorts N random sets with it. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S #d1000%} "_random"&O
{"0123456789abcdef" \$/ \x 1$/ x $S} "_digit"&O   ; n -> char ;

{ ; near far -> code that orders the items at these two depths, the greater nearer the top ;
  _digit "J"S  1+ _digit "I"S
  [J 'D I 'D '^ I 'B J 'B]} "_comparator"&O

z [c 9 8 6 4 3 2 1] {
  1$/ "L"S $S "K"S
  0 {:2B :K+ _comparator $+ \ 1+ :K+ #d16- ! z ?E}E x
  L :z= z ! ?E}E x
"_sort"&O

0 "H"S
{
  #d16 {_random \ 1- : ! z ?E}E x
  _sort
  #d16 {\ H #d31* + #d1000003% "H"S 1- : ! z ?E}E x
  N 1- : "N"S ! z ?E}E
Hp nP
