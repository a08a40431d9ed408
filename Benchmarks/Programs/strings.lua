local byte, sub, concat, tonumber = string.byte, string.sub, table.concat, tonumber
local COMMA, SEMICOLON = byte(","), byte(";")

local function build(records)
  local pieces = {}
  for i = 0, records - 1 do pieces[i + 1] = "item" .. i .. "," .. i * 7 % 1000 .. ";" end
  return concat(pieces)
end

local function scan(text)
  local total, start = 0, 1
  for i = 1, #text do
    local character = byte(text, i)
    if character == COMMA then
      total = total + i - start
      start = i + 1
    elseif character == SEMICOLON then
      total = total + tonumber(sub(text, start, i - 1))
      start = i + 1
    end
  end
  return total
end

function run()
  local total = 0
  for round = 0, 11 do total = total + scan(build(5000 + round)) end
  return total
end
