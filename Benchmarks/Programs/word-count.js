function run() {
  const syllables = ["ka", "lo", "mi", "ren", "tu", "vash", "e", "dor", "pi", "sul", "an", "gro", "hy"];
  const counts = new Map();
  let seed = 1;
  for (let i = 0; i < 400000; i++) {
    seed = seed * 16807 % 2147483647;
    const word = syllables[seed % 13] + syllables[seed % 12] + syllables[seed % 11];
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  let total = 0;
  for (const [word, count] of counts) total += word.length * count * count;
  return total;
}
