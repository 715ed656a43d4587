-- Adds up N, N-1, ... 1, modulo a prime.
local n = tonumber(io.read())
local sum = 0
for i = n, 1, -1 do
  sum = (sum + i) % 1000003
end
print(sum)
