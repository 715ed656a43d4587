-- Shuffles 104 cards and finds their longest rising subsequence by binary search, N times.
local floor = math.floor
local seed = 42

local function random(limit)
  seed = seed * 48271 % 2147483647
  return seed % limit + 1
end

local function shuffle(cards)
  for i = #cards, 2, -1 do
    local j = random(i)
    cards[i], cards[j] = cards[j], cards[i]
  end
end

local function deal(cards)
  local tops = {}
  for _, card in ipairs(cards) do
    local low, high = 1, #tops + 1
    while low < high do
      local middle = floor((low + high) / 2)
      if tops[middle] < card then low = middle + 1 else high = middle end
    end
    tops[low] = card
  end
  return #tops
end

local cards, total = {}, 0
for i = 1, 104 do cards[i] = i end
for _ = 1, tonumber(io.read()) do
  shuffle(cards)
  total = total + deal(cards)
end
print(total)
