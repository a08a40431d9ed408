def make_matrix(size, seed):
    return [[(i * seed + j) % 17 * 0.25 for j in range(size)] for i in range(size)]


def multiply(a, b, size):
    product = []
    for left in a:
        row = []
        for j in range(size):
            total = 0.0
            for k in range(size):
                total += left[k] * b[k][j]
            row.append(total)
        product.append(row)
    return product


def run():
    size = 160
    product = multiply(make_matrix(size, 3), make_matrix(size, 5), size)
    return int(sum(product[i][i] for i in range(size)) * 16.0 + 0.5)
