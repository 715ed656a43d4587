-- Takes 20 steps of the look-and-say sequence from a digit, for N digits in turn.
local function say(term)
  local result, count, digit = {}, 1, term[1]
  for i = 2, #term + 1 do
    if term[i] == digit then
      count = count + 1
    else
      result[#result + 1] = count
      result[#result + 1] = digit
      count, digit = 1, term[i]
    end
  end
  return result
end

local sum = 0
for n = tonumber(io.read()), 1, -1 do
  local term = { n % 9 + 1 }
  for _ = 1, 20 do term = say(term) end
  for _, digit in ipairs(term) do sum = (sum * 31 + digit) % 1000003 end
end
print(sum)
