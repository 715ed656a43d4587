-- For each square of the first row, finds the first way to place eight queens, N times.
local queens = {}

local function safe(row, column)
  for distance = 1, row - 1 do
    local offset = queens[row - distance] - column
    if offset == 0 or offset == distance or -offset == distance then return false end
  end
  return true
end

local function place(row)
  if row > 8 then return true end
  for column = 0, 7 do
    if safe(row, column) then
      queens[row] = column
      if place(row + 1) then return true end
    end
  end
  return false
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  for first = 0, 7 do
    queens[1] = first
    place(2)
    for row = 8, 1, -1 do sum = (sum * 31 + queens[row]) % 1000003 end
  end
end
print(sum)
