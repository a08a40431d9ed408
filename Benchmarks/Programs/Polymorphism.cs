namespace Ferite.Benchmarks.Programs;

internal static class Polymorphism
{
    public static long Run()
    {
        var shapes = new List<Shape>();
        for (int size = 1; size <= 25; size++)
            shapes.AddRange([new Square(size), new Strip(size, 7), new Border(size), new Cube(size)]);
        long total = 0;
        for (int round = 0; round < 5000; round++)
        {
            foreach (Shape shape in shapes)
                total += shape.Visit() + shape.Visits;
        }

        return total;
    }

    private abstract class Shape(int size)
    {
        public int Visits { get; private set; }

        protected int Size { get; } = size;

        public int Visit()
        {
            Visits++;
            return Area();
        }

        protected abstract int Area();
    }

    private class Square(int size) : Shape(size)
    {
        protected override int Area() => Size * Size;
    }

    private sealed class Strip(int size, int length) : Shape(size)
    {
        protected override int Area() => Size * length;
    }

    private sealed class Border(int size) : Shape(size)
    {
        protected override int Area() => 4 * Size - 4;
    }

    private sealed class Cube(int size) : Square(size)
    {
        protected override int Area() => 6 * base.Area();
    }
}
