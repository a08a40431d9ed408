using System.Collections;
using System.Reflection;

namespace Ferite.Runtime.Interop.Conversion;

/// <summary>Gives the framework a lazy sequence that obeys the run's limits, so that <c>Count()</c> of an endless one ends.</summary>
internal sealed class PacedSequenceConverter(Converter inner) : Converter(inner.Type)
{
    /// <summary>The converter for a parameter of a method. A host's own methods get the very object that was passed.</summary>
    public static Converter ForParameter(MethodBase method, Type type)
    {
        bool isSequence = type == typeof(IEnumerable) || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>));
        return isSequence && ClrMembers.IsPlatform(method.DeclaringType!) ? new PacedSequenceConverter(For(type)) : For(type);
    }

    public override int Cost(Value value) => inner.Cost(value);

    public override bool Fits(Value value) => inner.Fits(value);

    public override object? Convert(ScriptProgram program, Value value)
    {
        object? sequence = inner.Convert(program, value);
        if (program.Engine.Limits is null || sequence is null or ICollection or string || sequence.GetType() is { IsPublic: true, Namespace: "System.Collections.Generic" })
            return sequence;
        return Type.IsGenericType
            ? new Func<IEnumerable<object>, IEnumerable<object>>(Paced).Method.GetGenericMethodDefinition().MakeGenericMethod(Type.GenericTypeArguments).Invoke(null, [sequence])
            : Paced(((IEnumerable)sequence).Cast<object>());
    }

    private static IEnumerable<T> Paced<T>(IEnumerable<T> source)
    {
        foreach (T item in source)
        {
            ScriptThread.PollCurrent();
            yield return item;
        }
    }
}
