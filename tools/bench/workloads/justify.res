; Sets a text of 300 made-up words flush to both margins, at N widths, and prints a checksum. ;
G "#d"\$+E "N"S
1 "X"S
{X #d16807 * #d2147483647 % :"X"S \%} ".random"&O   ; limit -> n ;
{$[ 0 {1+ \T ! z ?E}E 1-} ".length"&O   ; list -> n ;
{- : 0^x =} ".atmost"&O   ; a b -> flag ;
{[\ {' \ 1- : ! z ?E}E x]} ".spaces"&O   ; n -> string ;
{{1$/ 2B $S o \#d31* + #d1000003 % \ :z= z ! ?E}E x} ".hash"&O   ; sum string -> sum ;

[#d300 {
  [9 .random 1+ {#d26 .random 'ao + k \ 1- : ! z ?E}E x]
  \ 1- : ! z ?E}E x] "A"S

; The line being filled has K words, in L, with U letters in all. ;
{z "L"S 0 "K"S 0 "U"S} ".clear"&O
{L 1$/ "L"S $S  K1- "K"S} ".next"&O   ; -> word ;

{ ; page spaces -> page , shares the spaces among the gaps ;
  "_s"S .next $+
  K {
    _s K / :1% -  : _s \- "_s"S
    .spaces $+ .next $+
    K ! z ?E} z ?E
  [n] $+ .clear
} ".flush"&O

{ ; words width -> page ;
  "W"S .clear z \ {
    1$/ 2B $S :"_w"S .length "_n"S
    U K + _n + W .atmost z {W U - .flush} ?E
    L [_w] $+ "L"S  K1+ "K"S  U _n + "U"S
    \ :z= z ! ?E}E x
  K1- .flush
} ".justify"&O

0 {
  A  N #d50 % #d30 + .justify .hash
  N1- :"N"S ! z ?E}E
p nP
