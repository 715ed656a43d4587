; Merge sort of 200 pseudo-random numbers, N times. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O
{1$/ x $S} ".head"&O
{- 0^ x} "<"&O

{ ; left right -> list ;
  "V"S "U"S
  [ {
    U z= V z= + {"merge"R} z ?E
    V.head U.head < {V 1$/ "V"S} {U 1$/ "U"S} ?E $S
    !E} "merge"F ]
  U $+ V $+
} ".merge"&O

{ ; list length -> list ;
  : 2< {x} {
    : : 2% - 2/  : 2B -  ; list half rest ;
    2B : 2B $/           ; rest half front back ;
    3D .sort  2B \ .sort
    \ .merge
  } ?E} ".sort"&O

0 {
  [ #d200 {.random \ 1- : ! z ?E}E x ]
  #d200 .sort
  {1$/ 2B $S \ #d31 * + #d1000003 % \ : z= z ! ?E}E x
  N 1- : "N"S ! z ?E}E
p nP
