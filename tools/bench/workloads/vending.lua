-- Runs a vending machine through N random events. Prints the sales, coins returned and presses refused.
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

local price, credit, stock = 65, 0, 8
local sales, coins, refused = 0, 0, 0

-- Pays out as many as the credit allows.
local function pay(coin)
  while coin <= credit do credit, coins = credit - coin, coins + 1 end
end

local function change()
  pay(25)
  pay(10)
  pay(5)
end

local function refuse() refused = refused + 1 end
local function fill() stock = 8 end

-- A state is a table of handlers.
local waiting = {select = refuse, cancel = change, service = fill}
local ready = {service = fill}
local empty = {select = refuse}
local state = waiting

function waiting.coin(value)
  credit = credit + value
  if credit >= price then state = ready end
end

function ready.coin(value) credit = credit + value end

function ready.select()
  sales, credit, stock = sales + 1, credit - price, stock - 1
  change()
  state = stock > 0 and waiting or empty
end

function ready.cancel()
  change()
  state = waiting
end

function empty.coin() coins = coins + 1 end
function empty.cancel() end

function empty.service()
  fill()
  state = waiting
end

local values = {5, 10, 25, 25}
for _ = 1, tonumber(io.read()) do
  local event = random(100)
  if event <= 69 then
    state.coin(values[event % 4 + 1])
  elseif event <= 94 then
    state.select()
  elseif event == 99 then
    state.service()
  else
    state.cancel()
  end
end
print(sales .. " " .. coins .. " " .. refused)
