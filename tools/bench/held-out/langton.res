; Langton's ant takes N steps on a grid of 64 by 64 cells that wraps round. ;
G "#d"\$+E "N"S
{['W X '0o+ k Y '0o+ k]} "_cell"&O   ; -> the path of the cell at X Y ;

#d64 {
  1- :"X"S
  #d64 {1- :"Y"S  0 _cell S : ! z ?E}E x
  : ! z ?E}E x

#d32 "X"S  #d32 "Y"S  0 "U"S  1 "V"S  0 "C"S
N {
  _cell :E
  {0\S  C 1- "C"S  V~ U "V"S "U"S}
  {1\S  C 1+ "C"S  V U~ "V"S "U"S} ?E
  X U+ #d64% "X"S  Y V+ #d64% "Y"S
  1- : ! z ?E}E x
Cp " black, ant at "P Xp " "P Yp nP
