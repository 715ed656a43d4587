; Shuffles 104 cards and finds their longest rising subsequence by binary search, N times. ;
G "#d"\$+E "N"S
#d42 "Z"S
{Z #d48271* #d2147483647% :"Z"S \%} "_random"&O     ; limit -> number ;
{$/ 1$/ x \x $S} "@"&O                              ; array index -> item ;
{2B $/ 1$/ \x 2D 1$G \$+ $+} "_put"&O               ; array index item -> array ;
{\:2B ^\x = 0 1?} "<"&O

{#d103 "I"S {
  I 1+ _random "J"S
  C I C J @ _put  J C I @ _put "C"S
  I 1- :"I"S ! z ?E}E} "_shuffle"&O

; Leaves in L the first pile whose top is not below the card V. ;
{L H < {
  L H + 2/ :1%- "M"S
  A M @ V < {M 1+ "L"S} {M "H"S} ?E
  _bisect} z ?E} "_bisect"&O

; -> piles ;
{z "A"S  0 "K"S
  0 {
    C \:2B @ "V"S
    0 "L"S  K "H"S  _bisect
    A L V _put "A"S
    L K = K + "K"S
    1+ : #d104 - ! z ?E}E x
  K} "_deal"&O

[0 {: 1+ : #d104 - ! z ?E}E x] "C"S
0 N {_shuffle \ _deal + \ 1- : ! z ?E}E x
p nP
