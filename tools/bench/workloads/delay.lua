-- The Towers of Hanoi with 10 discs, N times. In Res the later steps of each call are delayed.
local sum = 0

local function move(from, to)
  sum = (sum * 31 + from * 3 + to) % 1000003
end

local function hanoi(from, to, discs)
  if discs == 0 then return end
  local spare = 3 - from - to
  hanoi(from, spare, discs - 1)
  move(from, to)
  return hanoi(spare, to, discs - 1)
end

for _ = 1, tonumber(io.read()) do hanoi(0, 2, 10) end
print(sum)
