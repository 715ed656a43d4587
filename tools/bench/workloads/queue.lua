-- A queue of 100 numbers. N times, the head leaves and a number made from it joins at the back.
local queue, first, last = {}, 1, 0

local function put(item)
  last = last + 1
  queue[last] = item
end

local function take()
  local item = queue[first]
  queue[first] = nil
  first = first + 1
  return item
end

for i = 1, 100 do put(i) end

local sum = 0
for _ = 1, tonumber(io.read()) do
  sum = (sum + take()) % 65521
  put(sum * 3 + 1)
end
print(sum)
