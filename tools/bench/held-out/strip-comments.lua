-- Prints 60 lines of made-up C without their comments, N times.
local seed = 1

local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

-- Each state takes a character, adds what is to be kept, and returns the next state.
local code, slash, line, block, star, quoted, escape

function code(c, kept)
  if c == "/" then return slash end
  kept[#kept + 1] = c
  return c == '"' and quoted or code
end

function slash(c, kept)
  if c == "/" then return line end
  if c == "*" then return block end
  kept[#kept + 1] = "/"
  return code(c, kept)
end

function line(c, kept)
  if c ~= "\n" then return line end
  kept[#kept + 1] = c
  return code
end

function block(c) return c == "*" and star or block end

function star(c) return c == "/" and code or c == "*" and star or block end

function quoted(c, kept)
  kept[#kept + 1] = c
  return c == '"' and code or c == "\\" and escape or quoted
end

function escape(c, kept)
  kept[#kept + 1] = c
  return quoted
end

local samples = {
  "mean = total / count; // rounds down",
  "/* Walk the list, *last* item first. */",
  'puts("not /* a comment */ at all");',
  "for (i = 0; i < n; i++) sum += a[i] * b[i];",
  [[path = "a//b \"c\""; /** quoted **/]],
  "return f(x /* width */, y /* height */);",
}
local lines = {}
for i = 1, 60 do lines[i] = samples[random(6) + 1] .. "\n" end
local text = table.concat(lines)

for _ = 1, tonumber(io.read()) do
  local state, kept = code, {}
  for i = 1, #text do state = state(text:sub(i, i), kept) end
  io.write(table.concat(kept))
end
