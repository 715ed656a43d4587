; Prints N numbers, from 1 to 3999 and round again, each with its Roman numeral. ;
G "#d"\$+E "N"S
{:2B ^x =} "_atleast"&O   ; a b -> flag ;
[ [#d1000 "M"] [#d900 "CM"] [#d500 "D"] [#d400 "CD"] [#d100 "C"] [#d90 "XC"] [#d50 "L"]
  [#d40 "XL"] [a "X"] [9 "IX"] [5 "V"] [4 "IV"] [1 "I"] ] "U"S

{:V _atleast {V- \L$+\ _take} z ?E} "_take"&O   ; text n -> text n ;
{z\ U {1$/ 3B $S$S "L"S "V"S _take 2D :z= z ! ?E}E xx} "_roman"&O   ; n -> text ;

0 {
  : #d3999 % 1+ :p " = "P _roman P nP
  1+ :N- ! z ?E}E x
