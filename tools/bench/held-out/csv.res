; Parses 100 orders in CSV, some with quoted fields, and totals those from the north, N times. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S \%} "_random"&O   ; limit -> n ;
{4 _random $/ \x 1$/ x $S} "_choose"&O            ; list of four -> item ;
{"U"S {1$/ "L"S $S U E  L :z= z ! ?E}E x} "_each"&O   ; list block -> ;
{[9 _random '1o+ k  a _random '0o+ k]} "_digits"&O
{"#d"\$+E} "_number"&O   ; text -> n ;

; <...> is a list of rows, each a list of fields. Q says whether a quote is open. ;
{[[[ 0 "Q"S}
{
  :'"= {x 1Q- "Q"S} {
    Q z {
      :',= {x ][} {
      :n= {x ]][[} {
      :'>= {x &C} z ?E} ?E} ?E
    } ?E
  } ?E}
{xx]}
"<" &R

"<" #d100 {
  \ ["washer" {"bolt, long"} "hinge" {"nails, steel, boxed"}] _choose $+ "," $+
  ["north" "south" "east" {"north"}] _choose $+ "," $+
  _digits $+ "," $+ _digits $+ [n] $+
  \ 1- : ! z ?E}E x ">" $+ "A"S

0 {
  A E {
    $S 2D "north"= {_number \ _number * \x +} {xxx} ?E} _each
  N 1- : "N"S ! z ?E}E
p nP
