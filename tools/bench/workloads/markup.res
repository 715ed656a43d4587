; Turns a letter in a light markup into HTML for N order numbers, and prints a checksum. ;
G "#d"\$+E "N"S
{{1$/ 2B $S o \#d31* + #d1000003 % \ :z= z ! ?E}E x} ".hash"&O   ; sum string -> sum ;
{z\ {:a% :'0o + k 1$G 3D $+ 2B - a/ : ! z ?E}E x} ".decimal"&O   ; n -> string ;

{ ; name -> chars , opens or closes the tag, whose state is in the namespace O ;
  "U"S  '<  "O"U$+ E :"V"S {'/} z ?E  U$S '>
  1V- "O"U$+ S
} ".tag"&O
0 "Ob"S  0 "Oi"S  0 "Ocode"S

; The namespace M says what to do with each character. Most stand for themselves. ;
a {: k :'M\ 2$G S  1+ :#d127 = z ! ?E}E x
{"&lt;"$S} "M<"&O
{"&gt;"$S} "M>"&O
{"&amp;"$S} "M&"&O
{"<br>"$S} ['M n] &O
{Ocode {'*} {"b" .tag} ?E} "M*"&O
{Ocode {'_} {"i" .tag} ?E} "M_"&O
{"code" .tag} "M`"&O
{N .decimal $S} "M@"&O
{1 "Q"S} "M\"&O
{&C} "M|"&O
{[ 0 "Q"S} {Q {0 "Q"S} {'M\ 2$G E} ?E} {]} "|"&R

0 {
|*Order @* has left our _north_ warehouse, and should reach you in < 3 days.
Quote `order_id=@&full=1` when you write to Pack & Post, _not_ the *invoice number*.
Parcels of > 20 kg travel *by road, and _only_ on weekdays*. Prices marked \* include tax.
To follow yours, type `track <@>` or write to help\@example.org.|
  .hash
  N1- :"N"S ! z ?E}E
p nP
