; Compresses N random DNA strings of 1000 letters with LZW. Prints the number of codes and their checksum. ;
G "#d"\$+E "N"S
{Z #d75 * #d74 + #d65537 % :"Z"S} "_random"&O
{[#d1000 {"AAACCGTT" _random 8% $/ \x 1$/ x $S \ 1- : ! z ?E}E x]} "_dna"&O

; The dictionary L maps a code and a letter to a longer code, or to 0. ;
0"VA"S 0"VC"S 0"VG"S 0"VT"S
1"UA"S 2"UC"S 3"UG"S 4"UT"S
{['L 2D #d256 + k]} "_node"&O                ; code -> path ;
{K1+ :"K"S "V" K_node &:} "_new"&O           ; -> code ;
{1$G "U"\$+ E} "_single"&O                   ; letter -> code ;
{H #d31 * + #d65521 % "H"S C1+ "C"S} "_emit"&O

{ ; text -> ;
  "L"&x 0"K"S _new _new _new _new xxxx
  1$/ \$S _single "W"S
  {
    1$/ \$S "I"S
    W_node I 1$G $+ :E
    : {"W"S x} {x _new \S  W_emit  I_single "W"S} ?E
    :z= z ! ?E}E x
  W_emit
} "_compress"&O

1"Z"S 0"H"S 0"C"S
N {_dna _compress 1- : ! z ?E}E x
Cp ' P Hp nP
