local sqrt, floor = math.sqrt, math.floor

local function newBody(x, y, z, vx, vy, vz, mass)
  return { x = x, y = y, z = z, vx = vx, vy = vy, vz = vz, mass = mass }
end

local function advance(bodies, dt)
  local count = #bodies
  for i = 1, count do
    local a = bodies[i]
    for j = i + 1, count do
      local b = bodies[j]
      local dx, dy, dz = a.x - b.x, a.y - b.y, a.z - b.z
      local squared = dx * dx + dy * dy + dz * dz
      local pull = dt / (squared * sqrt(squared))
      local onA, onB = b.mass * pull, a.mass * pull
      a.vx = a.vx - dx * onA; a.vy = a.vy - dy * onA; a.vz = a.vz - dz * onA
      b.vx = b.vx + dx * onB; b.vy = b.vy + dy * onB; b.vz = b.vz + dz * onB
    end
  end
  for i = 1, count do
    local body = bodies[i]
    body.x = body.x + dt * body.vx; body.y = body.y + dt * body.vy; body.z = body.z + dt * body.vz
  end
end

function run()
  local bodies = {
    newBody(0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 40.0),
    newBody(5.0, 0.0, 0.1, 0.0, 2.8, 0.0, 0.04),
    newBody(0.0, 9.0, -0.3, -2.1, 0.0, 0.02, 0.01),
    newBody(-19.0, 0.0, 0.2, 0.0, -1.45, 0.01, 0.002),
    newBody(0.0, -30.0, 0.5, 1.15, 0.0, -0.01, 0.002),
  }
  for _ = 1, 20000 do advance(bodies, 0.01) end
  local spread = 0.0
  for _, body in ipairs(bodies) do
    spread = spread + (body.x * body.x + body.y * body.y + body.z * body.z)
  end
  return floor(spread * 1000.0 + 0.5)
end
