function run() {
  const lines = [];
  for (let i = 0; i < 200; i++)
    lines.push(`2024-${i % 12 + 1}-${i % 28 + 1} user${i}@host${i % 9}.example GET /page/${i * 37} status=${i % 10 === 0 ? 503 : 200}`);
  const address = /([a-z0-9]+)@([a-z0-9]+)\.example/, failure = /status=5[0-9][0-9]/, digits = /[0-9]+/g;
  let total = 0;
  for (let round = 0; round < 100; round++) {
    for (const line of lines) {
      const found = address.exec(line);
      total += found[1].length + found[2].length;
      if (failure.test(line)) total += 1000;
      total += line.replace(digits, "#").length;
    }
  }
  return total;
}
