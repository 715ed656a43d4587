; Draws N random dates, counts them by their day of the year, and prints a checksum of the counts. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S \%} "_random"&O   ; limit -> number ;
{$/ \x 1$/ x $S} "_at"&O                            ; list index -> item ;
{[#d31 #d28 #d31 #d30 #d31 #d30 #d31 #d31 #d30 #d31 #d30 #d31] \ _at} "_length"&O         ; month -> days ;
{[0 #d31 #d59 #d90 #d120 #d151 #d181 #d212 #d243 #d273 #d304 #d334] \ _at} "_start"&O    ; month -> day ;
{"I"S  L I$/x  L I _at 1+ 1$G $+  L I1+$/\x $+ "L"S} "_count"&O                          ; day -> ;

[#d365 {0\ 1- : ! z ?E}E x] "L"S
N {c _random  : _length _random  \ _start + _count  1- : ! z ?E}E x
0 L {1$/ 2B $S \ #d31 * + #d1000003 % \ :z= z ! ?E}E x
p nP
