using System.Runtime.CompilerServices;

namespace Ferite.Runtime.Objects;

internal delegate Value Entry0(Frame caller, ScriptFunction function, object? self);

internal delegate Value Entry1(Frame caller, ScriptFunction function, object? self, Value a);

internal delegate Value Entry2(Frame caller, ScriptFunction function, object? self, Value a, Value b);

internal delegate Value Entry3(Frame caller, ScriptFunction function, object? self, Value a, Value b, Value c);

internal delegate Value Entry4(Frame caller, ScriptFunction function, object? self, Value a, Value b, Value c, Value d);

internal delegate Value Entry5(Frame caller, ScriptFunction function, object? self, Value a, Value b, Value c, Value d, Value e);

internal delegate Value Entry6(Frame caller, ScriptFunction function, object? self, Value a, Value b, Value c, Value d, Value e, Value f);

internal delegate Value EntryMany(Frame caller, ScriptFunction function, object? self, Value[] arguments);

/// <summary>The body of a function or closure. It holds no program's state, so every program shares it.</summary>
internal abstract class FunctionCode
{
    public const int MaxDirectArity = 6;

    protected FunctionCode(string name, Signature signature, bool needsAllArguments)
    {
        Name = name;
        Signature = signature;
        int count = signature.Parameters.Length;
        Arity = needsAllArguments || signature.IsVariadic || count > MaxDirectArity ? -1 : count;
        PlainArity = signature.ReferenceMask == 0 ? Arity : -1;
        Entry = ColdEntry();
    }

    public string Name { get; }

    public Signature Signature { get; }

    public SourceText? Source { get; init; }

    /// <summary>Distinguishes this declaration from every other.</summary>
    public long Identity { get; init; }

    /// <summary>What is written after the colon. It is not enforced.</summary>
    public string? ReturnType { get; set; }

    /// <summary>Where the declaration starts in <see cref="Source"/>.</summary>
    public int Offset { get; set; }

    /// <summary>The comment just above the declaration, if there is one.</summary>
    public string? Comment => Source?.CommentAbove(Offset);

    public Access Access { get; init; }

    public bool IsStatic { get; init; }

    public bool IsAtomic { get; init; }

    /// <summary>How many arguments <see cref="Entry"/> takes directly, or -1 if it is an <see cref="EntryMany"/>.</summary>
    public int Arity { get; }

    /// <summary>The arity if no parameter is by reference, otherwise -1.</summary>
    public int PlainArity { get; }

    /// <summary>How to call the code. It changes when the code is compiled.</summary>
    public Delegate Entry { get; protected set; }

    public static Type EntryType(int arity) => arity switch
    {
        0 => typeof(Entry0),
        1 => typeof(Entry1),
        2 => typeof(Entry2),
        3 => typeof(Entry3),
        4 => typeof(Entry4),
        5 => typeof(Entry5),
        6 => typeof(Entry6),
        _ => typeof(EntryMany),
    };

    public Value Invoke(Frame caller, ScriptFunction function, object? self, ReadOnlySpan<Value> arguments)
    {
        ReadOnlySpan<Value> a = arguments;
        if (a.Length != Arity)
        {
            return Arity < 0 && Signature.TakesCount(a.Length)
                ? Unsafe.As<EntryMany>(Entry)(caller, function, self, a.ToArray())
                : throw Errors.ArgumentsDoNotFit(caller, Name, Signature, a);
        }

        return a.Length switch
        {
            0 => Unsafe.As<Entry0>(Entry)(caller, function, self),
            1 => Unsafe.As<Entry1>(Entry)(caller, function, self, a[0]),
            2 => Unsafe.As<Entry2>(Entry)(caller, function, self, a[0], a[1]),
            3 => Unsafe.As<Entry3>(Entry)(caller, function, self, a[0], a[1], a[2]),
            4 => Unsafe.As<Entry4>(Entry)(caller, function, self, a[0], a[1], a[2], a[3]),
            5 => Unsafe.As<Entry5>(Entry)(caller, function, self, a[0], a[1], a[2], a[3], a[4]),
            _ => Unsafe.As<Entry6>(Entry)(caller, function, self, a[0], a[1], a[2], a[3], a[4], a[5]),
        };
    }

    /// <summary>Whether an offset lies in a closure written inside this code.</summary>
    public virtual bool IsInClosure(int offset) => false;

    /// <summary>Runs the code while it is not compiled.</summary>
    public abstract Value RunCold(Frame caller, ScriptFunction function, object? self, ReadOnlySpan<Value> arguments);

    private Delegate ColdEntry() => Arity switch
    {
        0 => new Entry0((caller, function, self) => RunCold(caller, function, self, [])),
        1 => new Entry1((caller, function, self, a) => RunCold(caller, function, self, [a])),
        2 => new Entry2((caller, function, self, a, b) => RunCold(caller, function, self, [a, b])),
        3 => new Entry3((caller, function, self, a, b, c) => RunCold(caller, function, self, [a, b, c])),
        4 => new Entry4((caller, function, self, a, b, c, d) => RunCold(caller, function, self, [a, b, c, d])),
        5 => new Entry5((caller, function, self, a, b, c, d, e) => RunCold(caller, function, self, [a, b, c, d, e])),
        6 => new Entry6((caller, function, self, a, b, c, d, e, f) => RunCold(caller, function, self, [a, b, c, d, e, f])),
        _ => new EntryMany((caller, function, self, arguments) => RunCold(caller, function, self, arguments)),
    };
}
