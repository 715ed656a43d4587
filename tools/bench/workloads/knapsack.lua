-- Packs N knapsacks of capacity 120, each from 20 random items, and adds up the best values.
local seed = 1
local function random(limit)
  seed = (seed * 75 + 74) % 65537
  return seed % limit
end

local function offer(best, weight, value)
  for c = 120, weight, -1 do
    local with = best[c - weight] + value
    if with > best[c] then best[c] = with end
  end
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  local best = {}
  for c = 0, 120 do best[c] = 0 end
  for _ = 1, 20 do
    local weight = random(30) + 1
    offer(best, weight, random(100) + 1)
  end
  sum = sum + best[120]
end
print(sum)
