-- Builds the Huffman code of a random text of 300 letters, then encodes and decodes the text, N times.
local seed = 1

local function random()
  seed = seed * 16807 % 2147483647
  return seed % 26
end

-- A tree is a letter or a pair of trees. The queue holds weighted trees, the lightest first.
local function insert(queue, weight, tree)
  local i = 1
  while queue[i] and queue[i].weight <= weight do i = i + 1 end
  table.insert(queue, i, { weight = weight, tree = tree })
end

local function merge(queue)
  while #queue > 1 do
    local left = table.remove(queue, 1)
    local right = table.remove(queue, 1)
    insert(queue, left.weight + right.weight, { left.tree, right.tree })
  end
  return queue[1].tree
end

local function label(tree, bits, codes)
  if type(tree) == "string" then
    codes[tree] = bits
  else
    label(tree[2], bits .. "1", codes)
    label(tree[1], bits .. "0", codes)
  end
end

local intact, hash = 0, 0
for _ = 1, tonumber(io.read()) do
  local text = {}
  for i = 1, 300 do text[i] = string.char(97 + math.min(random(), random())) end

  local counts, queue, codes = {}, {}, {}
  for _, letter in ipairs(text) do counts[letter] = (counts[letter] or 0) + 1 end
  for letter in ("abcdefghijklmnopqrstuvwxyz"):gmatch(".") do
    if counts[letter] then insert(queue, counts[letter], letter) end
  end
  local root = merge(queue)
  label(root, "", codes)

  local parts = {}
  for i, letter in ipairs(text) do parts[i] = codes[letter] end
  local bits = table.concat(parts)

  local decoded, node = {}, root
  for i = 1, #bits do
    local bit = bits:byte(i) - 48
    hash = (hash * 3 + bit) % 1000003
    node = node[bit + 1]
    if type(node) == "string" then
      decoded[#decoded + 1] = node
      node = root
    end
  end
  if table.concat(decoded) == table.concat(text) then intact = intact + 1 end
end
print(intact .. " " .. hash)
