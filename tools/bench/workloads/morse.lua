-- Decodes a message in Morse code N times, and prints it with a checksum.
local letters = " ETIANMSURWDKGOHVF?L?PJBXCYZQ??"

local function decode(code)
  local out, place = {}, 1
  for i = 1, #code do
    local c = code:sub(i, i)
    if c == "." then
      place = place * 2
    elseif c == "-" then
      place = place * 2 + 1
    else
      out[#out + 1] = letters:sub(place, place)
      place = 1
    end
  end
  return table.concat(out)
end

local sum, message = 0, nil
for _ = 1, tonumber(io.read()) do
  message = decode("- .... .  --.- ..- .. -.-. -.-  -... .-. --- .-- -.  ..-. --- -..-  .--- ..- -- .--. ...  --- ...- . .-.  - .... .  .-.. .- --.. -.--  -.. --- --. ")
  for i = 1, #message do sum = (sum * 33 + message:byte(i)) % 1000003 end
end
print(message)
print(sum)
