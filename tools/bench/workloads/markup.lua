-- Turns a letter in a light markup into HTML for N order numbers, and prints a checksum.
local function hash(sum, text)
  for i = 1, #text do sum = (sum * 31 + text:byte(i)) % 1000003 end
  return sum
end

local entities = {["<"] = "&lt;", [">"] = "&gt;", ["&"] = "&amp;", ["\n"] = "<br>"}
local tags = {["*"] = "b", ["_"] = "i", ["`"] = "code"}

local function render(source, order)
  local out, open, quoted = {}, {}, false
  for c in source:gmatch(".") do
    local tag = tags[c]
    if quoted then
      out[#out + 1], quoted = c, false
    elseif c == "\\" then
      quoted = true
    elseif c == "@" then
      out[#out + 1] = tostring(order)
    elseif tag and (tag == "code" or not open.code) then
      out[#out + 1] = (open[tag] and "</" or "<") .. tag .. ">"
      open[tag] = not open[tag]
    else
      out[#out + 1] = entities[c] or c
    end
  end
  return table.concat(out)
end

local letter = [[
*Order @* has left our _north_ warehouse, and should reach you in < 3 days.
Quote `order_id=@&full=1` when you write to Pack & Post, _not_ the *invoice number*.
Parcels of > 20 kg travel *by road, and _only_ on weekdays*. Prices marked \* include tax.
To follow yours, type `track <@>` or write to help\@example.org.]]

local sum = 0
for order = tonumber(io.read()), 1, -1 do sum = hash(sum, render(letter, order)) end
print(sum)
