; Interprets a Brainfuck "Hello World!" N times, and hashes what it prints. ;
G "#d"\$+E "N"S
"++++++++[>++++[>++>+++>+++>+<<<<-]>+>+>->>+[<]<-]>>.>---.+++++++..+++.>>."
"<-.<.+++.------.--------.>>+.>++." $+ "C"S
#d106 "L"S  ; its length ;
0 "H"S

{C I $/ \x 1$/ x $S} "A"&O  ; -> the command at I ;

{ ; direction -> , moving I to the matching bracket ;
  "V"S
  0 {A : '[= \ ']= - +  : {I V+ "I"S 1} {0} ?E ! z ?E}E x
} "J"&O

; The tape is a circular list whose last item is the current cell. ;
{(:) 1~$/ $S} "K"&O  ; tape -> tape cell ;

{
  [0 0 0 0 0 0 0 0]  0 "I"S
  {
    A
    : '+= {x (1+)} {
    : '-= {x (1-)} {
    : '>= {x (1r)} {
    : '<= {x (1~r)} {
    : '[= {x K z {1 J} ?E} {
    : ']= {x K {1~ J} z ?E} {
      '.= {K H #d31 * + #d1000003 % "H"S} z ?E
    } ?E} ?E} ?E} ?E} ?E} ?E
    I 1+ : "I"S  L - ! z ?E}E
  x
  N 1- : "N"S ! z ?E}E
Hp nP
