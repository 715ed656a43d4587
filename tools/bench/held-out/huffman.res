; Builds the Huffman code of a random text of 300 letters, then encodes and decodes the text, N times. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S #d26%} "_random"&O
{:2B ^x =} "_atleast"&O   ; a b -> flag ;
{"U"S {1$/ "L"S $S U E  L :z= z ! ?E}E x} "_each"&O   ; list block -> ;
{'K\ 2$G} "_count"&O   ; letter -> path ;
{'C\ 2$G} "_code"&O    ; letter -> path ;
"abcdefghijklmnopqrstuvwxyz" "A"S

; A tree is a letter or a pair of trees. The queue holds [weight tree] entries, the lightest first. ;
{:"V"S $S x "W"S  z\ _skip} "_insert"&O   ; queue entry -> queue ;
{ ; front back -> queue ;
  :z= {0} {:1$/ x $S$S x W\ _atleast} ?E
  {1$/ 2B $+ \ _skip} {V 1$G \$+ $+} ?E} "_skip"&O

{ ; queue -> tree ;
  :1$/ \x z= {$S$S \x} {
    2$/ \$S  $S 2D $S   ; queue weight right weight left ;
    2D 2$G 2B + \ 2$G _insert _merge
  } ?E} "_merge"&O

{ ; tree bits -> , stores the code of each letter ;
  \ :T 2= {_code S} {$S 2D :2B "1"$+ _label "0"$+ _label} ?E} "_label"&O

0 "H"S  0 "J"S
{
  [#d300 {_random _random ^x 'ao+ k \ 1- : ! z ?E}E x] "X"S
  A {_count 0\ S} _each
  X {_count :E 1+ \S} _each
  z A {:_count E : {\ 2$G _insert} {xx} ?E} _each
  _merge :"Y"S z _label
  z X {_code E $+} _each "M"S
  [Y M {
    '1= :H 3* + #d1000003% "H"S
    \$S \? :T 2= {Y} z ?E} _each x]
  X= J+ "J"S
  N 1- : "N"S ! z ?E}E
Jp " "P Hp nP
