-- Counts the primes among N odd numbers from 10000001 up, by the Miller-Rabin test.
local function power(base, exponent, m)
  local result = 1
  while exponent > 0 do
    if exponent % 2 == 1 then
      result = result * base % m
      exponent = exponent - 1
    end
    exponent = exponent / 2
    base = base * base % m
  end
  return result
end

-- m - 1 is odd times 2 to the twos.
local function passes(base, m, odd, twos)
  local x = power(base, odd, m)
  if x == 1 then return true end
  for _ = 1, twos do
    if x == m - 1 then return true end
    x = x * x % m
  end
  return false
end

-- Exact below 25326001.
local function isprime(m)
  local odd, twos = m - 1, 0
  repeat odd, twos = odd / 2, twos + 1 until odd % 2 == 1
  return passes(2, m, odd, twos) and passes(3, m, odd, twos) and passes(5, m, odd, twos)
end

local count = 0
for i = 0, tonumber(io.read()) - 1 do
  if isprime(10000001 + 2 * i) then count = count + 1 end
end
print(count)
