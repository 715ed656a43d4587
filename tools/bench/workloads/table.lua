-- A histogram of N pseudo-random numbers in 1,000 buckets.
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local counts = {}
for key = 0, 999 do counts[key] = 0 end

for _ = 1, tonumber(io.read()) do
  local key = random() % 1000
  counts[key] = counts[key] + 1
end

local sum = 0
for key = 0, 999 do sum = (sum * 31 + counts[key]) % 1000003 end
print(sum)
