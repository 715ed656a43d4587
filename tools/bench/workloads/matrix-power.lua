-- Multiplies an 8 by 8 matrix by another N times, modulo 10007, and prints it.
local size, seed = 8, 1

local function fill()
  local lists = {}
  for i = 1, size do
    lists[i] = {}
    for j = 1, size do
      seed = (seed * 75 + 74) % 65537
      lists[i][j] = seed % 100
    end
  end
  return lists
end

local function times(rows, columns)
  local product = {}
  for i = 1, size do
    local row, out = rows[i], {}
    for j = 1, size do
      local column, sum = columns[j], 0
      for k = 1, size do sum = sum + row[k] * column[k] end
      out[j] = sum % 10007
    end
    product[i] = out
  end
  return product
end

local columns = fill()
local matrix = fill()
for _ = 1, tonumber(io.read()) do matrix = times(matrix, columns) end
for _, row in ipairs(matrix) do print("[" .. table.concat(row, " ") .. "]") end
