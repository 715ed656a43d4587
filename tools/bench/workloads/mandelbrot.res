; Draws the Mandelbrot set in 60 by 24 characters, N times. ;
G "#d"\$+E "N"S
{:2B ^x = 0=} "<"&O   ; a b -> flag ;

{ ; -> rounds before the point U V escapes, at most 50 ;
  0"X"S 0"Y"S
  0 {
    XX* YY* - U+  2X*Y* V+ "Y"S "X"S
    1+
    : #d50 <  XX* YY* + 4 <  * ! z ?E}E
} "_escape"&O

{: #d50 = {x '#} {".,-:=+*%" \ 8% $/ \x 1$/ x} ?E} "_shade"&O   ; rounds -> string ;

{
  0"J"S {
    J c- a/ "V"S
    0"I"S {
      I #d42 - #d20 / "U"S
      _escape _shade P
      I1+ :"I"S #d60 < ! z ?E}E
    nP
    J1+ :"J"S #d24 < ! z ?E}E
  N1- :"N"S ! z ?E}E
