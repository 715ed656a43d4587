-- Writes Pratt's sorting network for 16 numbers as code, and sorts N random sets with it.
local seed = 1

local function random()
  seed = seed * 16807 % 2147483647
  return seed % 1000
end

local function comparator(low, high)
  local a, b = "t[" .. low .. "]", "t[" .. high .. "]"
  return string.format("if %s > %s then %s, %s = %s, %s end", a, b, a, b, b, a)
end

local lines = { "local t = ..." }
for _, gap in ipairs({ 12, 9, 8, 6, 4, 3, 2, 1 }) do
  for high = 16, gap + 1, -1 do lines[#lines + 1] = comparator(high - gap, high) end
end
local sort = assert(load(table.concat(lines, "\n")))

local numbers, hash = {}, 0
for _ = 1, tonumber(io.read()) do
  for i = 1, 16 do numbers[i] = random() end
  sort(numbers)
  for i = 16, 1, -1 do hash = (hash * 31 + numbers[i]) % 1000003 end
end
print(hash)
