-- Sets a text of 300 made-up words flush to both margins, at N widths, and prints a checksum.
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local function hash(sum, text)
  for i = 1, #text do sum = (sum * 31 + text:byte(i)) % 1000003 end
  return sum
end

local text = {}
for i = 1, 300 do
  local letters = {}
  for j = 1, random(9) + 1 do letters[j] = string.char(97 + random(26)) end
  text[i] = table.concat(letters)
end

-- Shares the spaces among the gaps.
local function flush(page, line, spaces)
  page[#page + 1] = line[1]
  for i = 2, #line do
    local gap = math.floor(spaces / (#line - i + 1))
    spaces = spaces - gap
    page[#page + 1] = string.rep(" ", gap)
    page[#page + 1] = line[i]
  end
  page[#page + 1] = "\n"
end

local function justify(words, width)
  local page, line, letters = {}, {}, 0
  for _, word in ipairs(words) do
    if letters + #line + #word > width then
      flush(page, line, width - letters)
      line, letters = {}, 0
    end
    line[#line + 1] = word
    letters = letters + #word
  end
  flush(page, line, #line - 1)
  return table.concat(page)
end

local sum = 0
for n = tonumber(io.read()), 1, -1 do
  sum = hash(sum, justify(text, n % 50 + 30))
end
print(sum)
