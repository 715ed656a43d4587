-- Finds the convex hull of 300 random points, given from left to right, and twice its area, N times.
local seed = 1

local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

-- Positive if the way from a through b to c turns left.
local function turn(a, b, c)
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
end

-- The side is 1 for the lower half of the hull, and -1 for the upper.
local function extend(half, side, point)
  while #half > 1 and turn(half[#half - 1], half[#half], point) * side <= 0 do half[#half] = nil end
  half[#half + 1] = point
end

local function under(half)
  local area = 0
  for i = 2, #half do
    local a, b = half[i - 1], half[i]
    area = area + (b.x - a.x) * (a.y + b.y)
  end
  return area
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  local point = { x = 0, y = 500 }
  local lower, upper = { point }, { point }
  for _ = 2, 300 do
    local x = point.x + random(5) + 1
    point = { x = x, y = random(1000) }
    extend(lower, 1, point)
    extend(upper, -1, point)
  end
  sum = (sum * 31 + under(upper) - under(lower)) % 1000003
end
print(sum)
