class Heap:
    def __init__(self, capacity):
        self.items = [0] * capacity
        self.count = 0

    def push(self, item):
        items, at = self.items, self.count
        self.count += 1
        while at > 0:
            parent = (at - 1) // 2
            if items[parent] <= item:
                break
            items[at] = items[parent]
            at = parent
        items[at] = item

    def pop(self):
        self.count -= 1
        items, count = self.items, self.count
        least, item, at, child = items[0], items[count], 0, 1
        while child < count:
            if child + 1 < count and items[child + 1] < items[child]:
                child += 1
            if item <= items[child]:
                break
            items[at] = items[child]
            at = child
            child = 2 * at + 1
        items[at] = item
        return least


def run():
    size, seed, total = 40000, 1, 0
    heap = Heap(size)
    for _ in range(size):
        seed = seed * 16807 % 2147483647
        heap.push(int(seed % 100000))
    while heap.count > 0:
        total = (total * 31 + heap.pop()) % 1000000007
    return total
