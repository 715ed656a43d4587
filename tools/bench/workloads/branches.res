; A score that takes N pseudo-random turns. Nothing divides, so Lua 5.4 can stay with its integers. ;
G "#d"\$+E  1 0
{ ; turns seed score ;
  \ #d75 * #d74 + #d65537 %  : 2B  ; turns seed score seed ;
  : 2% {
    : 3% {7% +} {x 3* 1+} ?E
  } {
    : 5% {
      4% {2+} {b-} ?E
    } {x ~} ?E
  } ?E
  : 0^ x {~ 1+} z ?E               ; it bounces off 0 ;
  : #d5000 \- 0^ x {#d997 %} z ?E  ; and wraps past 5000 ;
  2D 1- : 3B ! z ?E}E
p " "P p nP x
