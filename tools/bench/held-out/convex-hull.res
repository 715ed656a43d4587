; Finds the convex hull of 300 random points, given from left to right, and twice its area, N times. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S \%} "_random"&O   ; limit -> n ;
{:2B ^x =} "_atleast"&O   ; a b -> flag ;
{\:2B \:2B} "_both"&O     ; a b -> a b a b ;

{ ; point point -> n, positive if the way on to X Y turns left ;
  $S "V"S "U"S  $S "J"S "I"S
  U I- Y J- *  V J- X I- * -} "_turn"&O

; Each half of the hull is a stack of points over a bookend. W is 1 for the lower half, and -1 for the upper. ;
{\ :T {\ _both _turn W* 0\ _atleast {x _trim} z ?E} {\} ?E} "_trim"&O
{"W"S (_trim [X Y])} "_extend"&O   ; half side -> half ;

{$S "V"S "U"S :T {:$S V+ \U\- * A+ "A"S _strips} z ?E} "_strips"&O
{0 "A"S (_strips) x A} "_under"&O   ; half -> twice the area under it ;

0 {
  0 "X"S  #d500 "Y"S
  z([ [X Y]) :
  #d299 {
    2B
    X 5 _random + 1+ "X"S  #d1000 _random "Y"S
    1 _extend \ 1~ _extend \
    2D 1- : ! z ?E}E x
  \ _under \ _under -
  \ #d31* + #d1000003%
  N 1- : "N"S ! z ?E}E
p nP
