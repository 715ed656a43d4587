; N times: writes a new formula of six pseudo-random steps as code, and runs it four times. ;
G "#d"\$+E "N"S
1 "X"S
{X #d75 * #d74 + #d65537 % : "X"S} ".random"&O

{ ; n -> its decimal digits ;
  z \ {
    : a% : '0o + k 1$G  3D $+ 2B  - a/
    : ! z ?E}E x
} ".digits"&O

{ ; -> code ;
  z 6 {
    \ "#d" $+ .random #d1000 % 1+ .digits $+
    X 3% : {1= "+" "\-" ?} {x "*"} ?E $+
    "#d65521%" $+
    \ 1- : ! z ?E}E x
} ".formula"&O

1 {
  .formula "U"S
  UE UE UE UE
  N 1- : "N"S ! z ?E}E
p nP
