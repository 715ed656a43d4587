; Joins 200 random pairs among 250 nodes with union-find and counts the components, N times. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S #d250%} "_node"&O
{A \$/ \x 1$/ x $S} "_get"&O                            ; index -> parent ;
{A \$/ 1$/ \x 2D 1$G \$+ $+ "A"S} "_set"&O              ; parent index -> ;

; node -> root, halving the path ;
{:: _get = z {: _get _get : 2D _set _find} ?E} "_find"&O

0 {
  [0 {: 1+ : #d250 - ! z ?E}E x] "A"S
  #d250 "C"S
  #d200 {
    _node _find "U"S  _node _find "V"S
    U V = z {U V _set  C 1- "C"S} ?E
    1- : ! z ?E}E x
  C +
  N 1- : "N"S ! z ?E}E
p nP
