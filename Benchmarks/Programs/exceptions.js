class Refusal extends Error {
  constructor(message, num) {
    super(message);
    this.num = num;
  }
}

function check(amount) {
  if (amount % 4 === 0) throw new Refusal("refused", amount % 100);
  return amount % 10;
}

function submit(amount) { return check(amount) + 1; }

function run() {
  let total = 0;
  for (let i = 0; i < 100000; i++) {
    try {
      total += submit(i);
    } catch (failure) {
      total += failure.num;
    }
  }
  return total;
}
