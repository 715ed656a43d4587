; A turtle walks a fractal tree of depth 10, undoing each move and turn on its way back, N times. ;
G "#d"\$+E "N"S
0 "X"S  0 "Y"S  0 "U"S  1 "V"S  0 "H"S

{: U* X+ "X"S  V* Y+ "Y"S} "_move"&O   ; distance -> ;
{V~ U "V"S "U"S} "_left"&O
{V U~ "V"S "U"S} "_right"&O
{H #d31* X #d100+ 7* + Y #d100+ + #d1000003% "H"S} "_plot"&O

; length -> length ;
{
  : _move {:~ _move}&D
  _plot
  :1= z {
    1- {1+}&D
    {_left {_right}&D _branch}E
    {_right {_left}&D _branch}E
  } ?E} "_branch"&O

N {a _branch x 1- : ! z ?E}E x
H p nP
