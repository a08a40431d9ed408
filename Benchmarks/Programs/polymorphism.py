class Shape:
    def __init__(self, size):
        self.size = size
        self.visits = 0

    def area(self):
        return 0

    def visit(self):
        self.visits += 1
        return self.area()


class Square(Shape):
    def area(self):
        return self.size * self.size


class Strip(Shape):
    def __init__(self, size, length):
        super().__init__(size)
        self.length = length

    def area(self):
        return self.size * self.length


class Border(Shape):
    def area(self):
        return 4 * self.size - 4


class Cube(Square):
    def area(self):
        return 6 * Square.area(self)


def run():
    shapes = []
    for size in range(1, 26):
        shapes += [Square(size), Strip(size, 7), Border(size), Cube(size)]
    total = 0
    for _ in range(5000):
        for shape in shapes:
            total += shape.visit() + shape.visits
    return total
