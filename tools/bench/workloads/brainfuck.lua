-- Interprets a Brainfuck "Hello World!" N times, and hashes what it prints.
local byte = string.byte
local code = "++++++++[>++++[>++>+++>+++>+<<<<-]>+>+>->>+[<]<-]>>.>---.+++++++..+++.>>."
  .. "<-.<.+++.------.--------.>>+.>++."
local length = #code

local function match(at, direction)
  local depth = 0
  while true do
    local c = byte(code, at)
    if c == 91 then depth = depth + 1 elseif c == 93 then depth = depth - 1 end
    if depth == 0 then return at end
    at = at + direction
  end
end

local hash = 0
for _ = 1, tonumber(io.read()) do
  local tape, cell, at = { 0, 0, 0, 0, 0, 0, 0, 0 }, 1, 1
  while at <= length do
    local c = byte(code, at)
    if c == 43 then -- +
      tape[cell] = tape[cell] + 1
    elseif c == 45 then -- -
      tape[cell] = tape[cell] - 1
    elseif c == 62 then -- >
      cell = cell + 1
    elseif c == 60 then -- <
      cell = cell - 1
    elseif c == 91 then -- [
      if tape[cell] == 0 then at = match(at, 1) end
    elseif c == 93 then -- ]
      if tape[cell] ~= 0 then at = match(at, -1) end
    elseif c == 46 then -- .
      hash = (hash * 31 + tape[cell]) % 1000003
    end
    at = at + 1
  end
end
print(hash)
