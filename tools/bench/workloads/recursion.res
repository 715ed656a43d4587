; Fibonacci numbers and Ackermann's function by plain recursion, N times. ;
{- 0^ x} "<"&O  ; a b -> not 0 when a is less than b ;

{ ; n -> fib(n) ;
  : 2< z {: 1- .fib \ 2- .fib +} ?E} ".fib"&O

{ ; m n -> A(m, n) ;
  \ : {
    \ : {\ : 1- \ 2D 1- .ack .ack} {x 1- 1 .ack} ?E
  } {x 1+} ?E} ".ack"&O

G "#d"\$+E  0
{ ; i sum ;
  \ : 2B  4% e+ .fib +
  2 9 .ack +  #d1000003 %
  \ 1- : 2B ! z ?E}E
p nP x
