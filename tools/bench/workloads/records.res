; Eight bodies in a plane attract each other for N steps, with a force that falls as 1/r. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O
1 #d100 / "H"S   ; the time step ;
{.random #d65537 /} ".unit"&O

; A body is [x y vx vy mass]. ;
[ 8 {
  [.unit a*  .unit a*  .unit 1 2/ -  .unit 1 2/ -  .unit 1+]
  \ 1- : ! z ?E}E x ] "A"S

{$S "_m"S "_v"S "_u"S "_y"S "_x"S} ".open"&O   ; body -> ;
{[_x _y _u _v _m]} ".close"&O   ; -> body ;

{ ; body -> , pulls the open body towards this one ;
  $S "M"S x x  _y - "V"S  _x - "U"S
  M H *  U U * V V * + 1 4/ + / "K"S
  _u U K * + "_u"S
  _v V K * + "_v"S
} ".pull"&O

{ ; body -> body ;
  .open
  A {1$/ \ $S .pull : z= z ! ?E}E x
  .close
} ".accelerate"&O

{.open  _x _u H * + "_x"S  _y _v H * + "_y"S .close} ".move"&O   ; body -> body ;

{ ; list block -> list ;
  "W"S "L"S
  [ {L 1$/ "L"S $S W E  L z= z ! ?E}E ]
} ".map"&O

{
  A {.accelerate} .map {.move} .map "A"S
  N 1- : "N"S ! z ?E}E

0 A {1$/ 2B $S .open  _x _x * + _y _y * + \ : z= z ! ?E}E x
#d1000 * : 1% - p nP
