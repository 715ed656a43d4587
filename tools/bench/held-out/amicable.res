; Prints the amicable pairs whose smaller number is at most N, summing divisors by trial division. ;
G "#d"\$+E "N"S
{:2B ^x =} "_atleast"&O   ; a b -> flag ;
{::* M= z {:M\/ +} ?E} "_pair"&O   ; divisor -> it and its partner, summed ;

{ ; sum divisor -> sum ;
  ::* M\ _atleast {
    :M\% z {:_pair 2D + \} ?E
    1+ _try
  } {x} ?E} "_try"&O
{"M"S 1 2 _try} "_aliquot"&O   ; n -> the sum of its proper divisors ;

1 {
  1+ :"A"S _aliquot "C"S
  A C _atleast z {C _aliquot A= {Ap " "P Cp nP} z ?E} ?E
  A :N- ! z ?E}E x
