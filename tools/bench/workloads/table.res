; A histogram of N pseudo-random numbers in 1,000 buckets. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O
{\ #d31 * + #d1000003 %} ".mix"&O   ; sum number -> sum ;
{k 1$G "M" \ $+} ".key"&O   ; number -> path ;
{.key E} ".get"&O   ; key -> item ;
{.key S} ".set"&O   ; item key -> ;

0 {: 0 \ .set 1+ : #d1000 - ! z ?E}E x

{
  .random #d1000 % "I"S
  I .get 1+ I .set
  N 1- : "N"S ! z ?E}E

0  0 "I"S
{I .get .mix  I 1+ : "I"S #d1000 - ! z ?E}E
p nP
