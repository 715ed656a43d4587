; Sums the primes below 20,000 with the sieve of Eratosthenes, N times. ;
G "#d"\$+E "N"S
#d20000 "M"S
{- 0^ x} "<"&O
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{1$G 2B $/ 1$/ \x 2D \ $+ $+} ".put"&O   ; list index item -> list ;

{ ; Strikes out every Ith entry from J on. ;
  J M < {L J 0 .put "L"S  J I + "J"S .strike} z ?E
} ".strike"&O

0 {
  [ M {1 \ 1- : ! z ?E}E x ] "L"S
  2 "I"S
  {
    L I .at {I + #d1000003 %  I I * "J"S .strike} z ?E
    I 1+ : "I"S M < ! z ?E}E
  N 1- : "N"S ! z ?E}E
p nP
