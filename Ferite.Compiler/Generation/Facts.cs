using System.Linq.Expressions;

namespace Ferite.Compiler.Generation;

/// <summary>Something that a guard has established about one value, named by its <see cref="Operand.Identity"/>.</summary>
internal abstract record Fact(object Subject);

/// <summary>Holds until script code may have run, since that could modify the class.</summary>
internal abstract record ObjectFact(object Subject) : Fact(Subject);

internal sealed record HasShape(object Subject, long Shape) : ObjectFact(Subject);

/// <summary>A variable holds the object's fields, and there is one for each slot of its shape.</summary>
internal sealed record HasFields(object Subject, ParameterExpression Fields) : ObjectFact(Subject);

/// <summary>Adding one, or taking one away, cannot overflow.</summary>
internal sealed record CanStep(object Subject, BinaryOperator Direction) : Fact(Subject);

/// <summary>
/// The facts that hold on every path to the step being emitted, so that their guards need not be repeated. The JIT
/// cannot drop those itself: to it, any store may change an object's class.
/// </summary>
internal sealed class Facts
{
    private readonly Dictionary<LabelTarget, Fact[]> _atLabels = [];

    /// <summary>Null where no path leads.</summary>
    public Fact[]? Current { get; set; } = [];

    /// <summary>Counts the times that script code may have run.</summary>
    public int Upsets { get; private set; }

    public static Fact[]? Common(Fact[]? first, Fact[]? second) =>
        first is null || first == second ? second : second is null ? first : Array.FindAll(first, fact => Array.IndexOf(second, fact) >= 0);

    public T? Find<T>(Operand operand)
        where T : Fact => operand.Identity is null ? null : (T?)Array.Find(Current ?? [], fact => fact is T && fact.Subject == operand.Identity);

    public bool Holds(Fact fact) => Array.IndexOf(Current ?? [], fact) >= 0;

    public void Add(Fact fact) => Current = Current is null ? null : [.. Current, fact];

    public void ForgetObjects()
    {
        Upsets++;
        Current = Current is null ? null : Array.FindAll(Current, fact => fact is not ObjectFact);
    }

    public void NoteJump(LabelTarget label)
    {
        if (Current is not null)
            _atLabels[label] = Common(_atLabels.GetValueOrDefault(label), Current)!;
    }

    /// <summary>For a label that only earlier steps jump to.</summary>
    public void Arrive(LabelTarget label) => Current = Common(_atLabels.GetValueOrDefault(label), Current) ?? [];
}
