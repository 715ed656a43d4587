; Solves N random two-move openings of tic-tac-toe by negamax. Prints the wins and the positions seen. ;
G "#d"\$+E "N"S
1 "X"S
{X #d16807 * #d2147483647 % :"X"S \%} ".random"&O   ; limit -> n ;
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{A\ .at} ".cell"&O   ; index -> mark ;
{A\ $/ 1$/ \x 2D 1$G \$+ $+ "A"S} ".put"&O   ; mark index -> ;

; For each cell, the pairs of cells that make a line with it. ;
[ [[1 2][3 6][4 8]]  [[0 2][4 7]]            [[0 1][5 8][4 6]]
  [[4 5][0 6]]       [[3 5][1 7][0 8][2 6]]  [[3 4][2 8]]
  [[7 8][0 3][2 4]]  [[6 8][1 4]]            [[6 7][2 5][0 4]] ] "L"S

{ ; index -> flag , whether player W has a line through it ;
  L\ .at {
    1$/ \ $S $S .cell \ .cell + W2* = {x 1 "line"R} z ?E
    :z= {x 0} ! ?E} "line"F
} ".wins"&O

{ ; -> score , for player W with K cells free ;
  1~ 0 {
    : .cell z {
      C1+ "C"S
      : W\ .put
      : .wins {1} {
        K1= {0} {W~ "W"S K1- "K"S  .search ~  W~ "W"S K1+ "K"S} ?E
      } ?E
      2D ^\x \
      : 0\ .put
    } ?E
    1+ :9= z ! ?E}E x
} ".search"&O

0 "C"S
0 {
  [0 0 0 0 0 0 0 0 0] "A"S
  9 .random : 1\ .put
  8 .random + 1+ 9% 1~\ .put
  1 "W"S  7 "K"S
  .search 1= +
  N1- :"N"S ! z ?E}E
p " "P Cp nP
