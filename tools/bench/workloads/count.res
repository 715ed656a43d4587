; Adds up N, N-1, ... 1, modulo a prime. ;
0  G "#d"\$+E
{ ; sum i ;
  : 2D + #d1000003 %
  \ 1-
  : ! z ?E}E
x p nP
