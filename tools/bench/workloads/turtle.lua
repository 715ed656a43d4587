-- A turtle walks a fractal tree of depth 10, undoing each move and turn on its way back, N times.
local x, y, u, v, hash = 0, 0, 0, 1, 0

local function move(distance) x, y = x + distance * u, y + distance * v end
local function left() u, v = -v, u end
local function right() u, v = v, -u end
local function plot() hash = (hash * 31 + (x + 100) * 7 + y + 100) % 1000003 end

local function branch(length)
  move(length)
  plot()
  if length > 1 then
    left()
    branch(length - 1)
    right()
    right()
    branch(length - 1)
    left()
  end
  move(-length)
end

for _ = 1, tonumber(io.read()) do branch(10) end
print(hash)
