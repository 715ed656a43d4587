-- Plays N games of the card game War, of at most 500 turns. Prints each side's wins, and the turns.
local insert, remove = table.insert, table.remove
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

-- The top of a pile is the end of its table.
local function deal()
  local deck, first, second = {}, {}, {}
  for i = 52, 1, -1 do insert(deck, i % 13) end
  for i = 52, 1, -1 do insert(deck, 1, remove(deck, 52 - random(i))) end
  for i = 1, 26 do first[i], second[i] = deck[i], deck[26 + i] end
  return first, second
end

local function collect(hand, pot)
  while #pot > 0 do insert(hand, 1, remove(pot)) end
end

-- A tie leaves the cards in the pot.
local function turn(first, second, pot)
  local u, v = remove(first), remove(second)
  insert(pot, math.min(u, v))
  insert(pot, math.max(u, v))
  if u ~= v then collect(u > v and first or second, pot) end
end

local a, b, turns = 0, 0, 0
for _ = 1, tonumber(io.read()) do
  local first, second = deal()
  local pot = {}
  for _ = 1, 500 do
    turn(first, second, pot)
    turns = turns + 1
    if #second == 0 then a = a + 1 break end
    if #first == 0 then b = b + 1 break end
  end
end
print(a .. " " .. b .. " " .. turns)
