; Matches N made-up file names against six wildcard patterns, by backtracking. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S \%} "_random"&O   ; limit -> n ;
{\:2B \:2B} "_both"&O   ; a b -> a b a b ;
{"U"S {1$/ "L"S $S U E  L :z= z ! ?E}E x} "_each"&O   ; list block -> ;
{[ a _random 6+ {"abc./" 5 _random $/ \x 1$/ x $S \ 1- : ! z ?E}E x]} "_name"&O

{ ; pattern text -> flag ;
  \ :z= {x z=} {1$/ \$S :'*= {x \ _star} {_one} ?E} ?E} "_match"&O

{ ; pattern text -> flag, lets a star take more and more of the text ;
  _both _match {xx 1} {:z= {xx 0} {1$/ \x _star} ?E} ?E} "_star"&O

{ ; text pattern char -> flag ;
  2D :z= {xxx 0} {
    1$/ 2B $S \ :'?= {xx 1} {=} ?E
    {_match} {xx 0} ?E
  } ?E} "_one"&O

["*.c" "a*b*c" "*/*.?" "??c*" "*ab*ba*" "*a?c*/*"] "Q"S
0 "H"S  0 "C"S
{
  _name "W"S
  Q {W _match  :C+ "C"S  H 3* + #d1000003% "H"S} _each
  N 1- : "N"S ! z ?E}E
Cp " "P Hp nP
