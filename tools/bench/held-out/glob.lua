-- Matches N made-up file names against six wildcard patterns, by backtracking.
local seed = 1

local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local letters = { "a", "b", "c", ".", "/" }

local function random_name()
  local parts = {}
  for i = 1, random(10) + 6 do parts[i] = letters[random(5) + 1] end
  return table.concat(parts)
end

local STAR, ANY = ("*?"):byte(1, 2)

local function match(pattern, i, text, j)
  if i > #pattern then return j > #text end
  local c = pattern:byte(i)
  if c == STAR then
    for k = j, #text + 1 do
      if match(pattern, i + 1, text, k) then return true end
    end
    return false
  end
  return j <= #text and (c == ANY or c == text:byte(j)) and match(pattern, i + 1, text, j + 1)
end

local patterns = { "*.c", "a*b*c", "*/*.?", "??c*", "*ab*ba*", "*a?c*/*" }
local count, hash = 0, 0
for _ = 1, tonumber(io.read()) do
  local name = random_name()
  for _, pattern in ipairs(patterns) do
    local hit = match(pattern, 1, name, 1) and 1 or 0
    count = count + hit
    hash = (hash * 3 + hit) % 1000003
  end
end
print(count .. " " .. hash)
