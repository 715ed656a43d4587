-- Floods N random 20 by 20 mazes breadth first from the middle, and adds up the distances to all cells reached.
local seed = 1
local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local function edge(c) return c == 0 or c == 21 end

local function build()
  local open = {}
  for y = 0, 21 do
    open[y] = {}
    for x = 0, 21 do
      open[y][x] = not (edge(x) or edge(y)) and random() % 4 ~= 0
    end
  end
  return open
end

local function flood(open)
  local queue, head, sum = {{10, 10, 0}}, 1, 0
  local function reach(x, y, distance)
    if open[y][x] then
      open[y][x] = false
      queue[#queue + 1] = {x, y, distance}
    end
  end
  open[10][10] = false
  while queue[head] do
    local cell = queue[head]
    local x, y, distance = cell[1], cell[2], cell[3]
    head = head + 1
    sum = sum + distance
    reach(x + 1, y, distance + 1)
    reach(x - 1, y, distance + 1)
    reach(x, y + 1, distance + 1)
    reach(x, y - 1, distance + 1)
  end
  return sum
end

local sum = 0
for _ = 1, tonumber(io.read()) do sum = sum + flood(build()) end
print(sum)
