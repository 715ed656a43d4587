-- Prints N numbers, from 1 to 3999 and round again, each with its Roman numeral.
local units = {
  {1000, "M"}, {900, "CM"}, {500, "D"}, {400, "CD"}, {100, "C"}, {90, "XC"}, {50, "L"},
  {40, "XL"}, {10, "X"}, {9, "IX"}, {5, "V"}, {4, "IV"}, {1, "I"},
}

local function roman(n)
  local text = ""
  for _, unit in ipairs(units) do
    local value, letters = unit[1], unit[2]
    while n >= value do
      n = n - value
      text = text .. letters
    end
  end
  return text
end

for i = 0, tonumber(io.read()) - 1 do
  local n = i % 3999 + 1
  io.write(n, " = ", roman(n), "\n")
end
