; Learns which letters follow each three in a text, and makes up N more. Prints a checksum and the last three. ;
G "#d"\$+E "N"S
1 "X"S
{X #d16807 * #d2147483647 % :"X"S \%} ".random"&O   ; limit -> n ;
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;

"the river runs past the old mill and under the stone bridge, where the children stand to watch "
"the boats come in. in the morning the miller opens the gate and the wheel begins to turn, and " $+
"all day long the sound of it is heard in the town. when the rain is heavy the water rises over " $+
"the meadow, and then the herons come to fish there. nobody remembers who built the mill, or " $+
"whether the bridge was there before it. " $+
"A"S

; For the three letters in K, the namespace M holds the letters that follow, and C how many. ;
{"M" K $+} ".followers"&O   ; -> path ;
{"C" K $+} ".count"&O   ; -> path ;
{K 1$/ \x \ 1$G $+ "K"S} ".shift"&O   ; char -> ;

{ ; block -> , runs the block on each letter of the text, read as a ring ;
  "U"S  A 3~$/ "K"S x
  A {1$/ \$S : U E .shift :z= z ! ?E}E x
} ".scan"&O

{x  z .followers S  0 .count S} .scan
{1$G .followers E \$+ .followers S  .count E 1+ .count S} .scan

0 {
  .followers E  .count E .random .at
  : .shift  o \#d31* + #d1000003 %
  N1- :"N"S ! z ?E}E
p " "P KP nP
