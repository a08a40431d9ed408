function makeLedger() {
  return new Proxy({ food: 0, rent: 0, travel: 0 }, {
    get: (balances, account) => amount => balances[account] += amount,
  });
}

function run() {
  const ledger = makeLedger();
  let total = 0;
  for (let i = 0; i < 100000; i++) total += ledger.food(i % 5) + ledger.rent(2) - ledger.travel(1);
  return total;
}
