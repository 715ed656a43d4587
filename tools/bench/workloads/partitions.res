; Counts the partitions of 30 by plain recursion, N times. ;
G "#d"\$+E

; n largest -> ways ;
{
  \: 2D ^x
  :1^\x 1=
  {xx 1}
  {\: 2D: 2B - \: 2B _ways  2B 1- _ways +}
  ?E} "_ways"&O

0 \ {#d30 : _ways 2D + \ 1- : ! z ?E}E x
p nP
