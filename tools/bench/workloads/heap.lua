-- Pushes 500 pseudo-random numbers on a binary heap and pops them all, N times.
local floor = math.floor
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local heap, size = {}, 0

local function push(item)
  size = size + 1
  heap[size] = item
  local i = size
  while i > 1 do
    local parent = floor(i / 2)
    if heap[i] >= heap[parent] then break end
    heap[i], heap[parent] = heap[parent], heap[i]
    i = parent
  end
end

local function pop()
  local top = heap[1]
  heap[1] = heap[size]
  heap[size] = nil
  size = size - 1
  local i = 1
  while i * 2 <= size do
    local child = i * 2
    if child < size and heap[child + 1] < heap[child] then child = child + 1 end
    if heap[child] >= heap[i] then break end
    heap[i], heap[child] = heap[child], heap[i]
    i = child
  end
  return top
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  for _ = 1, 500 do push(random()) end
  while size > 0 do sum = (sum * 31 + pop()) % 1000003 end
end
print(sum)
