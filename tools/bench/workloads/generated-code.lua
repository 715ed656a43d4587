-- N times: writes a new formula of six pseudo-random steps as code, and runs it four times.
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local function formula()
  local code = "x"
  for _ = 1, 6 do
    local operand = random() % 1000 + 1
    local choice = seed % 3
    if choice == 0 then
      code = "(" .. code .. "*" .. operand .. ")%65521"
    elseif choice == 1 then
      code = "(" .. code .. "+" .. operand .. ")%65521"
    else
      code = "(" .. operand .. "-" .. code .. ")%65521"
    end
  end
  return "local x=... return " .. code
end

local value = 1
for _ = 1, tonumber(io.read()) do
  local run = load(formula())
  value = run(run(run(run(value))))
end
print(value)
