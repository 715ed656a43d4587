-- Sums 1000 terms of Van Eck's sequence from each of N starts, with a table of when each was last seen.
local sum = 0
for start = tonumber(io.read()), 1, -1 do
  local seen, term = {}, start % 100
  for i = 1, 1000 do
    sum = sum + term
    local last = seen[term]
    seen[term] = i
    term = last and i - last or 0
  end
end
print(sum)
