-- Learns which letters follow each three in a text, and makes up N more. Prints a checksum and the last three.
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local text =
  "the river runs past the old mill and under the stone bridge, where the children stand to watch "
  .. "the boats come in. in the morning the miller opens the gate and the wheel begins to turn, and "
  .. "all day long the sound of it is heard in the town. when the rain is heavy the water rises over "
  .. "the meadow, and then the herons come to fish there. nobody remembers who built the mill, or "
  .. "whether the bridge was there before it. "

-- The text is read as a ring.
local followers, key = {}, text:sub(-3)
for letter in text:gmatch(".") do
  followers[key] = followers[key] or {}
  table.insert(followers[key], letter)
  key = key:sub(2) .. letter
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  local choices = followers[key]
  local letter = choices[random(#choices) + 1]
  key = key:sub(2) .. letter
  sum = (sum * 31 + letter:byte()) % 1000003
end
print(sum .. " " .. key)
