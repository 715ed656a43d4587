-- Fibonacci numbers and Ackermann's function by plain recursion, N times.
local function fib(n)
  if n < 2 then return n end
  return fib(n - 1) + fib(n - 2)
end

local function ack(m, n)
  if m == 0 then return n + 1 end
  if n == 0 then return ack(m - 1, 1) end
  return ack(m - 1, ack(m, n - 1))
end

local sum = 0
for i = tonumber(io.read()), 1, -1 do
  sum = (sum + fib(i % 4 + 14) + ack(2, 9)) % 1000003
end
print(sum)
