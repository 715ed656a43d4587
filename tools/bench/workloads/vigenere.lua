-- Enciphers the small letters of a text with a running Vigenere key, N times over.
local key, position = "lemontrees", 0
local a = string.byte("a")

local function shift(letter)
  position = position % #key + 1
  local by = key:byte(position) - a
  return string.char((letter:byte() - a + by) % 26 + a)
end

local text = "It was the best of times, it was the worst of times, it was the age of wisdom, " ..
  "it was the age of foolishness, it was the epoch of belief."
for _ = 1, tonumber(io.read()) do
  text = text:gsub("[a-z]", shift)
end
print(text)
