-- A score that takes N pseudo-random turns. Nothing divides, so Lua 5.4 can stay with its integers.
local seed, score = 1, 0
for _ = 1, tonumber(io.read()) do
  seed = (seed * 75 + 74) % 65537
  if seed % 2 ~= 0 then
    if seed % 3 ~= 0 then score = score + seed % 7 else score = score * 3 + 1 end
  elseif seed % 5 ~= 0 then
    if seed % 4 ~= 0 then score = score + 2 else score = score - 11 end
  else
    score = -score
  end
  if score < 0 then score = -score + 1 end
  if score > 5000 then score = score % 997 end
end
print(score .. " " .. seed)
