class Heap {
  constructor(capacity) {
    this.items = new Array(capacity).fill(0);
    this.count = 0;
  }

  push(item) {
    const items = this.items;
    let at = this.count++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (items[parent] <= item) break;
      items[at] = items[parent];
      at = parent;
    }
    items[at] = item;
  }

  pop() {
    const items = this.items, count = --this.count, least = items[0], item = items[count];
    let at = 0, child = 1;
    while (child < count) {
      if (child + 1 < count && items[child + 1] < items[child]) child++;
      if (item <= items[child]) break;
      items[at] = items[child];
      at = child;
      child = 2 * at + 1;
    }
    items[at] = item;
    return least;
  }
}

function run() {
  const size = 40000, heap = new Heap(size);
  let seed = 1, total = 0;
  for (let i = 0; i < size; i++) {
    seed = seed * 16807 % 2147483647;
    heap.push(seed % 100000);
  }
  while (heap.count > 0) total = (total * 31 + heap.pop()) % 1000000007;
  return total;
}
