using System.Linq.Expressions;

namespace Ferite.Runtime.Modules;

/// <summary>How what a module's function returns becomes a ferite value.</summary>
internal static class NativeResult
{
    public static Value ToValue(Frame? frame, object? result) => result switch
    {
        Value value => value,
        long integer => integer,
        int integer => (long)integer,
        double real => real,
        bool truth => truth,
        NativeObject peer => peer.ToValue(frame!),
        _ => Value.Of(result),
    };

    /// <summary>Gives a value, or an unboxed number or boolean.</summary>
    public static Expression Emit(Expression frame, Expression call) =>
        call.Type == typeof(void) ? Expression.Block(call, Expression.Property(null, typeof(Value), nameof(Value.Void)))
        : call.Type == typeof(int) ? Expression.Convert(call, typeof(long))
        : call.Type.IsValueType ? call
        : call.Type.IsSubclassOf(typeof(NativeObject)) ? Expression.Call(new Func<Frame, object?, Value>(ToValue).Method, frame, call)
        : ValueExpressions.ToValue(call);
}
