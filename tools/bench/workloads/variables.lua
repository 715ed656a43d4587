-- Adds up the primes below 2000 by trial division, N times.
local function is_prime(number)
  local divisor = 2
  while true do
    if number < divisor * divisor then return true end
    if number % divisor == 0 then return false end
    divisor = divisor + 1
  end
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  for number = 2, 1999 do
    if is_prime(number) then sum = (sum + number) % 1000003 end
  end
end
print(sum)
