-- Prints N made-up surnames, each with its Soundex code.
local seed = 1

local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

-- A 0 parts two equal digits, and a dash does not.
local groups = { aeiouy = "0", bfpv = "1", cgjkqsxz = "2", dt = "3", l = "4", mn = "5", r = "6", hw = "-" }
local digits = {}
for letters, digit in pairs(groups) do
  for letter in letters:gmatch(".") do digits[letter] = digit end
end

local syllables = {
  "ash", "craft", "ro", "bert", "tym", "czak", "pfis", "ter", "hon", "ey", "man", "will", "son", "lee", "dg", "vau",
}

local function surname()
  local name = ""
  for _ = 1, random(3) + 2 do name = name .. syllables[random(16) + 1] end
  return name
end

local function soundex(name)
  local first = name:sub(1, 1)
  local code, last = first:upper(), digits[first]
  for i = 2, #name do
    local digit = digits[name:sub(i, i)]
    if digit ~= "-" then
      if digit ~= last and digit ~= "0" then code = code .. digit end
      last = digit
    end
  end
  return (code .. "000"):sub(1, 4)
end

for _ = 1, tonumber(io.read()) do
  local name = surname()
  io.write(name, " ", soundex(name), "\n")
end
