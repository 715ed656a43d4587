-- Inserts 300 pseudo-random keys into a binary search tree and looks up 300 more, N times.
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local function insert(tree, key)
  if not tree then return { key = key } end
  if key < tree.key then
    tree.left = insert(tree.left, key)
  elseif key > tree.key then
    tree.right = insert(tree.right, key)
  end
  return tree
end

local function find(tree, key)
  while tree do
    if key == tree.key then return true end
    if key < tree.key then tree = tree.left else tree = tree.right end
  end
  return false
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  local tree
  for _ = 1, 300 do tree = insert(tree, random() % 1000) end
  for _ = 1, 300 do
    sum = (sum * 31 + (find(tree, random() % 1000) and 1 or 0)) % 1000003
  end
end
print(sum)
