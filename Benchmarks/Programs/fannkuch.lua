local function countFlips(order, stack)
  for i = 1, #order do stack[i] = order[i] end
  local flips = 0
  while stack[1] ~= 1 do
    local low, high = 1, stack[1]
    while low < high do
      stack[low], stack[high] = stack[high], stack[low]
      low = low + 1
      high = high - 1
    end
    flips = flips + 1
  end
  return flips
end

function run()
  local size = 8
  local order, swaps, stack = {}, {}, {}
  for i = 1, size do
    order[i] = i
    swaps[i] = 1
  end
  local total, most, level = 0, 0, 2
  while level <= size do
    if swaps[level] < level then
      local other = level % 2 == 1 and 1 or swaps[level]
      order[other], order[level] = order[level], order[other]
      local flips = countFlips(order, stack)
      total = total + flips
      if flips > most then most = flips end
      swaps[level] = swaps[level] + 1
      level = 2
    else
      swaps[level] = 1
      level = level + 1
    end
  end
  return total * 100 + most
end
