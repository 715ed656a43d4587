; Evaluates three infix formulas for N values of x, and prints a checksum. ;
G "#d"\$+E "N"S

; While a formula is read, the stack holds a sum, a product and the current number. ;
{*0} "C*"&O
{*+ 1 0} "C+"&O
{*+ 1~ 0} "C-"&O
{x 0 1 0} "C("&O
{*+} "C)"&O
{x X} "Cx"&O
z "C "&O
{&C} "C>"&O
{o '0o - : 0^\x 9^x =} "_isdigit"&O   ; char -> flag ;
{0 1 0} {:_isdigit {o '0o - \a* +} {1$G "C"\$+ E} ?E} {*+} "<"&R

0 {
  N #d100 % "X"S
  <3*x*x + 14*x - 159> +
  <(x + 1) * (x - 20) * (2*x + 300) - 4096> +
  <((x*7 + 11) * x - (250 - x) * 12) * 5 + 1000000> +
  #d1000003 %
  N1- :"N"S ! z ?E}E
p nP
