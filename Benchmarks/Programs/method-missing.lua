-- The calls use a dot, because Lua-CSharp 0.5.6 loses self when __index is a function.
local Ledger = {}

function Ledger.__index(self, account)
  return function(amount)
    local balances = self.balances
    balances[account] = balances[account] + amount
    return balances[account]
  end
end

function run()
  local ledger = setmetatable({ balances = { food = 0, rent = 0, travel = 0 } }, Ledger)
  local total = 0
  for i = 0, 99999 do
    total = total + ledger.food(i % 5) + ledger.rent(2) - ledger.travel(1)
  end
  return total
end
