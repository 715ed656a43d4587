-- Evaluates three infix formulas for N values of x, and prints a checksum.
local function evaluate(formula, x)
  local sum, product, number, outer = 0, 1, 0, {}
  for i = 1, #formula do
    local c = formula:sub(i, i)
    if c >= "0" and c <= "9" then
      number = number * 10 + tonumber(c)
    elseif c == "*" then
      product, number = product * number, 0
    elseif c == "+" or c == "-" then
      sum, product, number = sum + product * number, c == "+" and 1 or -1, 0
    elseif c == "(" then
      table.insert(outer, {sum, product})
      sum, product, number = 0, 1, 0
    elseif c == ")" then
      local saved = table.remove(outer)
      sum, product, number = saved[1], saved[2], sum + product * number
    elseif c == "x" then
      number = x
    end
  end
  return sum + product * number
end

local check = 0
for n = tonumber(io.read()), 1, -1 do
  local x = n % 100
  check = (check
    + evaluate("3*x*x + 14*x - 159", x)
    + evaluate("(x + 1) * (x - 20) * (2*x + 300) - 4096", x)
    + evaluate("((x*7 + 11) * x - (250 - x) * 12) * 5 + 1000000", x)) % 1000003
end
print(check)
