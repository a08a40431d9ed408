local function class(parent)
  local methods = {}
  for name, method in pairs(parent or {}) do methods[name] = method end
  methods.__index = methods
  return methods
end

local Shape = class()
function Shape:new(size) return setmetatable({ size = size, visits = 0 }, self) end
function Shape:area() return 0 end
function Shape:visit()
  self.visits = self.visits + 1
  return self:area()
end

local Square = class(Shape)
function Square:area() return self.size * self.size end

local Strip = class(Shape)
function Strip:new(size, length)
  local strip = Shape.new(self, size)
  strip.length = length
  return strip
end
function Strip:area() return self.size * self.length end

local Border = class(Shape)
function Border:area() return 4 * self.size - 4 end

local Cube = class(Square)
function Cube:area() return 6 * Square.area(self) end

function run()
  local shapes = {}
  for size = 1, 25 do
    shapes[#shapes + 1] = Square:new(size)
    shapes[#shapes + 1] = Strip:new(size, 7)
    shapes[#shapes + 1] = Border:new(size)
    shapes[#shapes + 1] = Cube:new(size)
  end
  local total, count = 0, #shapes
  for _ = 1, 5000 do
    for i = 1, count do
      local shape = shapes[i]
      total = total + shape:visit() + shape.visits
    end
  end
  return total
end
