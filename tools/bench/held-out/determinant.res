; Finds the determinants of N random 6 by 6 matrices, by expanding along the first column. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S #d19% 9-} "_random"&O
{"U"S [\ {1$/ "L"S $S U E  L :z= z ! ?E}E x]} "_map"&O   ; list block -> list ;

{ ; matrix -> n ;
  :1$/ \x z= {$S$S} {
    : {1$/ x $S} _map \ {1$/ \x} _map
    z\ _expand
  } ?E} "_det"&O

{ ; column above below -> the alternating sum over the rows below ;
  :z= {xxx 0} {
    1$/ 2D :3B \:2B $+ _det   ; column above row below minor ;
    4D 1$/ 5B $S * 4B         ; term column above row below ;
    2B $+ \ _expand -
  } ?E} "_expand"&O

0 {
  [6 {[6 {_random \ 1- : ! z ?E}E x] \ 1- : ! z ?E}E x] _det
  \ #d31* + #d1000003%
  N 1- : "N"S ! z ?E}E
p nP
