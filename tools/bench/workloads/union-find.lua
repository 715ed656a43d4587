-- Joins 200 random pairs among 250 nodes with union-find and counts the components, N times.
local seed, parent = 1, nil

local function node()
  seed = seed * 16807 % 2147483647
  return seed % 250 + 1
end

local function find(i)
  while parent[i] ~= i do
    local above = parent[parent[i]]
    parent[i] = above
    i = above
  end
  return i
end

local total = 0
for _ = 1, tonumber(io.read()) do
  parent = {}
  for i = 1, 250 do parent[i] = i end
  local components = 250
  for _ = 1, 200 do
    local u = find(node())
    local v = find(node())
    if u ~= v then
      parent[v] = u
      components = components - 1
    end
  end
  total = total + components
end
print(total)
