; Finds the shortest routes from one town in each of N random maps of 50, and adds up their lengths. ;
G "#d"\$+E "N"S
1 "X"S
{X #d16807 * #d2147483647 % :"X"S \%} ".random"&O   ; limit -> n ;
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{$/ 1$/ \x 2D 1$G \$+ $+} ".set"&O   ; item list index -> list ;
{- : 0^x =} ".le"&O   ; a b -> flag ;
#d50 "V"S  #d1000000 "Y"S

; A road is [town length]. Each town has one to the next town, and three to anywhere. ;
{#d99 .random 1+ 2$G} ".road"&O   ; town -> road ;
{[0 {
  1+ : V% .road  V .random .road  V .random .road  V .random .road  4$G
  \ :V= z ! ?E}E x]} ".map"&O   ; -> map ;

{ ; -> , takes the nearest town U, at distance W, out of the open list O ;
  Y1+ "W"S
  0 {
    : O\ .at A\ .at
    : W\ .le {x} {"W"S :"I"S} ?E
    1+ :K= z ! ?E}E x
  O I $/ 1$/ \$S "U"S $+ "O"S  K1- "K"S
} ".nearest"&O

{ ; road -> ;
  $S W+ "C"S "J"S
  A J .at C .le z {C A J .set "A"S} ?E
} ".relax"&O

{ ; map -> total ;
  "M"S
  [0 V1- {Y\ 1- : ! z ?E}E x] "A"S
  [0 {:1+ :V= z ! ?E}E x] "O"S  V "K"S
  0 {
    .nearest W+
    M U .at {1$/ \$S .relax :z= z ! ?E}E x
    K ! z ?E}E
} ".routes"&O

0 {.map .routes +  N1- :"N"S ! z ?E}E
p nP
