-- Solves the Towers of Hanoi for 10 discs N times. Prints the number of moves and their checksum.
local hash, count = 0, 0

local function move(from, to)
  hash = (hash * 7 + from * 3 + to) % 65521
  count = count + 1
end

local function hanoi(from, to, spare, discs)
  if discs == 0 then return end
  hanoi(from, spare, to, discs - 1)
  move(from, to)
  hanoi(spare, to, from, discs - 1)
end

for _ = 1, tonumber(io.read()) do hanoi(0, 2, 1, 10) end
print(count .. " " .. hash)
