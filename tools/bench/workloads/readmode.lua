-- A reader adds up the numbers in a table that ends at >, each weighted by its column. It reads 64 rows N times.
local byte = string.byte
local total, number, column

local function open()
  total, number, column = 0, 0, 1
end

local function read(c)
  if c == 44 then -- comma
    total, number, column = total + number * column, 0, column + 1
  elseif c == 10 then -- newline
    total, number, column = total + number * column, 0, 1
  elseif c == 62 then -- >
    return true
  elseif c ~= 32 then
    number = number * 10 + c - 48
  end
end

local function close()
  return total + number * column
end

local function feed(text)
  open()
  for i = 1, #text do
    if read(byte(text, i)) then return close() end
  end
end

local text = ("1024, 77, 31337, 5, 860\n12, 4096, 9, 271828, 33\n"):rep(32) .. "42>"
local sum = 0
for _ = 1, tonumber(io.read()) do
  sum = (sum * 3 + feed(text)) % 1000003
end
print(sum)
