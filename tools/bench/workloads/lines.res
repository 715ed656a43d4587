; Copies the N lines that follow the first line of input. ;
G "#d"\$+E "N"S
{
  G P nP
  N 1- : "N"S ! z ?E}E
