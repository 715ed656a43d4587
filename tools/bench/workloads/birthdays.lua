-- Draws N random dates, counts them by their day of the year, and prints a checksum of the counts.
local seed = 1
local function random(limit)
  seed = (seed * 75 + 74) % 65537
  return seed % limit
end

local length = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}
local start = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334}
local counts = {}
for day = 1, 365 do counts[day] = 0 end

for _ = 1, tonumber(io.read()) do
  local month = random(12) + 1
  local day = start[month] + random(length[month]) + 1
  counts[day] = counts[day] + 1
end

local sum = 0
for _, count in ipairs(counts) do sum = (sum * 31 + count) % 1000003 end
print(sum)
