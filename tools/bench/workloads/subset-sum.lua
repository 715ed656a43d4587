-- For N targets, backtracks until some of 12 weights add up to the target. Prints the hits and the calls made.
local weights = {267, 193, 151, 128, 97, 83, 61, 44, 37, 29, 18, 11}
local hits, calls = 0, 0

local function try(i, target)
  calls = calls + 1
  if target == 0 then return true end
  if target < 0 or i > #weights then return false end
  return try(i + 1, target - weights[i]) or try(i + 1, target)
end

for n = tonumber(io.read()), 1, -1 do
  if try(1, n * 37 % 1000 + 1) then hits = hits + 1 end
end
print(hits .. " " .. calls)
