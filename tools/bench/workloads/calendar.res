; Prints a calendar for N years, starting with 1900. ;
G "#d"\$+E "N"S
{0 1?} "_not"&O
{Y 4% _not  Y #d100% _not -  Y #d400% _not +} "_leap"&O
{:9^\x 9= "  " " " ?P p} "_cell"&O   ; day -> ;

; name days -> ;
{
  "L"S P " "P Y p nP
  " Mo Tu We Th Fr Sa Su"P nP
  W : {{"   "P 1- : ! z ?E}E} z ?E x
  0 {
    1+ : _cell
    W 1+ 7% "W"S
    W z {nP} ?E
    : L - ! z ?E}E x
  W {nP} z ?E
  nP
} "_month"&O

#d1900 "Y"S  0 "W"S
N {
  "January" #d31 _month  "February" #d28 _leap + _month  "March" #d31 _month
  "April" #d30 _month    "May" #d31 _month               "June" #d30 _month
  "July" #d31 _month     "August" #d31 _month            "September" #d30 _month
  "October" #d31 _month  "November" #d30 _month          "December" #d31 _month
  Y 1+ "Y"S
  1- : ! z ?E}E x
