-- Prints the amicable pairs whose smaller number is at most N, summing divisors by trial division.
local function aliquot(n)
  local sum, d = 1, 2
  while d * d <= n do
    if n % d == 0 then
      sum = sum + d
      if d * d ~= n then sum = sum + math.floor(n / d) end
    end
    d = d + 1
  end
  return sum
end

for a = 2, tonumber(io.read()) do
  local b = aliquot(a)
  if b > a and aliquot(b) == a then io.write(a, " ", b, "\n") end
end
