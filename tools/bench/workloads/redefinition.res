; In each of N rounds the operator U gets one of three meanings, and is then used directly and through another. ;
{U U #d65521 %} "W"&O

G "#d"\$+E  1
{ ; i value ;
  \ : 2B 3%
  : {1= {3* 1+} {7+} ?} {x {: 5% + 2*}} ?E "U"&O
  U W
  \ 1- : 2B ! z ?E}E
p nP x
