; Counts the games of noughts and crosses that can follow three opening moves, N times. ;
G "#d"\$+E "N"S
{$/ \x 1$/ x $S} "_at"&O                        ; list index -> item ;
{1$G 2B $/ 1$/ \x 2D \ $+ $+} "_put"&O          ; list index item -> list ;
[[0 1 2] [3 4 5] [6 7 8] [0 3 6] [1 4 7] [2 5 8] [0 4 8] [2 4 6]] "L"S

{ ; board -> flag. The marks are 1 and -1. ;
  "A"S 0 L {
    1$/ 2B $S$S  A\_at \ A\_at + \ A\_at +  :* 9= +
    \ :z= z ! ?E}E x
} "_won"&O

{ ; board mark -> ;
  \: _won \:2B 0\ {1$/ 2B $S :* + \ :z= z ! ?E}E x 9= +
  {C 1+ "C"S} {
    0 {
      \:2B \:2B _at z {\:2B \:2B 4D:5B _put 3D:4B ~ _play} ?E
      1+ :9- ! z ?E}E x
  } ?E xx
} "_play"&O

0 "C"S
N {[1 0 0 0 1~ 0 0 0 1] 1~ _play  1- : ! z ?E}E x
C p nP
