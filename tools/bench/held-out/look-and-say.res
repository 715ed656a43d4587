; Takes 20 steps of the look-and-say sequence from a digit, for N digits in turn. ;
G "#d"\$+E "N"S
{\:2B \:2B} "_both"&O   ; a b -> a b a b ;

; The old term comes up from the bottom of the stack, as far as a 0, and the new one grows on top. ;
{ ; count digit -> count digit count digit ... ;
  1r _both = {x \1+\ _run} {: {1\ _run} {x} ?E} ?E} "_run"&O
{(0 1 1r _run)} "_say"&O   ; term -> term ;

{ ; sum term -> sum ;
  {1$/ 2B $S \ #d31* + #d1000003% \ :z= z ! ?E}E x} "_mix"&O

0 {
  [N 9% 1+] #d20 {\ _say \ 1- : ! z ?E}E x
  _mix
  N 1- : "N"S ! z ?E}E
p nP
