; For each square of the first row, finds the first way to place eight queens, N times. ;
G "#d"\$+E "N"S
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;

; Q holds the columns of the queens placed so far, the latest first. ;
{ ; column -> 1 or 0 ;
  "C"S  Q "L"S  1 "K"S
  {
    L z= {1 "safe"R} z ?E
    L 1$/ "L"S $S C - "V"S
    V 0=  V K = +  V~ K = + {0 "safe"R} z ?E
    K 1+ "K"S !E} "safe"F
} ".safe"&O

{ ; rows left -> , leaves through the label at the first solution ;
  : 0= {x "solved"R} z ?E
  0 {
    : .safe {
      : 1$G Q $+ "Q"S
      \ : 1- .place \
      Q 1$/ "Q"S x
    } z ?E
    1+ : 8- ! z ?E}E
  x x
} ".place"&O

{ ; column -> , the search has a stack of its own, as R leaves items behind ;
  1$G "Q"S
  z( {7 .place} "solved"F )x
} ".solve"&O

0 {
  0 "I"S {
    I .solve
    Q {1$/ 2B $S .mix \ : z= z ! ?E}E x
    I 1+ : "I"S 8- ! z ?E}E
  N 1- : "N"S ! z ?E}E
p nP
