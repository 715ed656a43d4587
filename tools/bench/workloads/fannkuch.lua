-- N times, counts the pancake flips for every ordering of six numbers. Prints the total and the most.
local total, most = 0, 0

local function flips(order)
  local stack, count = {}, 0
  for i = 1, #order do stack[i] = order[i] end
  while stack[1] ~= 1 do
    local i, j = 1, stack[1]
    while i < j do
      stack[i], stack[j] = stack[j], stack[i]
      i, j = i + 1, j - 1
    end
    count = count + 1
  end
  return count
end

local function permute(order, from)
  if from > #order then
    local count = flips(order)
    total, most = total + count, math.max(most, count)
    return
  end
  for i = from, #order do
    order[from], order[i] = order[i], order[from]
    permute(order, from + 1)
    order[from], order[i] = order[i], order[from]
  end
end

for _ = 1, tonumber(io.read()) do permute({1, 2, 3, 4, 5, 6}, 1) end
print(total .. " " .. most)
