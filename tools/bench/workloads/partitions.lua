-- Counts the partitions of 30 by plain recursion, N times.
local function ways(n, largest)
  if largest > n then largest = n end
  if largest <= 1 then return 1 end
  return ways(n - largest, largest) + ways(n, largest - 1)
end

local total = 0
for _ = 1, tonumber(io.read()) do
  total = total + ways(30, 30)
end
print(total)
