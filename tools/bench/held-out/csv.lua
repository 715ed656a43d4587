-- Parses 100 orders in CSV, some with quoted fields, and totals those from the north, N times.
local seed = 1

local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local function digits()
  local tens = random(9) + 1
  return tens * 10 + random(10)
end

local function parse(text)
  local rows, row, field, quoted = {}, {}, {}, false
  for i = 1, #text do
    local c = text:sub(i, i)
    if c == '"' then
      quoted = not quoted
    elseif not quoted and (c == "," or c == "\n") then
      row[#row + 1] = table.concat(field)
      field = {}
      if c == "\n" then
        rows[#rows + 1] = row
        row = {}
      end
    else
      field[#field + 1] = c
    end
  end
  return rows
end

local items = { "washer", '"bolt, long"', "hinge", '"nails, steel, boxed"' }
local regions = { "north", "south", "east", '"north"' }
local lines = {}
for i = 1, 100 do
  local item = items[random(4) + 1]
  local region = regions[random(4) + 1]
  local quantity = digits()
  lines[i] = string.format("%s,%s,%d,%d\n", item, region, quantity, digits())
end
local text = table.concat(lines)

local total = 0
for _ = 1, tonumber(io.read()) do
  for _, row in ipairs(parse(text)) do
    if row[2] == "north" then total = total + tonumber(row[3]) * tonumber(row[4]) end
  end
end
print(total)
