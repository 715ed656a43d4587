-- A bytecode machine with a table of handlers counts the Collatz steps from 27, N times.
local stack, top = {}, 0
local variables, pc, running

local function push(item)
  top = top + 1
  stack[top] = item
end

local function pop()
  top = top - 1
  return stack[top + 1]
end

local PUSH, LOAD, STORE, ADD, MUL, DIV, MOD, SUB, JUMP, JZ, HALT = 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11

local handlers = {
  push,
  function(slot) push(variables[slot]) end,
  function(slot) variables[slot] = pop() end,
  function() local b = pop(); stack[top] = stack[top] + b end,
  function() local b = pop(); stack[top] = stack[top] * b end,
  function() local b = pop(); stack[top] = stack[top] / b end,
  function() local b = pop(); stack[top] = stack[top] % b end,
  function() local b = pop(); stack[top] = stack[top] - b end,
  function(target) pc = target end,
  function(target) if pop() == 0 then pc = target end end,
  function() running = false end,
}

local code = {
  { LOAD, 1 }, { PUSH, 1 }, { SUB }, { JZ, 25 },                                       -- 1: stop at 1
  { LOAD, 2 }, { PUSH, 1 }, { ADD }, { STORE, 2 },                                     -- 5: count a step
  { LOAD, 1 }, { PUSH, 2 }, { MOD }, { JZ, 20 },                                       -- 9: test for even
  { LOAD, 1 }, { PUSH, 3 }, { MUL }, { PUSH, 1 }, { ADD }, { STORE, 1 }, { JUMP, 1 },  -- 13: triple and add 1
  { LOAD, 1 }, { PUSH, 2 }, { DIV }, { STORE, 1 }, { JUMP, 1 },                        -- 20: halve
  { HALT },                                                                            -- 25
}

local function run(initial)
  variables, pc, running = initial, 1, true
  while running do
    local instruction = code[pc]
    pc = pc + 1
    handlers[instruction[1]](instruction[2])
  end
  return variables
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  sum = (sum * 31 + run({ 27, 0 })[2]) % 1000003
end
print(sum)
