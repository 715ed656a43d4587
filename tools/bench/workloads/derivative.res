; Differentiates N random formulas, compiles each result, and adds up its values at 40 points. ;
G "#d"\$+E "N"S
1 "Z"S
{Z #d16807 * #d2147483647 % :"Z"S \%} ".random"&O   ; limit -> n ;
{$/ \x 1$/ x $S} ".at"&O   ; list index -> item ;

; A formula is a digit, the character X, or [left right operator]. ;
{ ; depth -> formula ;
  : {1- : .grow \ .grow "+-*" 3 .random .at 3$G}
    {x 2 .random {'X} {9 .random 1+} ?E} ?E
} ".grow"&O

; These join two formulas, and leave out needless zeros and ones. ;
{:0= {x} {\:0= {x} {\'+ 3$G} ?E} ?E} ".plus"&O
{:0= {x} {'- 3$G} ?E} ".minus"&O
{:0= {\x} {:1= {x} {\:0= {\x} {:1= {x} {\'* 3$G} ?E} ?E} ?E} ?E} ".times"&O

; The rule for each operator, left right -> formula ;
{.derive \ .derive \ .plus} "U+"&O
{.derive \ .derive \ .minus} "U-"&O
{\:2B .derive \:2B .times 2B .derive .times .plus} "U*"&O
{:T3= {$S 'U\ 2$G E} {T2=} ?E} ".derive"&O   ; formula -> formula ;

{ ; formula -> code ;
  :T3= {$S 1$G 2B .compile \ .compile \$+ \$+}
       {:T1= {'0o + k} z ?E 1$G} ?E
} ".compile"&O

0 {
  4 .grow .derive .compile ".slope"&O
  #d40 {: #d40 / "X"S \ .slope + \ 1- : ! z ?E}E x
  N1- :"N"S ! z ?E}E
:1% - p nP
