; Prints 60 lines of made-up C without their comments, N times. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S \%} "_random"&O   ; limit -> n ;
{"U"S {1$/ "L"S $S U E  L :z= z ! ?E}E x} "_each"&O   ; list block -> ;

; Each state takes a character and leaves what is to be kept. _next is a copy of the current state. ;
{"_next" &:} "_go"&O   ; path -> ;
{:'/= {x "_slash" _go} {:'"= {"_string" _go} z ?E} ?E} "_code"&O
{
  :'/= {x "_line" _go} {
  :'*= {x "_block" _go} {'/ \ "_code" _go _next} ?E} ?E} "_slash"&O
{n= {n "_code" _go} z ?E} "_line"&O
{'*= {"_star" _go} z ?E} "_block"&O
{:'/= {x "_code" _go} {'*= z {"_block" _go} ?E} ?E} "_star"&O
{:'"= {"_code" _go} {:'\= {"_escape" _go} z ?E} ?E} "_string"&O
{"_string" _go} "_escape"&O

[
  {mean = total / count; // rounds down}
  {/* Walk the list, *last* item first. */}
  {puts("not /* a comment */ at all");}
  {for (i = 0; i < n; i++) sum += a[i] * b[i];}
  {path = "a//b \"c\""; /** quoted **/}
  {return f(x /* width */, y /* height */);}
] "Y"S
z #d60 {\ Y 6 _random $/ \x 1$/ x $S $+ [n] $+ \ 1- : ! z ?E}E x "A"S

{
  "_code" _go
  [A {_next} _each] P
  N 1- : "N"S ! z ?E}E
