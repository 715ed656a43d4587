-- Prints digits of pi, from N rounds of the spigot of Rabinowitz and Wagon.
local floor = math.floor
local rounds = tonumber(io.read())
local places = floor(rounds * 10 / 3)

-- A digit and the nines after it are held back, as a carry may still reach them.
local held, nines = nil, 0
local function release(carry)
  if held then io.write(held + carry) end
  io.write(string.rep(carry == 1 and "0" or "9", nines))
  nines = 0
end

local units, remainders = 2, {}
for i = 1, places do remainders[i] = 2 end

for _ = 1, rounds do
  local carry = 0
  for i = places, 1, -1 do
    local x, base = remainders[i] * 10 + carry, 2 * i + 1
    remainders[i] = x % base
    carry = floor(x / base) * i
  end
  local x = units * 10 + carry
  local digit = floor(x / 10)
  units = x % 10
  if digit == 9 then
    nines = nines + 1
  else
    release(floor(digit / 10))
    held = digit % 10
  end
end
release(0)
io.write("\n")
