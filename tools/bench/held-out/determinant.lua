-- Finds the determinants of N random 6 by 6 matrices, by expanding along the first column.
local unpack = table.unpack or unpack
local seed = 1

local function random()
  seed = seed * 16807 % 2147483647
  return seed % 19 - 9
end

local function det(matrix)
  local size = #matrix
  if size == 1 then return matrix[1][1] end
  local tails = {}
  for i = 1, size do tails[i] = { unpack(matrix[i], 2) } end
  local sum, sign = 0, 1
  for i = 1, size do
    local minor = { unpack(tails) }
    table.remove(minor, i)
    sum = sum + sign * matrix[i][1] * det(minor)
    sign = -sign
  end
  return sum
end

local hash = 0
for _ = 1, tonumber(io.read()) do
  local matrix = {}
  for i = 1, 6 do
    matrix[i] = {}
    for j = 1, 6 do matrix[i][j] = random() end
  end
  hash = (hash * 31 + det(matrix)) % 1000003
end
print(hash)
