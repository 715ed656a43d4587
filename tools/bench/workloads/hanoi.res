; Solves the Towers of Hanoi for 10 discs N times. Prints the number of moves and their checksum. ;
{3D:4B 3D:4B 3D:4B 3D:4B} "_again"&O                       ; a b c d -> a b c d a b c d ;
{\3* + H7* + #d65521 % "H"S C1+ "C"S} "_move"&O            ; from to -> ;

{ ; from to spare discs ->  The move and the second half are delayed until the first half is done. ;
  : {
    1-
    {_again xx _move  3B \2D 3D _hanoi}&D
    _again 2B \ 2D _hanoi
  } {xxxx} ?E} "_hanoi"&O

0"H"S 0"C"S
G "#d"\$+E {0 2 1 a _hanoi 1- : ! z ?E}E x
Cp ' P Hp nP
