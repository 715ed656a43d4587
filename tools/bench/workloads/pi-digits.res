; Prints digits of pi, from N rounds of the spigot of Rabinowitz and Wagon. ;
G "#d"\$+E "N"S
{:2B \:2B \% :2B - 2D / \} ".divmod"&O   ; a b -> quotient remainder ;
N a* 3 .divmod x "L"S

; A digit H and the K nines after it are held back, as a carry may still reach them. ;
z "H"S 0 "K"S
{ ; carry -> ;
  H z= z {: H+ p} ?E  0 9? "U"S
  K {Up K1- :"K"S ! z ?E} z ?E
} ".release"&O

; Above the units lie L remainders, on a stack of their own that turns once in each round. ;
[L1+ {2\ 1- : ! z ?E}E x] (
{
  0 L { ; remainder carry place ;
    "I"S \a* +  I2*1+ .divmod 1~r
    I*  I1- : ! z ?E}E x
  \a* + a .divmod 1~r
  :9= {x K1+ "K"S} {a .divmod \ .release "H"S} ?E
  N1- :"N"S ! z ?E}E
) x
0 .release nP
