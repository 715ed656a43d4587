; Adds up the primes below 2000 by trial division, N times. ;
G "#d"\$+E "_rounds"S
0 "_sum"S

{ ; -> whether _number is prime ;
  2 "_divisor"S
  {
    _number _divisor _divisor * - 0^ x {1 "test"R} z ?E
    _number _divisor % 0= {0 "test"R} z ?E
    _divisor 1+ "_divisor"S
    !E} "test"F
} "_prime?"&O

{
  _rounds 0= {"rounds"R} z ?E
  2 "_number"S
  {
    _number #d2000 = {"numbers"R} z ?E
    _prime? {_sum _number + #d1000003 % "_sum"S} z ?E
    _number 1+ "_number"S
    !E} "numbers"F
  _rounds 1- "_rounds"S
  !E} "rounds"F
_sum p nP
