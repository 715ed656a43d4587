; Packs N knapsacks of capacity 120, each from 20 random items, and adds up the best values. ;
G "#d"\$+E "N"S
{A \$/ \x 1$/ x $S} "_at"&O                       ; index -> item ;
{A \$/ 1$/ \x 2D 1$G \$+ $+ "A"S} "_set"&O        ; item index -> ;
{Z #d75 * #d74 + #d65537 % :"Z"S \%} "_random"&O  ; limit -> n ;
{^\x} "_max"&O

{ ; weight value -> ;
  "V"S "W"S
  #d120 "C"S {
    C_at  CW- _at V+  _max C _set
    C1- "C"S  C1+ W- ! z ?E}E
} "_offer"&O

1"Z"S
0 {
  [#d121 {0\ 1- : ! z ?E}E x] "A"S
  #d20 {#d30 _random 1+  #d100 _random 1+  _offer 1- : ! z ?E}E x
  #d120 _at +
  N1- :"N"S ! z ?E}E
p nP
