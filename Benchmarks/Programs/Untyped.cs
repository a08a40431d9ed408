namespace Ferite.Benchmarks.Programs;

/// <summary>The heap that the scripts write without types. C# declares them.</summary>
internal static class Untyped
{
    public static long Run()
    {
        const int Size = 40000;
        var heap = new Heap(Size);
        long seed = 1, total = 0;
        for (int i = 0; i < Size; i++)
        {
            seed = seed * 16807 % 2147483647;
            heap.Push(seed % 100000);
        }

        while (heap.Count > 0)
            total = (total * 31 + heap.Pop()) % 1000000007;
        return total;
    }

    private sealed class Heap(int capacity)
    {
        private readonly long[] _items = new long[capacity];

        public int Count { get; private set; }

        public void Push(long item)
        {
            int at = Count++;
            for (int parent; at > 0 && _items[parent = (at - 1) / 2] > item; at = parent)
                _items[at] = _items[parent];
            _items[at] = item;
        }

        public long Pop()
        {
            long least = _items[0], item = _items[--Count];
            int at = 0;
            for (int child = 1; child < Count; child = 2 * at + 1)
            {
                if (child + 1 < Count && _items[child + 1] < _items[child])
                    child++;
                if (item <= _items[child])
                    break;
                _items[at] = _items[child];
                at = child;
            }

            _items[at] = item;
            return least;
        }
    }
}
