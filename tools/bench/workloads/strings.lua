-- N times: joins 40 words into a line, applies ROT13, reverses it, then counts its words and hashes it.
local byte, char, concat = string.byte, string.char, table.concat
local words = { "the", "quick", "brown", "fox", "jumps", "over", "a", "lazy", "dog", "again", "today" }
local seed, count, hash = 1, 0, 0

local function line()
  local parts = {}
  for i = 1, 40 do
    seed = (seed * 75 + 74) % 65537
    parts[i] = words[seed % 11 + 1]
  end
  return concat(parts, " ") .. " "
end

local function rot13(text)
  local out = {}
  for i = 1, #text do
    local c = byte(text, i)
    if c ~= 32 then c = (c - 97 + 13) % 26 + 97 end
    out[i] = char(c)
  end
  return concat(out)
end

local function scan(text)
  local inside = false
  for i = 1, #text do
    local c = byte(text, i)
    if c == 32 then
      inside = false
    elseif not inside then
      count = count + 1
      inside = true
    end
    hash = (hash * 31 + c) % 1000003
  end
end

for _ = 1, tonumber(io.read()) do
  scan(rot13(line()):reverse())
end
print(count .. " " .. hash)
