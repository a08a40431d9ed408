from math import sqrt


def entry(row, column):
    diagonal = row + column
    return 1.0 / (diagonal * (diagonal + 1) * 0.5 + row + 1)


def multiply(vector, size):
    product = []
    for i in range(size):
        total = 0.0
        for j in range(size):
            total += entry(i, j) * vector[j]
        product.append(total)
    return product


def multiply_transposed(vector, size):
    product = []
    for i in range(size):
        total = 0.0
        for j in range(size):
            total += entry(j, i) * vector[j]
        product.append(total)
    return product


def run():
    size = 170
    u = [1.0] * size
    for _ in range(10):
        v = multiply_transposed(multiply(u, size), size)
        u = multiply_transposed(multiply(v, size), size)
    uv = sum(a * b for a, b in zip(u, v))
    vv = sum(b * b for b in v)
    return int(sqrt(uv / vv) * 1000000000.0 + 0.5)
