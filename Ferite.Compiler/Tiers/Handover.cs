using System.Runtime.CompilerServices;

namespace Ferite.Compiler.Tiers;

/// <summary>
/// What compiled code leaves for the interpreter when an assumption fails: its variables, and the values of the
/// expressions it has already evaluated in the current statement, so that none of them runs twice.
/// </summary>
internal sealed class Handover(object key, Value value, Handover? next)
{
    /// <summary>The key of an argument that is on loan to the call.</summary>
    public static object Loan { get; } = new();

    /// <summary>A <see cref="Variable"/>, a <see cref="Node"/> or <see cref="Loan"/>.</summary>
    public object Key { get; } = key;

    public Value Value { get; } = value;

    public Handover? Next { get; } = next;

    public static void Save(Frame frame, object key, Value value) => frame.Thread.Handover = new Handover(key, value, (Handover?)frame.Thread.Handover);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SaveValue(Frame frame, object boxedKey, Value value) => Save(frame, ((StrongBox<object>)boxedKey).Value!, value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SaveInteger(Frame frame, object boxedKey, long value) => SaveValue(frame, boxedKey, value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SaveReal(Frame frame, object boxedKey, double value) => SaveValue(frame, boxedKey, value);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SaveObject(Frame frame, object boxedKey, object? value) => SaveValue(frame, boxedKey, Value.Of(value));

    public static Handover? Take(ScriptThread thread)
    {
        var saved = (Handover?)thread.Handover;
        thread.Handover = null;
        return saved;
    }

    public Handover? Find(Node node)
    {
        Handover? entry = this;
        while (entry is not null && entry.Key != node)
            entry = entry.Next;
        return entry;
    }
}
