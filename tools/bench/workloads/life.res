; Runs the Game of Life for N generations on a 16 by 16 torus. Prints the board and the summed population. ;
G "#d"\$+E "N"S
#d16 "W"S
{$/ \x 1$/ x $S} "@"&O            ; list index -> item ;
{W% A\@ \ W% @} "_cell"&O         ; column row -> 0 or 1 ;

{ X1- Y1- _cell    X Y1- _cell +  X1+ Y1- _cell +
  X1- Y   _cell +                 X1+ Y   _cell +
  X1- Y1+ _cell +  X Y1+ _cell +  X1+ Y1+ _cell +
} "_neighbours"&O

{_neighbours :3= {x1} {2= XY_cell *} ?E :C+ "C"S} "_next"&O

{ ; code -> rows, with the code run for each X and Y ;
  "K"S
  [0"Y"S {
    [0"X"S {KE  X1+ :"X"S W- ! z ?E}E]
    Y1+ :"Y"S W- ! z ?E}E]
} "_board"&O

1"Z"S 0"C"S
{Z #d75 * #d74 + #d65537 % :"Z"S 3% 0=} _board "A"S
N {{_next} _board "A"S 1- : ! z ?E}E x

{XY_cell '# '. ?} _board
{1$/ \$S P nP :z= z ! ?E}E x
Cp nP
