; Prints N made-up surnames, each with its Soundex code. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S \%} "_random"&O   ; limit -> n ;
{"U"S {1$/ "L"S $S U E  L :z= z ! ?E}E x} "_each"&O   ; list block -> ;
{'K\ 2$G} "_key"&O   ; letter -> path ;

; A 0 parts two equal digits, and a dash does not. ;
{\"V"S {V\ _key S} _each} "_group"&O   ; digit letters -> ;
'0 "aeiouy" _group  '1 "bfpv" _group  '2 "cgjkqsxz" _group  '3 "dt" _group
'4 "l" _group  '5 "mn" _group  '6 "r" _group  '- "hw" _group

["ash" "craft" "ro" "bert" "tym" "czak" "pfis" "ter" "hon" "ey" "man" "will" "son" "lee" "dg" "vau"] "Y"S
{z 3 _random 2+ {\ Y #d16 _random $/ \x 1$/ x $S $+ \ 1- : ! z ?E}E x} "_surname"&O

{ ; name -> code ;
  1$/ "W"S $S  :_key E "V"S
  [\ o #d32- k
  W {
    _key E :'-= {x} {
      :V= \:"V"S '0= + z {V} ?E
    } ?E} _each
  ] "000"$+ 4$/ x} "_soundex"&O

{
  _surname :P " "P _soundex P nP
  N 1- : "N"S ! z ?E}E
