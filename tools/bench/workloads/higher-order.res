; Maps, filters and folds a list of 200 numbers, N times. ;
G "#d"\$+E "N"S
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;

{ ; Runs the block U on each item of L. ;
  L z= z {L 1$/ "L"S $S U E .each} ?E} ".each"&O

{"U"S "L"S [ .each ]} ".map"&O   ; list block -> list ;
{"V"S {: V E z {x} ?E} .map} ".filter"&O   ; list block -> list ;
{"U"S \ "L"S .each} ".fold"&O   ; list start block -> item ;

[ 1 {: 1+ : #d201 - ! z ?E}E x ] "A"S

0 {
  "H"S
  A {: * N +} .map
  {3%} .filter
  {#d1000 %} .map
  H {.mix} .fold
  N 1- : "N"S ! z ?E}E
p nP
