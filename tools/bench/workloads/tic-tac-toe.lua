-- Solves N random two-move openings of tic-tac-toe by negamax. Prints the wins and the positions seen.
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

-- For each cell, the pairs of cells that make a line with it.
local lines = {
  {{2, 3}, {4, 7}, {5, 9}}, {{1, 3}, {5, 8}}, {{1, 2}, {6, 9}, {5, 7}},
  {{5, 6}, {1, 7}}, {{4, 6}, {2, 8}, {1, 9}, {3, 7}}, {{4, 5}, {3, 9}},
  {{8, 9}, {1, 4}, {3, 5}}, {{7, 9}, {2, 5}}, {{7, 8}, {3, 6}, {1, 5}},
}

local function wins(board, cell, player)
  for _, pair in ipairs(lines[cell]) do
    if board[pair[1]] + board[pair[2]] == player * 2 then return true end
  end
  return false
end

local seen = 0
local function search(board, player, free)
  local best = -1
  for cell = 1, 9 do
    if board[cell] == 0 then
      seen = seen + 1
      board[cell] = player
      local score = 0
      if wins(board, cell, player) then
        score = 1
      elseif free > 1 then
        score = -search(board, -player, free - 1)
      end
      if score > best then best = score end
      board[cell] = 0
    end
  end
  return best
end

local won = 0
for _ = 1, tonumber(io.read()) do
  local board = {0, 0, 0, 0, 0, 0, 0, 0, 0}
  local first = random(9)
  board[first + 1] = 1
  board[(first + random(8) + 1) % 9 + 1] = -1
  if search(board, 1, 7) == 1 then won = won + 1 end
end
print(won .. " " .. seen)
