namespace Ferite.Languages.Benchmarks;

/// <summary>The functions of workloads.sc, line for line.</summary>
internal static class Workloads
{
    public static int Fib(int n)
    {
        if (n < 2)
            return n;
        return Fib(n - 1) + Fib(n - 2);
    }

    public static void Quicksort(int[] items, int low, int high)
    {
        int pivot = items[(low + high) / 2];
        int left = low;
        int right = high;
        while (left <= right)
        {
            while (items[left] < pivot)
                left++;
            while (items[right] > pivot)
                right--;
            if (left <= right)
                Swap(items, left++, right--);
        }

        if (low < right)
            Quicksort(items, low, right);
        if (left < high)
            Quicksort(items, left, high);
    }

    public static void InsertionSort(int[] items)
    {
        for (int next = 1; next < items.Length; next++)
        {
            int item = items[next];
            int place;
            for (place = next; place > 0 && items[place - 1] > item; place--)
                items[place] = items[place - 1];
            items[place] = item;
        }
    }

    private static void Swap(int[] items, int first, int second) => (items[first], items[second]) = (items[second], items[first]);
}
