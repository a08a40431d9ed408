using Ferite.Languages.Benchmarks;
using Ferite.Languages.Scribble;
using Microsoft.Scripting.Hosting;

// Enough for the JIT's last tier to have taken over the C# side.
const int WarmUpRounds = 35;
const int Rounds = 21;

ScriptScope scribble = ScribbleHost.CreateEngine().ExecuteFile(Path.Combine(AppContext.BaseDirectory, "workloads.sc"));
var fib = scribble.GetVariable<Func<int, int>>("Fib");
var quicksort = scribble.GetVariable<Action<int[], int, int>>("Quicksort");
var insertionSort = scribble.GetVariable<Action<int[]>>("InsertionSort");
var random = new Random(1);
int[] million = [.. Enumerable.Range(0, 1_000_000).Select(_ => random.Next())];

Console.WriteLine("| Workload | C# (ms) | Scribble (ms) | Ratio |\n|---|---|---|---|");
Compare("fib(36)", [36], items => items[0] = Workloads.Fib(items[0]), items => items[0] = fib(items[0]));
Compare("quicksort, 1,000,000 ints", million, items => Workloads.Quicksort(items, 0, items.Length - 1), items => quicksort(items, 0, items.Length - 1));
Compare("insertion sort, 20,000 ints", million[..20_000], Workloads.InsertionSort, insertionSort);

static void Compare(string name, int[] input, Action<int[]> csharp, Action<int[]> scribble)
{
    var times = new List<(double CSharp, double Scribble)>();
    for (int round = 0; round < WarmUpRounds + Rounds; round++)
    {
        (int[] expected, int[] actual) = ([.. input], [.. input]);
        times.Add((CpuMilliseconds(csharp, expected), CpuMilliseconds(scribble, actual)));
        if (!expected.AsSpan().SequenceEqual(actual))
            throw new InvalidOperationException($"{name}: the results differ");
    }

    double Median(Func<(double CSharp, double Scribble), double> figure) => times.Skip(WarmUpRounds).Select(figure).Order().ElementAt(Rounds / 2);
    Console.WriteLine(FormattableString.Invariant($"| {name} | {Median(time => time.CSharp):F1} | {Median(time => time.Scribble):F1} | {Median(time => time.Scribble / time.CSharp):F2} |"));
}

static double CpuMilliseconds(Action<int[]> work, int[] items)
{
    TimeSpan start = Environment.CpuUsage.TotalTime;
    work(items);
    return (Environment.CpuUsage.TotalTime - start).TotalMilliseconds;
}
