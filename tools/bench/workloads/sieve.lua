-- Sums the primes below 20,000 with the sieve of Eratosthenes, N times.
local size = 20000

local sum = 0
for _ = 1, tonumber(io.read()) do
  local prime = {}
  for i = 1, size - 1 do prime[i] = true end
  for i = 2, size - 1 do
    if prime[i] then
      sum = (sum + i) % 1000003
      for j = i * i, size - 1, i do prime[j] = false end
    end
  end
end
print(sum)
