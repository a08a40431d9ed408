def count_flips(order):
    stack = order[:]
    flips = 0
    while stack[0] != 0:
        high = stack[0]
        stack[:high + 1] = stack[high::-1]
        flips += 1
    return flips


def run():
    size = 8
    order, swaps = list(range(size)), [0] * size
    total, most, level = 0, 0, 1
    while level < size:
        if swaps[level] < level:
            other = 0 if level % 2 == 0 else swaps[level]
            order[other], order[level] = order[level], order[other]
            flips = count_flips(order)
            total += flips
            if flips > most:
                most = flips
            swaps[level] += 1
            level = 1
        else:
            swaps[level] = 0
            level += 1
    return total * 100 + most
