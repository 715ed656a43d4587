; Builds a binary tree 8 deep, mirrors it and walks it, N times. A node is [left right value], and a leaf a number. ;
{ ; value depth -> tree ;
  : {
    1- \ : 2B  2$G              ; value [depth-1 value] ;
    : $S 2* \ .grow
    \ $S 2* 1+ \ .grow
    2D 3$G
  } {x} ?E} ".grow"&O

{ ; tree -> tree ;
  :T 3= {(2B .mirror \ .mirror 2D)} z ?E} ".mirror"&O

{ ; tree -> a sum in which left branches count double ;
  :T 3= {$S \ .walk + \ .walk 2* +} z ?E} ".walk"&O

G "#d"\$+E  0
{ ; i sum ;
  \ : 2B  7% 8 .grow .mirror .walk + #d1000003 %
  \ 1- : 2B ! z ?E}E
p nP x
