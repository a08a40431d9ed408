function countFlips(order) {
  const stack = order.slice();
  let flips = 0;
  while (stack[0] !== 0) {
    for (let low = 0, high = stack[0]; low < high; low++, high--) {
      const held = stack[low];
      stack[low] = stack[high];
      stack[high] = held;
    }
    flips++;
  }
  return flips;
}

function run() {
  const size = 8;
  const order = Array.from({ length: size }, (_, i) => i), swaps = new Array(size).fill(0);
  let total = 0, most = 0, level = 1;
  while (level < size) {
    if (swaps[level] < level) {
      const other = level % 2 === 0 ? 0 : swaps[level];
      const held = order[other];
      order[other] = order[level];
      order[level] = held;
      const flips = countFlips(order);
      total += flips;
      if (flips > most) most = flips;
      swaps[level]++;
      level = 1;
    } else {
      swaps[level++] = 0;
    }
  }
  return total * 100 + most;
}
