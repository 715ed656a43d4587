; The readmode < adds up the numbers in a table that ends at >, each weighted by its column. It reads 64 rows N times. ;
G "#d"\$+E "N"S

{0 0  1 "C"S}  ; total number ;
{
  : ', = {x C* +  0  C 1+ "C"S} {
  : n  = {x C* +  0  1 "C"S} {
  : '> = {x &C} {
  : '  = {x} {
    o '0o - \ a* +
  } ?E} ?E} ?E} ?E}
{C* +}
"<"&R

"1024, 77, 31337, 5, 860
12, 4096, 9, 271828, 33
" 5 {\ : $+ \ 1- : ! z ?E}E x
"<" \ $+ "42>" $+ "M"S

0 {3* ME + #d1000003 %  N 1- : "N"S ! z ?E}E
p nP
