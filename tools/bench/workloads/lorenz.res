; Follows the Lorenz system for N Euler steps and prints where it ends, in thousandths. ;
G "#d"\$+E "N"S
{:1%-} "_floor"&O
{#d1000* _floor p nP} "_show"&O

1 #d500/ "H"S   a "_sigma"S   #d28 "_rho"S   8 3/ "_beta"S
1 "X"S  1 "Y"S  1 "Z"S

{
  _sigma Y X - * "U"S
  X _rho Z - * Y - "V"S
  X Y * _beta Z * - "W"S
  X U H * + "X"S
  Y V H * + "Y"S
  Z W H * + "Z"S
} "_next"&O

N {_next 1- : ! z ?E}E x
X _show Y _show Z _show
