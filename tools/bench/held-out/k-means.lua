-- Groups 200 random points round 5 centres with 8 rounds of k-means, N times.
local seed = 1

local function random()
  seed = seed * 16807 % 2147483647
  return seed % 1000
end

local function random_points(count)
  local points = {}
  for i = 1, count do
    local x = random()
    points[i] = { x = x, y = random() }
  end
  return points
end

local function nearest(centres, x, y)
  local least, best = math.huge, nil
  for i = #centres, 1, -1 do
    local centre = centres[i]
    local dx, dy = centre.x - x, centre.y - y
    local distance = dx * dx + dy * dy
    if distance < least then least, best = distance, i end
  end
  return best
end

local hash = 0
for _ = 1, tonumber(io.read()) do
  local points = random_points(200)
  local centres = random_points(5)
  for _ = 1, 8 do
    -- The old centre counts as a member, so no group is empty.
    local sums = {}
    for i, centre in ipairs(centres) do sums[i] = { x = centre.x, y = centre.y, count = 1 } end
    for _, point in ipairs(points) do
      local sum = sums[nearest(centres, point.x, point.y)]
      sum.x, sum.y, sum.count = sum.x + point.x, sum.y + point.y, sum.count + 1
    end
    for i, sum in ipairs(sums) do centres[i] = { x = sum.x / sum.count, y = sum.y / sum.count } end
  end
  for _, centre in ipairs(centres) do hash = (hash * 31 + math.floor(centre.x + centre.y)) % 1000003 end
end
print(hash)
