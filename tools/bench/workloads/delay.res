; The Towers of Hanoi with 10 discs, N times. In Res the later steps of each call are delayed. ;
G "#d"\$+E "N"S
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;
0 "H"S
{\ 3* + H \ .mix "H"S} ".move"&O   ; from to -> ;

{ ; from to discs -> ;
  : {
    1- "K"S "V"S "U"S
    3 U - V - "W"S
    W V K {.hanoi}&D
    U V {.move}&D
    U W K .hanoi
  } {x x x} ?E} ".hanoi"&O

{
  0 2 a .hanoi
  N 1- : "N"S ! z ?E}E
H p nP
