-- Integrates 1 / (1 + k x x) from -1 to 2 by adaptive Simpson's rule, for k from N down to 1.
local abs = math.abs

local function rule(width, left, middle, right)
  return width * (left + (right + middle * 4)) / 6
end

local function refine(f, a, b, left, middle, right, estimate, tolerance)
  local m = (a + b) / 2
  local p, q = f((a + m) / 2), f((m + b) / 2)
  local u, v = rule(m - a, left, p, middle), rule(b - m, middle, q, right)
  if abs(u + v - estimate) <= tolerance * 15 then return u + v end
  return refine(f, a, m, left, p, middle, u, tolerance / 2)
    + refine(f, m, b, middle, q, right, v, tolerance / 2)
end

local sum = 0
for k = tonumber(io.read()), 1, -1 do
  local function f(x) return 1 / (x * x * k + 1) end
  local left, middle, right = f(-1), f(0.5), f(2)
  sum = sum + refine(f, -1, 2, left, middle, right, rule(3, left, middle, right), 1e-9)
end
print(math.floor(sum * 1000000))
