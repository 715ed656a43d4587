-- Merge sort of 200 pseudo-random numbers, N times.
local floor = math.floor
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local function merge(left, right)
  local out, i, j, k = {}, 1, 1, 1
  local left_size, right_size = #left, #right
  while i <= left_size and j <= right_size do
    if right[j] < left[i] then
      out[k] = right[j]
      j = j + 1
    else
      out[k] = left[i]
      i = i + 1
    end
    k = k + 1
  end
  for rest = i, left_size do out[k] = left[rest]; k = k + 1 end
  for rest = j, right_size do out[k] = right[rest]; k = k + 1 end
  return out
end

local function sort(list, first, length)
  if length < 2 then return { list[first] } end
  local half = floor(length / 2)
  return merge(sort(list, first, half), sort(list, first + half, length - half))
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  local list = {}
  for i = 1, 200 do list[i] = random() end
  list = sort(list, 1, 200)
  for i = 1, #list do sum = (sum * 31 + list[i]) % 1000003 end
end
print(sum)
