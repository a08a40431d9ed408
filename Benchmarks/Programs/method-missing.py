class Ledger:
    def __init__(self):
        self.balances = {"food": 0, "rent": 0, "travel": 0}

    def __getattr__(self, account):
        def add(amount):
            self.balances[account] += amount
            return self.balances[account]

        return add


def run():
    ledger = Ledger()
    total = 0
    for i in range(100000):
        total += ledger.food(i % 5) + ledger.rent(2) - ledger.travel(1)
    return total
