; Encodes N random messages in Base64 and decodes them. Prints how many came back, and the last code. ;
G "#d"\$+E "N"S
1 "X"S
{X #d16807 * #d2147483647 % :"X"S \%} ".random"&O   ; limit -> n ;
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{$[ 0 {1+ \T ! z ?E}E 1-} ".length"&O   ; list -> n ;
{/ :1% -} ".div"&O

"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/" "A"S
; The namespace V holds the value of each digit. ;
0 {: : A\ .at 'V\ 2$G S  1+ :#d64 = z ! ?E}E x
{U\ .div #d64 % A\ .at} ".sextet"&O   ; place -> char ;

{ ; string -> string ;
  "L"S [ {
    L 3$/ "L"S  : .length "K"S
    [0k 0k] $+ 3$/ x $S  o \o #d256 * + \o #d65536 * + "U"S
    #d262144 .sextet  #d4096 .sextet
    K1= {'=} {#d64 .sextet} ?E
    K3= {1 .sextet} {'=} ?E
    L z= z ! ?E}E ]
} ".encode"&O

{ ; string -> string , with the K bits not yet used in U ;
  "L"S 0 "U"S 0 "K"S [ {
    L 1$/ "L"S
    : "=" = {x} {
      "V"\$+E U #d64 * + "U"S
      K {
        K2- "K"S  [1 4 #d16] K2/ .at "W"S
        U W .div k  U W % "U"S
      } {6 "K"S} ?E
    } ?E
    L z= z ! ?E}E ]
} ".decode"&O

0 {
  [#d100 .random #d20 + {#d256 .random k \ 1- : ! z ?E}E x]
  : .encode :"C"S .decode = +
  N1- :"N"S ! z ?E}E
p nP CP nP
