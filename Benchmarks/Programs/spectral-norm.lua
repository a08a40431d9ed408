local function entry(row, column)
  local diagonal = row + column
  return 1.0 / (diagonal * (diagonal + 1) * 0.5 + row + 1)
end

local function multiply(vector, size)
  local product = {}
  for i = 0, size - 1 do
    local sum = 0.0
    for j = 0, size - 1 do sum = sum + entry(i, j) * vector[j + 1] end
    product[i + 1] = sum
  end
  return product
end

local function multiplyTransposed(vector, size)
  local product = {}
  for i = 0, size - 1 do
    local sum = 0.0
    for j = 0, size - 1 do sum = sum + entry(j, i) * vector[j + 1] end
    product[i + 1] = sum
  end
  return product
end

function run()
  local size = 170
  local u, v = {}, nil
  for i = 1, size do u[i] = 1.0 end
  for _ = 1, 10 do
    v = multiplyTransposed(multiply(u, size), size)
    u = multiplyTransposed(multiply(v, size), size)
  end
  local uv, vv = 0.0, 0.0
  for i = 1, size do
    uv = uv + u[i] * v[i]
    vv = vv + v[i] * v[i]
  end
  return math.floor(math.sqrt(uv / vv) * 1000000000.0 + 0.5)
end
