class Node {
  constructor(left, right) {
    this.left = left;
    this.right = right;
  }

  count() { return this.left === null ? 1 : 1 + this.left.count() + this.right.count(); }
}

function grow(depth) {
  return depth === 0 ? new Node(null, null) : new Node(grow(depth - 1), grow(depth - 1));
}

function run() {
  const kept = grow(13);
  let total = 0;
  for (let round = 0; round < 120; round++) total += grow(10).count();
  return total + kept.count();
}
