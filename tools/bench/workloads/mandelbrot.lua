-- Draws the Mandelbrot set in 60 by 24 characters, N times.
local function escape(u, v)
  local x, y, rounds = 0.0, 0.0, 0
  repeat
    x, y = x * x - y * y + u, 2 * x * y + v
    rounds = rounds + 1
  until rounds >= 50 or x * x + y * y >= 4
  return rounds
end

local function shade(rounds)
  if rounds == 50 then return "#" end
  local i = rounds % 8 + 1
  return (".,-:=+*%"):sub(i, i)
end

for _ = 1, tonumber(io.read()) do
  for j = 0, 23 do
    local v = (j - 12) / 10
    for i = 0, 59 do io.write(shade(escape((i - 42) / 20, v))) end
    io.write("\n")
  end
end
