using System.Dynamic;

namespace Ferite.PublicApi.Tests.Support;

public delegate bool Parser(string text, out int value);

[Flags]
public enum Toppings
{
    None = 0,
    Cheese = 1,
    Ham = 2,
}

public interface IGreeter
{
    string Name { get; set; }

    string Greet(string other, int times);

    bool TryCount(string text, out int count);

    Task<int> LoadAsync();
}

public struct Spot
{
    public int X;

    public int Y { get; set; }

    public void Move(int by) => X += by;

    public override readonly string ToString() => $"({X}, {Y})";
}

public readonly record struct Money(decimal Amount)
{
    public static implicit operator Money(int amount) => new(amount);

    public static Money operator +(Money left, Money right) => new(left.Amount + right.Amount);

    public static Money operator *(Money left, decimal factor) => new(left.Amount * factor);

    public static Money operator -(Money money) => new(-money.Amount);

    public static bool operator <(Money left, Money right) => left.Amount < right.Amount;

    public static bool operator >(Money left, Money right) => left.Amount > right.Amount;
}

public record Item(string Name, decimal Price, int Stock);

public class Animal
{
    public virtual string Sound() => "...";
}

public class Dog : Animal, IDisposable
{
    public bool IsDisposed { get; private set; }

    public override string Sound() => "woof";

    void IDisposable.Dispose()
    {
        IsDisposed = true;
        GC.SuppressFinalize(this);
    }
}

public class Gadget(string name = "plain", int size = 1)
{
    public const int Limit = 9;

    public int Field;

    public Spot Spot;

    public event EventHandler<int> Changed;

    public enum Mode
    {
        Slow,
        Fast,
    }

    public static string Maker { get; set; } = "acme";

    public string Name { get; set; } = name;

    public int Size { get; } = size;

    public int? Optional { get; set; }

    public decimal Price { get; set; }

    public Mode Speed { get; set; }

    public Toppings Toppings { get; set; }

    public Spot Corner { get; set; }

    public Func<int, int> Transform { get; set; }

    public List<string> Tags { get; set; } = [];

    public string this[int position] => "at " + position;

    public string this[string key] { get => Name + key; set => Name = key + value; }

    public void Raise(int value) => Changed?.Invoke(this, value);

    public override string ToString() => $"{Name}/{Size}";

    public class Part
    {
        public int Number => 7;
    }
}

public static class GadgetExtensions
{
    public static string Shout(this Gadget gadget, string suffix = "!") => gadget.Name.ToUpperInvariant() + suffix;

    public static string Twice(this string text) => text + text;
}

public class Overloads
{
    public string Pick(long value) => "long";

    public string Pick(int value) => "int";

    public string Pick(double value) => "double";

    public string Pick(decimal value) => "decimal";

    public string Pick(string value) => "string";

    public string Pick(bool value) => "bool";

    public string Pick(Animal value) => "animal";

    public string Pick(Dog value) => "dog";

    public string Pick(long[] value) => "longs";

    public string Pick(string[] value) => "strings";

    public string Pick(long[][] value) => "long rows";

    public string Pick(string[][] value) => "string rows";

    public string Pick(Dictionary<string, long> value) => "dictionary";

    public string Pick(object value) => "object";

    public string Narrow(int value) => "int";

    public string Narrow(short value) => "short";

    public string Narrow(double value) => "double";

    public string Narrow(float value) => "float";
}

public class Services
{
    public List<Item> Items { get; } = [new("pen", 2.5m, 10), new("Ink", 8m, 0), new("pad", 4m, 3)];

    public object Anonymous { get; } = new { Name = "anon", Rows = new[] { new { Id = 1 }, new { Id = 2 } }.ToList() };

    public IReadOnlyList<int> Hidden { get; } = [4, 5];

    public int[,] Grid { get; } = { { 1, 2 }, { 3, 4 } };

    public int Int(int value) => value;

    public byte Byte(byte value) => value;

    public uint Unsigned(uint value) => value;

    public float Single(float value) => value;

    public double Real(double value) => value;

    public string Exact(decimal value) => value.ToString(System.Globalization.CultureInfo.InvariantCulture);

    public int Code(char value) => value;

    public string Day(DayOfWeek day) => day.ToString();

    public string Maybe(int? value) => value is null ? "none" : $"some {value}";

    public string Defaults(int first, string second = "two", DayOfWeek third = DayOfWeek.Monday, decimal fourth = 4m, CancellationToken token = default) => $"{first} {second} {third} {fourth}";

    public string Many(string head, params int[] rest) => head + rest.Sum();

    public void Swap(ref int first, ref int second) => (first, second) = (second, first);

    public void Describe(out string text, out double size) => (text, size) = ("set", 1.5);

    public int Peek(in int value) => value;

    public string TypeOf<T>(T value) => typeof(T).Name;

    public T FirstOf<T>(IEnumerable<T> values) => values.First();

    public string Named<T>() => typeof(T).Name;

    public int SumArray(int[] values) => values.Sum();

    public string JoinList(List<string> values) => string.Join('+', values);

    public double SumSequence(IEnumerable<double> values) => values.Sum();

    public int Lookup(IReadOnlyDictionary<string, int> values, string key) => values[key];

    public int CountRows(Dictionary<string, List<int>> rows) => rows.Values.Sum(row => row.Count);

    public decimal Spend(Money money) => money.Amount;

    public int Apply(Func<int, int, int> operation) => operation(6, 3);

    public void Repeat(int times, Action<int> action) => Enumerable.Range(0, times).ToList().ForEach(action);

    public int Parse(Parser parser) => parser("12", out int value) ? value : -1;

    public int Run(Func<Task<int>> work) => work().Result;

    public string Meet(IGreeter greeter)
    {
        greeter.Name += "!";
        return $"{greeter.Greet("you", 2)} {greeter.TryCount("abc", out int count)} {count} {greeter.LoadAsync().Result}";
    }

    public object Echo(object value) => value;

    public IGreeter Same(IGreeter greeter) => greeter;

    public void Fail() => throw new InvalidOperationException("it broke", new IOException("the cause"));

    public int Guarded(Func<int> work)
    {
        try
        {
            return work();
        }
        catch (Exception)
        {
            Interlocked.MemoryBarrier();
            throw;
        }
    }

    public IEnumerable<int> Endless()
    {
        for (int i = 0; ; i = (i + 1) % 1000)
            yield return i;
    }

    public async Task<int> Later(int value)
    {
        await Task.Yield();
        return value;
    }

    public async Task Nothing() => await Task.Yield();

    public async ValueTask<string> Soon()
    {
        await Task.Yield();
        return "soon";
    }

    public ValueTask Done() => default;

    public async Task<int> Faulted()
    {
        await Task.Yield();
        throw new TimeoutException("too late");
    }

    public Task<int> Never() => new TaskCompletionSource<int>().Task;
}

public class Echoing : DynamicObject
{
    public string Own => "own";

    public override bool TryGetMember(GetMemberBinder binder, out object result)
    {
        result = "got " + binder.Name;
        return true;
    }

    public override bool TryInvokeMember(InvokeMemberBinder binder, object[] args, out object result)
    {
        result = binder.Name + args.Length;
        return true;
    }

    public override bool TryGetIndex(GetIndexBinder binder, object[] indexes, out object result)
    {
        result = "at " + indexes[0];
        return true;
    }
}
