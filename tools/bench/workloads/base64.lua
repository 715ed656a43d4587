-- Encodes N random messages in Base64 and decodes them. Prints how many came back, and the last code.
local floor, char, concat = math.floor, string.char, table.concat
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
local values = {}
for i = 1, 64 do values[alphabet:sub(i, i)] = i - 1 end

local function sextet(group, place)
  local i = floor(group / place) % 64 + 1
  return alphabet:sub(i, i)
end

local function encode(message)
  local out = {}
  for i = 1, #message, 3 do
    local a, b, c = message:byte(i, i + 2)
    local group = a * 65536 + (b or 0) * 256 + (c or 0)
    out[#out + 1] = sextet(group, 262144) .. sextet(group, 4096)
      .. (b and sextet(group, 64) or "=") .. (c and sextet(group, 1) or "=")
  end
  return concat(out)
end

local function decode(code)
  local out, held, bits = {}, 0, 0
  for digit in code:gmatch("[^=]") do
    held = held * 64 + values[digit]
    if bits == 0 then
      bits = 6
    else
      bits = bits - 2
      local place = 2 ^ bits
      out[#out + 1] = char(floor(held / place))
      held = held % place
    end
  end
  return concat(out)
end

local same, code = 0, nil
for _ = 1, tonumber(io.read()) do
  local bytes = {}
  for i = 1, random(100) + 20 do bytes[i] = char(random(256)) end
  local message = concat(bytes)
  code = encode(message)
  if decode(code) == message then same = same + 1 end
end
print(same)
print(code)
