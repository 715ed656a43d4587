; Multiplies an 8 by 8 matrix by another N times, modulo 10007, and prints it. ;
G "#d"\$+E "N"S

; row column -> number ;
{0 2B {1$/ \$S 2D 1$/ \$S 2D * 3D + 2B :z= z ! ?E}E xx #d10007%} "_dot"&O
; row -> row, times the columns in C ;
{"V"S C([ 1r {V _dot 1r :T ! z ?E}E x)} "_row"&O
; rows -> rows ;
{([ 1r {_row 1r :T ! z ?E}E x)} "_times"&O
; seed -> seed lists ;
{z \ 8 {\ 1$G( 8 {\ #d75* #d74+ #d65537% :#d100% 2B \ 1- : ! z ?E}E x)
  1~$/ $S 3D 2D 1$G $+ \ 2D 1- : ! z ?E}E x \} "_fill"&O

1 _fill "C"S _fill \x
N {\ _times \ 1- : ! z ?E}E x
{1$/ \$S p nP :z= z ! ?E}E x
