; Runs a vending machine through N random events. Prints the sales, coins returned and presses refused. ;
G "#d"\$+E "N"S
1 "X"S
{X #d16807 * #d2147483647 % :"X"S \%} ".random"&O   ; limit -> n ;
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;
{- : 0^x =} ".le"&O   ; a b -> flag ;
#d65 "Y"S   ; the price ;
0 "C"S  8 "K"S   ; credit and stock ;
0 "_sales"S 0 "_coins"S 0 "_refused"S

{ ; coin -> , pays out as many as the credit allows ;
  {: C .le z {x "paid"R} ?E  : C\- "C"S  _coins 1+ "_coins"S !E} "paid"F
} ".pay"&O
{#d25 .pay a .pay 5 .pay} ".change"&O
{_refused 1+ "_refused"S} ".refuse"&O
{8 "K"S} ".fill"&O

; A state is a namespace of handlers, and entering it copies them to V. ;
{"V" &:} ".enter"&O   ; path -> ;

{C+ "C"S  Y C .le {"Qready" .enter} z ?E} "Qwaiting.coin"&O
{.refuse} "Qwaiting.select"&O
{.change} "Qwaiting.cancel"&O
{.fill} "Qwaiting.service"&O

{C+ "C"S} "Qready.coin"&O
{
  _sales 1+ "_sales"S  C Y- "C"S .change
  K1- :"K"S "Qwaiting" "Qempty" ? .enter
} "Qready.select"&O
{.change "Qwaiting" .enter} "Qready.cancel"&O
{.fill} "Qready.service"&O

{x _coins 1+ "_coins"S} "Qempty.coin"&O
{.refuse} "Qempty.select"&O
z "Qempty.cancel"&O
{.fill "Qwaiting" .enter} "Qempty.service"&O

"Qwaiting" .enter
{
  #d100 .random
  : #d69 .le {4% [5 a #d25 #d25] \ .at V.coin} {
    : #d94 .le {x V.select} {#d99 = {V.service} {V.cancel} ?E} ?E
  } ?E
  N1- :"N"S ! z ?E}E
[_sales ' _coins ' _refused n]P
