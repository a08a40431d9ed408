-- Lua has patterns in place of regular expressions. These three mean the same in both.
local match, find, gsub = string.match, string.find, string.gsub

function run()
  local lines = {}
  for i = 0, 199 do
    lines[i + 1] = "2024-" .. i % 12 + 1 .. "-" .. i % 28 + 1 .. " user" .. i .. "@host" .. i % 9
      .. ".example GET /page/" .. i * 37 .. " status=" .. (i % 10 == 0 and 503 or 200)
  end
  local total = 0
  for _ = 1, 100 do
    for i = 1, #lines do
      local line = lines[i]
      local user, host = match(line, "([a-z0-9]+)@([a-z0-9]+)%.example")
      total = total + #user + #host
      if find(line, "status=5[0-9][0-9]") then total = total + 1000 end
      total = total + #(gsub(line, "[0-9]+", "#"))
    end
  end
  return total
end
