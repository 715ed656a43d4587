; Sums 1000 terms of Van Eck's sequence from each of N starts, with a table of when each was last seen. ;
G "#d"\$+E "N"S

; n -> two characters ;
{: #d32% :2B - #d32/ '0o+k \ '0o+k 2$G} "_key"&O

; The blank table, W, is copied to L for each start. ;
0 {0 \:2B _key "W"\$+ S 1+ : #d1000 - ! z ?E}E x

0 "U"S
{
  "W" "L" &:
  N #d100% 1 {
    "I"S
    : U + "U"S
    _key "L"\$+ :E  I 2D S
    : {I \-} z ?E
    I 1+ : #d1001 - ! z ?E}E xx
  N 1- :"N"S ! z ?E}E
U p nP
