-- The edit distance of two pseudo-random strings of 40 letters, in a full table, N times.
local min = math.min
local size = 40
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local function word()
  local letters = {}
  for i = 1, size do letters[i] = string.char(97 + random() % 4) end
  return table.concat(letters)
end

local function distance(a, b)
  local rows = {}
  for i = 0, #a do
    local row = {}
    for j = 0, #b do row[j] = i + j end
    rows[i] = row
  end
  for i = 1, #a do
    local row, above = rows[i], rows[i - 1]
    for j = 1, #b do
      local cost = a:byte(i) == b:byte(j) and 0 or 1
      row[j] = min(above[j - 1] + cost, above[j] + 1, row[j - 1] + 1)
    end
  end
  return rows[#a][#b]
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  local a = word()
  local b = word()
  sum = (sum * 31 + distance(a, b)) % 1000003
end
print(sum)
