-- Splits a text of 500 made-up words and counts each word, N times.
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local syllables = { "ka", "ro", "min", "tu", "sel", "a", "ne", "dor" }
local parts = {}
for _ = 1, 500 do
  for _ = 1, random() % 3 + 1 do parts[#parts + 1] = syllables[random() % 8 + 1] end
  parts[#parts + 1] = " "
end
local text = table.concat(parts)

local counts, sum = {}, 0
for _ = 1, tonumber(io.read()) do
  for word in text:gmatch("%S+") do
    local count = (counts[word] or 0) + 1
    counts[word] = count
    sum = (sum * 31 + count) % 1000003
  end
end
print(sum)
