; Sums the smaller prime of the first Goldbach pair of each even number up to 1000, N times. ;
G "#d"\$+E "N"S
{\:2B} "_over"&O
{_over ^\x = 0 1?} "<"&O

; n -> flag ;
{2 {
  _over _over :* < {xx 1 "prime"R} z ?E
  _over _over % z {xx 0 "prime"R} ?E
  1+ !E} "prime"F} "_prime"&O

; even -> prime ;
{2 {
  : _prime {_over _over - _prime {\x "pair"R} z ?E} z ?E
  1+ !E} "pair"F} "_pair"&O

0 {
  4 {: _pair 2D + \ 2+ : #d1002 - ! z ?E}E x
  N 1- : "N"S ! z ?E}E
p nP
