; Works out 100 factorial in decimal digits and prints it, N times. ;
{:a% :2B - a/} "_split"&O                ; n -> digit carry ;
{: {_split _spill} {x} ?E} "_spill"&O    ; carry -> digits ;

{ ; digits factor -> digits, lowest first. The mark comes round after the last digit. ;
  "M"S ('. 0 {1r :'.= {x "digits"R} z ?E M*+ _split !E} "digits"F _spill)
} "_times"&O
{1~$/ P :z= {x} ! ?E} "_print"&O

G "#d"\$+E {
  [1] 2 {:2B _times \ 1+ : #d101 - ! z ?E}E x
  _print nP
  1- : ! z ?E}E x
