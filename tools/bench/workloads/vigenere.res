; Enciphers the small letters of a text with a running Vigenere key, N times over. ;
G "#d"\$+E
"lemontrees" "K"S
{o : 'ao ^\x 'zo ^x =} "_lower"&O                ; char -> flag ;
{K 1$/ \ :2B $+ "K"S $S o 'ao -} "_key"&O        ; -> shift ;
{o 'ao - _key + #d26% 'ao + k} "_shift"&O        ; char -> char ;

; text -> text ;
{([ 1r {: _lower {_shift} z ?E  1r :T ! z ?E}E x)} "_cipher"&O

"It was the best of times, it was the worst of times, it was the age of wisdom, it was the age of foolishness, it was the epoch of belief."
\ {\ _cipher \ 1- : ! z ?E}E x
P nP
