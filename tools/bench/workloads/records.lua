-- Eight bodies in a plane attract each other for N steps, with a force that falls as 1/r.
local dt = 1 / 100
local seed = 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local function unit() return random() / 65537 end

local bodies = {}
for i = 1, 8 do
  local body = {}
  body.x = unit() * 10
  body.y = unit() * 10
  body.vx = unit() - 0.5
  body.vy = unit() - 0.5
  body.mass = unit() + 1
  bodies[i] = body
end

local function accelerate(body)
  local x, y, vx, vy = body.x, body.y, body.vx, body.vy
  for i = 1, #bodies do
    local other = bodies[i]
    local dx, dy = other.x - x, other.y - y
    local pull = other.mass * dt / (dx * dx + dy * dy + 0.25)
    vx = vx + dx * pull
    vy = vy + dy * pull
  end
  body.vx, body.vy = vx, vy
end

local function move(body)
  body.x = body.x + body.vx * dt
  body.y = body.y + body.vy * dt
end

for _ = 1, tonumber(io.read()) do
  for i = 1, #bodies do accelerate(bodies[i]) end
  for i = 1, #bodies do move(bodies[i]) end
end

local sum = 0
for _, body in ipairs(bodies) do sum = sum + body.x * body.x + body.y * body.y end
print(string.format("%.0f", math.floor(sum * 1000)))
