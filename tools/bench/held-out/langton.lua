-- Langton's ant takes N steps on a grid of 64 by 64 cells that wraps round.
local grid = {}
for x = 1, 64 do
  grid[x] = {}
  for y = 1, 64 do grid[x][y] = false end
end

local x, y, u, v, black = 32, 32, 0, 1, 0
for _ = 1, tonumber(io.read()) do
  local column = grid[x + 1]
  if column[y + 1] then
    column[y + 1] = false
    black = black - 1
    u, v = -v, u
  else
    column[y + 1] = true
    black = black + 1
    u, v = v, -u
  end
  x, y = (x + u) % 64, (y + v) % 64
end
print(string.format("%d black, ant at %d %d", black, x, y))
