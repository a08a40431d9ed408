def make_counter(step):
    count = 0

    def counter():
        nonlocal count
        count += step
        return count

    return counter


def up_to(limit, block):
    for i in range(limit):
        block(i)


def each(values, block):
    for value in values:
        block(value)


def run():
    values = []
    up_to(20, lambda i: values.append(i * i))
    total = 0
    for turn in range(20000):
        counter = make_counter(turn % 7)

        def add_count(i):
            nonlocal total
            total += counter() + i

        def add_value(value):
            nonlocal total
            total += value

        up_to(20, add_count)
        each(values, add_value)
    return total
