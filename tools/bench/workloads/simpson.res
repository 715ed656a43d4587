; Integrates 1 / (1 + k x x) from -1 to 2 by adaptive Simpson's rule, for k from N down to 1. ;
G "#d"\$+E "N"S
{:~ ^\x} ".abs"&O
{- : 0^x =} ".atmost"&O   ; a b -> flag ;
{:* N* 1+ 1\/} ".f"&O
{\4* + + * 6/} ".rule"&O   ; width left middle right -> area ;

{ ; from to left middle right estimate tolerance -> area ;
  "_t"S "_e"S "_r"S "_c"S "_l"S "_b"S "_a"S
  _a _b + 2/ "_m"S
  _a _m + 2/ .f "_p"S
  _m _b + 2/ .f "_q"S
  _m _a - _l _p _c .rule "U"S
  _b _m - _c _q _r .rule "V"S
  U V + _e - .abs  _t f* .atmost
  {U V +}
  {
    _m _b _c _q _r V _t 2/
    _a _m _l _p _c U _t 2/ .refine
    7B .refine +
  } ?E
} ".refine"&O

0 {
  1~ 2  1~ .f  1 2/ .f  2 .f
  3  1~ .f  1 2/ .f  2 .f .rule
  1 #d1000000000 / .refine +
  N1- :"N"S ! z ?E}E
#d1000000 * :1% - p nP
