; N times, counts the pancake flips for every ordering of six numbers. Prints the total and the most. ;
G "#d"\$+E "N"S
{z\ {1$/ \ 2D $+ \ :z= z ! ?E}E x} "_reverse"&O   ; list -> list ;
{1$/ x $S} "_first"&O                             ; list -> item ;

{0\ {:_first :1= {xx "flips"R} z ?E  $/ \_reverse \$+  \1+\ !E} "flips"F} "_flips"&O   ; list -> n ;
{_flips :C+ "C"S M^ "M"S x} "_visit"&O

{ ; chosen rest size -> ;
  : {
    : {
      3D:4B 3D:4B 1$/ 2B $+ \  3D:4B 1- _permute
      2D (1r) 2B
      1- : ! z ?E}E
    xxxx
  } {xx _visit} ?E} "_permute"&O

0"C"S 0"M"S
N {z [1 2 3 4 5 6] 6 _permute 1- : ! z ?E}E x
Cp ' P Mp nP
