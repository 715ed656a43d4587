; Plays N games of the card game War, of at most 500 turns. Prints each side's wins, and the turns. ;
G "#d"\$+E "N"S
1 "X"S
{X #d16807 * #d2147483647 % :"X"S \%} ".random"&O   ; limit -> n ;

{ ; -> hand hand ;
  z( #d52 {: d% \ 1- : ! z ?E}E x
    #d52 {:"I"S .random D 1~r  I1- : ! z ?E}E x
  ) #d26 $/
} ".deal"&O

{("C"S) C} ".draw"&O   ; hand -> hand card ;
{(O$S K~r)  z "O"S 0 "K"S} ".collect"&O   ; hand -> hand , with the K cards of the pot O beneath ;

{ ; hand hand -> hand hand , a tie leaves the cards in the pot ;
  .draw "V"S \ .draw "U"S \
  O [U V ^] $+ "O"S  K2+ "K"S
  U V = z {U V ^\x V = {.collect} {\ .collect \} ?E} ?E
} ".turn"&O

0 "_a"S 0 "_b"S 0 "_t"S
{
  .deal  z "O"S 0 "K"S  #d500 "L"S
  {
    .turn  _t 1+ "_t"S
    :z= {_a 1+ "_a"S "game"R} z ?E
    \:z= 2D\ {_b 1+ "_b"S "game"R} z ?E
    L1- :"L"S ! z ?E} "game"F x x
  N1- :"N"S ! z ?E}E
[_a ' _b ' _t n]P
