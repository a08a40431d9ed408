function countPrimes(limit) {
  const isPrime = new Array(limit + 1).fill(true);
  let count = 0;
  for (let i = 2; i <= limit; i++) {
    if (isPrime[i]) {
      count++;
      for (let multiple = i + i; multiple <= limit; multiple += i) isPrime[multiple] = false;
    }
  }
  return count;
}

function run() {
  let total = 0;
  for (let round = 0; round < 12; round++) total += countPrimes(100000 + round);
  return total;
}
