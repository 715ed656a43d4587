; Groups 200 random points round 5 centres with 8 rounds of k-means, N times. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807* #d2147483647% :"Z"S #d1000%} "_random"&O
{:2B ^x =} "_atleast"&O   ; a b -> flag ;
{"U"S {1$/ "L"S $S U E  L :z= z ! ?E}E x} "_each"&O   ; list block -> ;
{[ 2B _each ]} "_map"&O                                ; list block -> list ;
{[\ {[_random _random] \ 1- : ! z ?E}E x]} "_points"&O   ; count -> list ;

{ ; -> the number of the centre nearest to X Y ;
  #d9999999 "M"S
  C$S 5 {
    "I"S  $S Y- :* \ X- :* +
    :M _atleast {x} {"M"S I"J"S} ?E
    I 1- : ! z ?E}E x
  J} "_nearest"&O

{ ; point -> , adds it to the sums of its group ;
  $S "Y"S "X"S
  A _nearest 1- $/ 1$/ \$S (1r X+ 1r Y+ 1r 1+) 1$G \$+ $+ "A"S} "_assign"&O

0 {
  #d200 _points "Q"S  5 _points "C"S
  8 {
    ; The old centre counts as a member, so no group is empty. ;
    C {(1)} _map "A"S
    Q {_assign} _each
    A {("K"S K/ \K/ \)} _map "C"S
    1- : ! z ?E}E x
  C {$S + :1%- \ #d31* + #d1000003%} _each
  N 1- : "N"S ! z ?E}E
p nP
