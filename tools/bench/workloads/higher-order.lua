-- Maps, filters and folds a list of 200 numbers, N times.
local function map(list, f)
  local out = {}
  for i = 1, #list do out[i] = f(list[i]) end
  return out
end

local function filter(list, keep)
  local out = {}
  for i = 1, #list do
    local item = list[i]
    if keep(item) then out[#out + 1] = item end
  end
  return out
end

local function fold(list, result, f)
  for i = 1, #list do result = f(result, list[i]) end
  return result
end

local numbers = {}
for i = 1, 200 do numbers[i] = i end

local sum = 0
for n = tonumber(io.read()), 1, -1 do
  local list = map(numbers, function(x) return x * x + n end)
  list = filter(list, function(x) return x % 3 ~= 0 end)
  list = map(list, function(x) return x % 1000 end)
  sum = fold(list, sum, function(total, x) return (total * 31 + x) % 1000003 end)
end
print(sum)
