-- N times, finds the longest Collatz chain that starts at 300 or less, and adds up the lengths.
local function steps(n)
  local count = 0
  while n ~= 1 do
    if n % 2 == 1 then n = n * 3 + 1 else n = math.floor(n / 2) end
    count = count + 1
  end
  return count
end

local function longest(limit)
  local best = 0
  for n = limit, 2, -1 do best = math.max(best, steps(n)) end
  return best
end

local sum = 0
for _ = 1, tonumber(io.read()) do sum = sum + longest(300) end
print(sum)
