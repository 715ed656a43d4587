; Checks N times that the brackets of a text match, and adds up the depth at which each pair closes. ;
G "#d"\$+E "N"S
"(a[b]<c(d)>)" 5 {\ :"[(<"\$+ \$+ ">)]"$+ \ 1- : ! z ?E}E x "A"S

{"V"S L(V)"L"S  H 1+ "H"S} "_open"&O                       ; closing bracket -> ;
{L("V"S)"L"S  V = {H +} {"mismatch"P} ?E  H 1- "H"S} "_close"&O   ; sum bracket -> sum ;

{ ; sum char -> sum ;
  :'(= {x ') _open} {
  :'[= {x '] _open} {
  :'<= {x '> _open} {
  :')= \:']= \:'>= 2D + 2D + {_close} {x} ?E} ?E} ?E} ?E
} "_read"&O

z "L"S  0 "H"S
0 {
  A {1$/ 2B $S _read \ :z= z ! ?E}E x
  N 1- : "N"S ! z ?E}E
p nP
