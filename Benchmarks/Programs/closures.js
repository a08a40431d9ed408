function makeCounter(step) {
  let count = 0;
  return () => count += step;
}

function upTo(limit, block) {
  for (let i = 0; i < limit; i++) block(i);
}

function run() {
  const values = [];
  upTo(20, i => values.push(i * i));
  let total = 0;
  for (let round = 0; round < 20000; round++) {
    const counter = makeCounter(round % 7);
    upTo(20, i => { total += counter() + i; });
    values.forEach(value => { total += value; });
  }
  return total;
}
