-- Counts the games of noughts and crosses that can follow three opening moves, N times.
local lines = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {1, 4, 7}, {2, 5, 8}, {3, 6, 9}, {1, 5, 9}, {3, 5, 7}}

local function is_over(board)
  local wins, marks = 0, 0
  for _, line in ipairs(lines) do
    local sum = board[line[1]] + board[line[2]] + board[line[3]]
    if sum * sum == 9 then wins = wins + 1 end
  end
  for _, mark in ipairs(board) do marks = marks + mark * mark end
  return wins > 0 or marks == 9
end

local games = 0
local function play(board, mark)
  if is_over(board) then
    games = games + 1
    return
  end
  for cell = 1, 9 do
    if board[cell] == 0 then
      board[cell] = mark
      play(board, -mark)
      board[cell] = 0
    end
  end
end

for _ = 1, tonumber(io.read()) do play({1, 0, 0, 0, -1, 0, 0, 0, 1}, -1) end
print(games)
