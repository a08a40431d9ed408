local function makeCounter(step)
  local count = 0
  return function()
    count = count + step
    return count
  end
end

local function upTo(limit, block)
  for i = 0, limit - 1 do block(i) end
end

local function each(values, block)
  for i = 1, #values do block(values[i]) end
end

function run()
  local values = {}
  upTo(20, function(i) values[#values + 1] = i * i end)
  local total = 0
  for round = 0, 19999 do
    local counter = makeCounter(round % 7)
    upTo(20, function(i) total = total + counter() + i end)
    each(values, function(value) total = total + value end)
  end
  return total
end
