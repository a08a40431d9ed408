using System.Collections;
using System.Globalization;
using System.Numerics;
using Ferite.Languages.Hosting;
using Ferite.Languages.Scribble.Checking;

namespace Ferite.Languages.Scribble.Hosting;

/// <summary>The functions of one name as other languages see them. A call takes the overload that changes its arguments least.</summary>
internal sealed class HostFunction(ScribbleProgram program, ScriptFunction[] overloads) : Callable
{
    private const int Impossible = int.MaxValue;

    public override object? Call(object?[] arguments)
    {
        (ScriptFunction? Function, object?[] Arguments, int Cost) best = (null, [], Impossible);
        foreach (ScriptFunction function in overloads)
        {
            if (function.Parameters.Length != arguments.Length)
                continue;
            int cost = 0;
            object?[] converted = new object?[arguments.Length];
            for (int i = 0; i < converted.Length; i++)
                converted[i] = Converted(arguments[i], function.Parameters[i], ref cost);
            if (cost < best.Cost)
                best = (function, converted, cost);
        }

        return best.Function is null
            ? throw new ArgumentTypeException($"{overloads[0].Name} cannot take ({string.Join(", ", arguments.Select(Describe))}); there is {this}")
            : program.Call(best.Function, best.Arguments);
    }

    public override string ToString() => string.Join<Function>(" and ", overloads);

    private static object? Converted(object? value, Type wanted, ref int cost)
    {
        if (cost == Impossible || (value is null ? !wanted.IsValueType : value.GetType() == wanted))
            return value;
        double? whole = value switch
        {
            int or long or short or sbyte or byte or ushort or uint or ulong => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            BigInteger wide => (double)wide,
            _ => null,
        };
        if (wanted == typeof(int) && whole is >= int.MinValue and <= int.MaxValue)
            return (int)whole;
        if (wanted == typeof(float) && (whole is not null || value is double or decimal))
        {
            cost += whole is null ? 0 : 1;
            return (float)(whole ?? Convert.ToDouble(value, CultureInfo.InvariantCulture));
        }

        if (wanted.IsArray && value is ICollection items and not IDictionary)
            return Copied(items, wanted, ref cost);
        cost = Impossible;
        return null;
    }

    private static Array Copied(ICollection items, Type arrayType, ref int cost)
    {
        var array = Array.CreateInstanceFromArrayType(arrayType, items.Count);
        int next = 0;
        cost++;
        foreach (object? item in items)
        {
            object? element = Converted(item, arrayType.GetElementType()!, ref cost);
            if (cost == Impossible)
                break;
            array.SetValue(element, next++);
        }

        return array;
    }

    private static string Describe(object? value) => value switch
    {
        null => "nil",
        string => "string",
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        _ => value.GetType().Name,
    };
}
