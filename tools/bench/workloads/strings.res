; N times: joins 40 words into a line, applies ROT13, reverses it, then counts its words and hashes it. ;
G "#d"\$+E "N"S
["the" "quick" "brown" "fox" "jumps" "over" "a" "lazy" "dog" "again" "today"] "W"S
1 "X"S  0 "C"S  0 "H"S

{$/ \x 1$/ x $S} "@"&O  ; list index -> item ;

{ ; -> text ;
  z #d40 {
    X #d75 * #d74 + #d65537 % "X"S
    \ W X b% @ $+ " " $+
    \ 1- : ! z ?E}E x
} "_line"&O

{ ; text -> text ;
  [ \ {
    1$/ \ $S
    : ' = z {o 'ao - d+ #d26 % 'ao + k} ?E
    \ : z= z ! ?E}E x ]
} "_rot13"&O

{ ; text -> text ;
  z \ {1$/ 2B \ $+ \ : z= z ! ?E}E x
} "_reverse"&O

{ ; text -> , where I says whether we are inside a word ;
  0 "I"S
  {
    1$/ \ $S
    : ' = {0 "I"S} {I z {C 1+ "C"S  1 "I"S} ?E} ?E
    o H #d31 * + #d1000003 % "H"S
    : z= z ! ?E}E x
} "_scan"&O

{_line _rot13 _reverse _scan  N 1- : "N"S ! z ?E}E
Cp " "P Hp nP
