namespace Ferite.Runtime.Interop.Clr;

/// <summary>
/// LINQ chooses among its numeric overloads by a lambda's result type, which a closure does not have. These take
/// whatever numbers come and add them as ferite does.
/// </summary>
internal static class UntypedLinq
{
    public static object Sum<T>(this IEnumerable<T> source, Func<T, object?> selector) => source.Select(selector).Sum();

    public static object Sum(this IEnumerable<object?> source)
    {
        Value total = Total(source, out _);
        return total.IsReal ? total.RealBits : (object)total.Bits;
    }

    public static double Average<T>(this IEnumerable<T> source, Func<T, object?> selector) => source.Select(selector).Average();

    public static double Average(this IEnumerable<object?> source)
    {
        Value total = Total(source, out long count);
        return count > 0 ? total.AsDouble / count : throw new InvalidOperationException("Sequence contains no elements");
    }

    private static Value Total(IEnumerable<object?> source, out long count)
    {
        Value total = 0L;
        count = 0;
        foreach (Value item in source.Select(Boundary.FromObject))
        {
            total = item.IsNumeric ? Arithmetic.OnNumbers(BinaryOperator.Add, total, item) : throw Errors.WrongOperands(BinaryOperator.Add, total, item);
            count++;
        }

        return total;
    }
}
