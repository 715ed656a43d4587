; Counts the runs of four bases in a random strand of N bases, and prints every count. ;
G "#d"\$+E "N"S
#d42 "Z"S

; -> a string of one base ;
{Z #d3877* #d29573+ #d139968% :"Z"S
  a* #d139968/ "AAACCGGTTT" \$/ \x 1$/ x} "_base"&O

; Runs _visit on every run that begins with the prefix. prefix missing -> ;
{: {
  1- "ACGT" {
    1$/ 3D:4B 2D $+ 2D:3B _all
    :z= z ! ?E}E xxx
  } {x _visit} ?E} "_all"&O

{0 "K"2D$+ S} "_visit"&O  z 4 _all

"AAAA" N {
  \ 1$/ \x _base $+
  "K"\:2B$+ :E 1+ \S
  \ 1- : ! z ?E}E xx

{:P " "P "K"\$+E p nP} "_visit"&O  z 4 _all
