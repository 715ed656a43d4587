-- Sums the smaller prime of the first Goldbach pair of each even number up to 1000, N times.
local function prime(n)
  local d = 2
  while d * d <= n do
    if n % d == 0 then return false end
    d = d + 1
  end
  return true
end

local function pair(even)
  for p = 2, even do
    if prime(p) and prime(even - p) then return p end
  end
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  for even = 4, 1000, 2 do sum = sum + pair(even) end
end
print(sum)
