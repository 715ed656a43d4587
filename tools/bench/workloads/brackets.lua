-- Checks N times that the brackets of a text match, and adds up the depth at which each pair closes.
local rounds = tonumber(io.read())
local text = "(a[b]<c(d)>)"
for _ = 1, 5 do text = "[(<" .. text .. text .. ">)]" end

local closing = {["("] = ")", ["["] = "]", ["<"] = ">"}
local stack, sum = {}, 0
for _ = 1, rounds do
  for i = 1, #text do
    local c = text:sub(i, i)
    if closing[c] then
      stack[#stack + 1] = closing[c]
    elseif c == ")" or c == "]" or c == ">" then
      local depth = #stack
      if stack[depth] == c then sum = sum + depth else io.write("mismatch") end
      stack[depth] = nil
    end
  end
end
print(sum)
