local floor = math.floor

local Heap = {}
Heap.__index = Heap

function Heap.new(capacity)
  local items = {}
  for i = 1, capacity do items[i] = 0 end
  return setmetatable({ items = items, count = 0 }, Heap)
end

function Heap:push(item)
  local items, at = self.items, self.count + 1
  self.count = at
  while at > 1 do
    local parent = floor(at / 2)
    if items[parent] <= item then break end
    items[at] = items[parent]
    at = parent
  end
  items[at] = item
end

function Heap:pop()
  local items, count = self.items, self.count - 1
  local least, item, at, child = items[1], items[count + 1], 1, 2
  self.count = count
  while child <= count do
    if child < count and items[child + 1] < items[child] then child = child + 1 end
    if item <= items[child] then break end
    items[at] = items[child]
    at = child
    child = 2 * at
  end
  items[at] = item
  return least
end

function run()
  local size, seed, total = 40000, 1, 0
  local heap = Heap.new(size)
  for _ = 1, size do
    seed = seed * 16807 % 2147483647
    heap:push(seed % 100000)
  end
  while heap.count > 0 do total = (total * 31 + heap:pop()) % 1000000007 end
  return total
end
