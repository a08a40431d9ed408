namespace Ferite.Runtime.Interop.Clr;

/// <summary>
/// LINQ's ordering for keys that closures give. The default comparer refuses an integer against a real and orders
/// strings by culture; these order as ferite's operators do.
/// </summary>
internal static class LinqOrdering
{
    private static readonly Comparer<object?> Order = Comparer<object?>.Create(static (left, right) =>
        Comparison.Order(Boundary.FromObject(left), Boundary.FromObject(right)) ?? Comparer<object?>.Default.Compare(left, right));

    public static IOrderedEnumerable<T> OrderBy<T>(this IEnumerable<T> source, Func<T, object?> keySelector) => source.OrderBy(keySelector, Order);

    public static IOrderedEnumerable<T> OrderByDescending<T>(this IEnumerable<T> source, Func<T, object?> keySelector) => source.OrderByDescending(keySelector, Order);

    public static IOrderedEnumerable<T> ThenBy<T>(this IOrderedEnumerable<T> source, Func<T, object?> keySelector) => source.ThenBy(keySelector, Order);

    public static IOrderedEnumerable<T> ThenByDescending<T>(this IOrderedEnumerable<T> source, Func<T, object?> keySelector) => source.ThenByDescending(keySelector, Order);

    public static T? MinBy<T>(this IEnumerable<T> source, Func<T, object?> keySelector) => source.MinBy(keySelector, Order);

    public static T? MaxBy<T>(this IEnumerable<T> source, Func<T, object?> keySelector) => source.MaxBy(keySelector, Order);

    public static object? Min<T>(this IEnumerable<T> source, Func<T, object?> selector) => source.Select(selector).Min(Order);

    public static object? Max<T>(this IEnumerable<T> source, Func<T, object?> selector) => source.Select(selector).Max(Order);

    public static object? Min(this IEnumerable<object?> source) => source.Min(Order);

    public static object? Max(this IEnumerable<object?> source) => source.Max(Order);
}
