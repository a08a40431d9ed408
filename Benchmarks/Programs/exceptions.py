class Refusal(Exception):
    def __init__(self, message, num):
        super().__init__(message)
        self.num = num


def check(amount):
    if amount % 4 == 0:
        raise Refusal("refused", amount % 100)
    return amount % 10


def submit(amount):
    return check(amount) + 1


def run():
    total = 0
    for i in range(100000):
        try:
            total += submit(i)
        except Refusal as failure:
            total += failure.num
    return total
