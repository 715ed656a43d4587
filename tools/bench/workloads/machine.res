; A bytecode machine with a table of handlers counts the Collatz steps from 27, N times. ;
G "#d"\$+E "N"S
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{1$G 2B $/ 1$/ \x 2D \ $+ $+} ".put"&O   ; list index item -> list ;
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;

; Each handler takes the argument of its instruction. The machine works on the Res stack. ;
[
  z                             ; 0 push ;
  {V \ .at}                     ; 1 load ;
  {\ V 2B .put "V"S}            ; 2 store ;
  {x +}                         ; 3 add ;
  {x *}                         ; 4 multiply ;
  {x /}                         ; 5 divide ;
  {x %}                         ; 6 remainder ;
  {x -}                         ; 7 subtract ;
  {"I"S}                        ; 8 jump ;
  {\ {x} {"I"S} ?E}             ; 9 jump if zero ;
  {x 0 "U"S}                    ; a halt ;
] "H"S

[
  [1 0] [0 1] [7 0] [9 #d24]                 ; 0: stop at 1 ;
  [1 1] [0 1] [3 0] [2 1]                    ; 4: count a step ;
  [1 0] [0 2] [6 0] [9 #d19]                 ; 8: test for even ;
  [1 0] [0 3] [4 0] [0 1] [3 0] [2 0] [8 0]  ; 12: triple and add 1 ;
  [1 0] [0 2] [5 0] [2 0] [8 0]              ; 19: halve ;
  [a 0]                                      ; 24 ;
] "C"S

{ ; variables -> variables ;
  "V"S  0 "I"S  1 "U"S
  {
    C I .at $S  I 1+ "I"S
    \ H \ .at E
    U ! z ?E}E
  V
} ".run"&O

0 {
  [#d27 0] .run 1 .at .mix
  N 1- : "N"S ! z ?E}E
p nP
