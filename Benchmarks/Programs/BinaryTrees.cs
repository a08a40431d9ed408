namespace Ferite.Benchmarks.Programs;

internal static class BinaryTrees
{
    public static long Run()
    {
        Node kept = Grow(13);
        long total = 0;
        for (int round = 0; round < 120; round++)
            total += Grow(10).Count();
        return total + kept.Count();
    }

    private static Node Grow(int depth) => depth == 0 ? new Node(null, null) : new Node(Grow(depth - 1), Grow(depth - 1));

    private sealed class Node(Node? left, Node? right)
    {
        public int Count() => left is null ? 1 : 1 + left.Count() + right!.Count();
    }
}
