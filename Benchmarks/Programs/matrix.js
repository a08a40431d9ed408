function makeMatrix(size, seed) {
  const rows = [];
  for (let i = 0; i < size; i++) {
    const row = [];
    for (let j = 0; j < size; j++) row.push((i * seed + j) % 17 * 0.25);
    rows.push(row);
  }
  return rows;
}

function multiply(a, b, size) {
  const product = [];
  for (let i = 0; i < size; i++) {
    const left = a[i], row = [];
    for (let j = 0; j < size; j++) {
      let sum = 0;
      for (let k = 0; k < size; k++) sum += left[k] * b[k][j];
      row.push(sum);
    }
    product.push(row);
  }
  return product;
}

function run() {
  const size = 160;
  const product = multiply(makeMatrix(size, 3), makeMatrix(size, 5), size);
  let trace = 0;
  for (let i = 0; i < size; i++) trace += product[i][i];
  return Math.round(trace * 16);
}
