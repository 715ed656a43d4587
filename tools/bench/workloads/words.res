; Splits a text of 500 made-up words and counts each word, N times. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;
["ka" "ro" "min" "tu" "sel" "a" "ne" "dor"] "Y"S
{Y .random 8% .at} ".syllable"&O
z #d500 {
  \ .random 3% 1+ {\ .syllable $+ \ 1- : ! z ?E}E x " " $+
  \ 1- : ! z ?E}E x "A"S

{ ; text block -> , runs the block on each word ;
  "U"S "L"S  z "W"S
  {
    L 1$/ "L"S
    : " " = {x W U E z} {W \ $+} ?E "W"S
    L z= z ! ?E}E
} ".each"&O

; The full stop keeps one key from being the start of another. ;
{"M" \ $+ "." $+} ".key"&O   ; word -> path ;

A {.key 0 \ S} .each
0 {
  A {.key "K"S  K E 1+ : K S .mix} .each
  N 1- : "N"S ! z ?E}E
p nP
