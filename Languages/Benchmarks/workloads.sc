// Workloads.cs has the same functions, line for line.

func Fib(n : int) : int {
    if n < 2 then return n;
    return Fib(n - 1) + Fib(n - 2);
}

func Quicksort(items : array(int), low : int, high : int) {
    var pivot := items[(low + high) / 2];
    var left := low;
    var right := high;
    while left <= right do {
        while items[left] < pivot do left++;
        while items[right] > pivot do right--;
        if left <= right then Swap(items, left++, right--);
    }
    if low < right then Quicksort(items, low, right);
    if left < high then Quicksort(items, left, high);
}

func InsertionSort(items : array(int)) {
    for var next := 1; next < len(items); next++ do {
        var item := items[next];
        for var place := next; place > 0 and items[place - 1] > item; place-- do
            items[place] := items[place - 1];
        items[place] := item;
    }
}

func Swap(items : array(int), first : int, second : int) {
    var held := items[first];
    items[first] := items[second];
    items[second] := held;
}
