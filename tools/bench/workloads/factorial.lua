-- Works out 100 factorial in decimal digits and prints it, N times.
local function times(digits, factor)
  local carry = 0
  for i = 1, #digits do
    local n = digits[i] * factor + carry
    digits[i], carry = n % 10, math.floor(n / 10)
  end
  while carry > 0 do
    digits[#digits + 1] = carry % 10
    carry = math.floor(carry / 10)
  end
end

for _ = 1, tonumber(io.read()) do
  local digits = {1}
  for factor = 2, 100 do times(digits, factor) end
  print(table.concat(digits):reverse())
end
