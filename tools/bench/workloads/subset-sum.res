; For N targets, backtracks until some of 12 weights add up to the target. Prints the hits and the calls made. ;
G "#d"\$+E "N"S
[#d267 #d193 #d151 #d128 #d97 #d83 #d61 #d44 #d37 #d29 #d18 #d11] "W"S
{:0^x =} "_spent"&O   ; n -> flag for n at most 0 ;

{ ; weights target -> ;
  C1+ "C"S
  :0= {H1+ "H"S "found"R} z ?E
  :_spent 2D:3B z= +
  {xx} {
    \ 1$/ \$S              ; target rest weight ;
    2D:3B \- 1D:2B \ _try
    \ _try
  } ?E} "_try"&O

0"C"S 0"H"S
{
  z( W N #d37 * #d1000 % 1+ {_try} "found"F )x
  N1- :"N"S ! z ?E}E
Hp ' P Cp nP
