; N times, finds the longest Collatz chain that starts at 300 or less, and adds up the lengths. ;
{0\ {:2% {3*1+} {2/} ?E \1+\ :1- ! z ?E}E x} "_steps"&O   ; n -> steps ;
{0\ {:_steps 2D ^\x \ 1- :1- ! z ?E}E x} "_longest"&O     ; limit -> steps ;

0 G "#d"\$+E
{\ #d300 _longest + \ 1- : ! z ?E}E x
p nP
