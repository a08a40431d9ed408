function entry(row, column) {
  const diagonal = row + column;
  return 1 / (diagonal * (diagonal + 1) * 0.5 + row + 1);
}

function multiply(vector, size) {
  const product = [];
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += entry(i, j) * vector[j];
    product.push(sum);
  }
  return product;
}

function multiplyTransposed(vector, size) {
  const product = [];
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += entry(j, i) * vector[j];
    product.push(sum);
  }
  return product;
}

function run() {
  const size = 170;
  let u = new Array(size).fill(1), v;
  for (let round = 0; round < 10; round++) {
    v = multiplyTransposed(multiply(u, size), size);
    u = multiplyTransposed(multiply(v, size), size);
  }
  let uv = 0, vv = 0;
  for (let i = 0; i < size; i++) {
    uv += u[i] * v[i];
    vv += v[i] * v[i];
  }
  return Math.round(Math.sqrt(uv / vv) * 1e9);
}
