; Decodes a message in Morse code N times, and prints it with a checksum. ;
G "#d"\$+E "N"S
"  ETIANMSURWDKGOHVF?L?PJBXCYZQ??" "L"S

; Morse between < and > becomes a string. The top number is the place in the code tree. ;
{[ 1}
{
  :'.= {x 2*} {
  :'-= {x 2* 1+} {
  '>= {&C} {L \$/ \x 1$/ x $S 1} ?E} ?E} ?E}
{x ]}
"<"&R

; sum text -> sum ;
{{1$/ \$S o 2D #d33* + #d1000003% \ :z= z ! ?E}E x} "_hash"&O

0 {
  <- .... .  --.- ..- .. -.-. -.-  -... .-. --- .-- -.  ..-. --- -..-  .--- ..- -- .--. ...  --- ...- . .-.  - .... .  .-.. .- --.. -.--  -.. --- --. >
  : "M"S _hash
  N 1- : "N"S ! z ?E}E
M P nP p nP
