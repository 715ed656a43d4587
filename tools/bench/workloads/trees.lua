-- Builds a binary tree 8 deep, mirrors it and walks it, N times. A node is {left, right, value}, and a leaf a number.
local type = type

local function grow(value, depth)
  if depth == 0 then return value end
  return { grow(value * 2, depth - 1), grow(value * 2 + 1, depth - 1), value }
end

local function mirror(tree)
  if type(tree) == "table" then
    tree[1], tree[2] = mirror(tree[2]), mirror(tree[1])
  end
  return tree
end

local function walk(tree)
  if type(tree) ~= "table" then return tree end
  return tree[3] + walk(tree[2]) + walk(tree[1]) * 2
end

local sum = 0
for i = tonumber(io.read()), 1, -1 do
  sum = (sum + walk(mirror(grow(i % 7, 8)))) % 1000003
end
print(sum)
