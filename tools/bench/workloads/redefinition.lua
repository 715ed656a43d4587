-- In each of N rounds the function step gets one of three meanings, and is then used directly and through another.
local function triple(x) return x * 3 + 1 end
local function add(x) return x + 7 end
local function double(x) return (x + x % 5) * 2 end

local step
local function twice(x) return step(step(x)) % 65521 end

local value = 1
for i = tonumber(io.read()), 1, -1 do
  local choice = i % 3
  if choice == 0 then step = double elseif choice == 1 then step = triple else step = add end
  value = twice(step(value))
end
print(value)
