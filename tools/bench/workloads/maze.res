; Floods N random 20 by 20 mazes breadth first from the middle, and adds up the distances to all cells reached. ;
G "#d"\$+E "N"S
{\ 'Ao+k \ 'Ao+k 2$G "M"\$+} "_key"&O   ; x y -> path ;
{Z #d75 * #d74 + #d65537 % :"Z"S} "_random"&O
{:0= \#d21 = +} "_edge"&O               ; coordinate -> flag ;

{ ; The table M holds 1 for a cell that is open and not yet seen. ;
  0"Y"S {
    0"X"S {
      X_edge Y_edge + {0} {_random 4% 1 0?} ?E  XY_key S
      X1+ :"X"S #d22 - ! z ?E}E
    Y1+ :"Y"S #d22 - ! z ?E}E
} "_build"&O

{ ; x y -> ;
  2$G :$S _key :E
  {0\S  (L1+) 1$G Q\$+ "Q"S} {xx} ?E
} "_reach"&O

{
  0 aa_key S  [[aa0]] "Q"S
  {
    Q 1$/ "Q"S $S$S "L"S "Y"S "X"S
    L+
    X1+ Y _reach  X1- Y _reach  X Y1+ _reach  X Y1- _reach
    Qz= z ! ?E}E
} "_flood"&O   ; sum -> sum ;

1"Z"S
0 {_build _flood N1- :"N"S ! z ?E}E
p nP
