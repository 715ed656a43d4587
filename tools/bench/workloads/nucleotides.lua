-- Counts the runs of four bases in a random strand of N bases, and prints every count.
local seed = 42

local function base()
  seed = (seed * 3877 + 29573) % 139968
  local i = math.floor(seed * 10 / 139968) + 1
  return ("AAACCGGTTT"):sub(i, i)
end

local counts, window = {}, "AAAA"
for _ = 1, tonumber(io.read()) do
  window = window:sub(2) .. base()
  counts[window] = (counts[window] or 0) + 1
end

local function report(prefix)
  if #prefix == 4 then
    print(prefix .. " " .. (counts[prefix] or 0))
  else
    for letter in ("ACGT"):gmatch(".") do report(prefix .. letter) end
  end
end
report("")
