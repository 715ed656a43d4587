-- Differentiates N random formulas, compiles each result, and adds up its values at 40 points.
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit
end

-- A formula is a digit, the string "x", or {left, right, operator}.
local operators = {"+", "-", "*"}
local function grow(depth)
  if depth == 0 then return random(2) == 1 and "x" or random(9) + 1 end
  local left = grow(depth - 1)
  local right = grow(depth - 1)
  return {left, right, operators[random(3) + 1]}
end

-- These join two formulas, and leave out needless zeros and ones.
local function plus(a, b)
  if b == 0 then return a elseif a == 0 then return b end
  return {a, b, "+"}
end

local function minus(a, b)
  if b == 0 then return a end
  return {a, b, "-"}
end

local function times(a, b)
  if a == 0 or b == 0 then return 0 elseif b == 1 then return a elseif a == 1 then return b end
  return {a, b, "*"}
end

local function derive(formula)
  if type(formula) ~= "table" then return formula == "x" and 1 or 0 end
  local a, b, operator = formula[1], formula[2], formula[3]
  if operator == "+" then return plus(derive(a), derive(b)) end
  if operator == "-" then return minus(derive(a), derive(b)) end
  return plus(times(derive(a), b), times(a, derive(b)))
end

local function compile(formula)
  if type(formula) ~= "table" then return tostring(formula) end
  return "(" .. compile(formula[1]) .. formula[3] .. compile(formula[2]) .. ")"
end

local sum = 0
for _ = 1, tonumber(io.read()) do
  local slope = load("local x = ... return " .. compile(derive(grow(4))))
  for i = 40, 1, -1 do sum = sum + slope(i / 40) end
end
print(math.floor(sum))
