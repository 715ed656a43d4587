-- Finds the shortest routes from one town in each of N random maps of 50, and adds up their lengths.
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local towns, far = 50, 1000000

local function road(town) return {town = town, length = random(99) + 1} end

-- Each town has a road to the next town, and three to anywhere.
local function newmap()
  local map = {}
  for town = 1, towns do
    local roads = {road(town % towns + 1)}
    for i = 2, 4 do roads[i] = road(random(towns) + 1) end
    map[town] = roads
  end
  return map
end

local function nearest(open, distance)
  local least, place = far + 1, nil
  for i = 1, #open do
    local d = distance[open[i]]
    if d < least then least, place = d, i end
  end
  return table.remove(open, place), least
end

local function routes(map)
  local distance, open, total = {}, {}, 0
  for town = 1, towns do distance[town], open[town] = far, town end
  distance[1] = 0
  while #open > 0 do
    local town, here = nearest(open, distance)
    total = total + here
    for _, r in ipairs(map[town]) do
      local there = here + r.length
      if there < distance[r.town] then distance[r.town] = there end
    end
  end
  return total
end

local sum = 0
for _ = 1, tonumber(io.read()) do sum = sum + routes(newmap()) end
print(sum)
