-- Follows the Lorenz system for N Euler steps and prints where it ends, in thousandths.
local h, sigma, rho, beta = 1 / 500, 10, 28, 8 / 3
local x, y, z = 1, 1, 1

for _ = 1, tonumber(io.read()) do
  local u = sigma * (y - x)
  local v = x * (rho - z) - y
  local w = x * y - beta * z
  x, y, z = x + u * h, y + v * h, z + w * h
end
for _, value in ipairs({x, y, z}) do
  print(string.format("%d", math.floor(value * 1000)))
end
