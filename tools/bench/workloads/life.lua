-- Runs the Game of Life for N generations on a 16 by 16 torus. Prints the board and the summed population.
local W = 16
local cells, population, seed = nil, 0, 1

local function board(make)
  local rows = {}
  for y = 1, W do
    local row = {}
    for x = 1, W do row[x] = make(x, y) end
    rows[y] = row
  end
  return rows
end

local function cell(x, y)
  return cells[(y - 1) % W + 1][(x - 1) % W + 1]
end

local function next_state(x, y)
  local n = cell(x - 1, y - 1) + cell(x, y - 1) + cell(x + 1, y - 1)
    + cell(x - 1, y) + cell(x + 1, y)
    + cell(x - 1, y + 1) + cell(x, y + 1) + cell(x + 1, y + 1)
  local alive = n == 3 and 1 or n == 2 and cell(x, y) or 0
  population = population + alive
  return alive
end

cells = board(function()
  seed = (seed * 75 + 74) % 65537
  return seed % 3 == 0 and 1 or 0
end)
for _ = 1, tonumber(io.read()) do cells = board(next_state) end

for _, row in ipairs(board(function(x, y) return cell(x, y) == 1 and "#" or "." end)) do
  print(table.concat(row))
end
print(population)
