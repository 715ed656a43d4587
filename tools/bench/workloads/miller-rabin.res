; Counts the primes among N odd numbers from 10000001 up, by the Miller-Rabin test. ;
G "#d"\$+E "N"S

{ ; base exponent -> power , modulo M ;
  1 2B {
    :2% {2B :2B * M% \ 2D 1-} z ?E
    2/  \ :* M% \
    : ! z ?E}E x x
} ".power"&O

{ ; base -> flag , where M - 1 is U times 2 to the K ;
  U .power  :1= {x 1} {
    K {
      \ : M1- = {x x 1 "found"R} z ?E
      :* M%
      \ 1- : ! z ?E}E x x 0
  } ? "found"F
} ".passes"&O

{ ; odd -> flag , exact below 25326001 ;
  "M"S
  0 M1- {2/ \1+\ :2% z ! ?E}E "U"S "K"S
  2 .passes {3 .passes {5 .passes} {0} ?E} {0} ?E
} ".isprime"&O

0 #d10000001 {
  : .isprime 2D + \ 2+
  N1- :"N"S ! z ?E}E x
p nP
