local function makeMatrix(size, seed)
  local rows = {}
  for i = 0, size - 1 do
    local row = {}
    for j = 0, size - 1 do row[j + 1] = (i * seed + j) % 17 * 0.25 end
    rows[i + 1] = row
  end
  return rows
end

local function multiply(a, b, size)
  local product = {}
  for i = 1, size do
    local left, row = a[i], {}
    for j = 1, size do
      local sum = 0.0
      for k = 1, size do sum = sum + left[k] * b[k][j] end
      row[j] = sum
    end
    product[i] = row
  end
  return product
end

function run()
  local size = 160
  local product = multiply(makeMatrix(size, 3), makeMatrix(size, 5), size)
  local trace = 0.0
  for i = 1, size do trace = trace + product[i][i] end
  return math.floor(trace * 16.0 + 0.5)
end
