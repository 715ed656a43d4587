; A queue of 100 numbers. N times, the head leaves and a number made from it joins at the back. ;
G "#d"\$+E "N"S
{Q \ 1$G $+ "Q"S} "_put"&O   ; item -> ;
{Q 1$/ "Q"S $S} "_take"&O    ; -> item ;

z "Q"S
1 {: _put 1+ : #d101 - ! z ?E}E x

0 {
  _take + #d65521 %
  : 3* 1+ _put
  N 1- : "N"S ! z ?E}E
p nP
