function run()
  local syllables = { "ka", "lo", "mi", "ren", "tu", "vash", "e", "dor", "pi", "sul", "an", "gro", "hy" }
  local counts = {}
  local seed = 1
  for _ = 1, 400000 do
    seed = seed * 16807 % 2147483647
    local word = syllables[seed % 13 + 1] .. syllables[seed % 12 + 1] .. syllables[seed % 11 + 1]
    counts[word] = (counts[word] or 0) + 1
  end
  local total = 0
  for word, count in pairs(counts) do total = total + #word * count * count end
  return total
end
