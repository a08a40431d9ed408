local pcall, error = pcall, error

local function check(amount)
  if amount % 4 == 0 then error({ str = "refused", num = amount % 100 }) end
  return amount % 10
end

local function submit(amount) return check(amount) + 1 end

function run()
  local total = 0
  for i = 0, 99999 do
    local succeeded, result = pcall(submit, i)
    total = total + (succeeded and result or result.num)
  end
  return total
end
