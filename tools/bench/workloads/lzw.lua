-- Compresses N random DNA strings of 1000 letters with LZW. Prints the number of codes and their checksum.
local seed, hash, count = 1, 0, 0

local function dna()
  local letters = {}
  for i = 1, 1000 do
    seed = (seed * 75 + 74) % 65537
    local at = seed % 8 + 1
    letters[i] = ("AAACCGTT"):sub(at, at)
  end
  return table.concat(letters)
end

local function emit(code)
  hash = (hash * 31 + code) % 65521
  count = count + 1
end

local function compress(text)
  local codes, size, word = {A = 1, C = 2, G = 3, T = 4}, 4, ""
  for letter in text:gmatch(".") do
    local longer = word .. letter
    if codes[longer] then
      word = longer
    else
      size = size + 1
      codes[longer] = size
      emit(codes[word])
      word = letter
    end
  end
  emit(codes[word])
end

for _ = 1, tonumber(io.read()) do compress(dna()) end
print(count .. " " .. hash)
