namespace Ferite.Tests.Properties.Programs;

/// <summary>What a random program keeps in a variable. Every list and grid has at least three elements.</summary>
internal enum Sort
{
    Number,
    Truth,
    Text,
    List,
    Grid,
    Table,
    Thing,
    Closure,
    Anything,
}

internal sealed record Slot(string Name, Sort Sort, bool IsWritable = true, bool IsReference = false);

/// <summary>A function, or a method of every class. Its cost is about the most statements that a call runs.</summary>
internal sealed record Callable(string Name, bool IsMethod, Slot[] Parameters, Sort Result, int Cost);

/// <summary>
/// What the code being written may use. A function calls only those written before it, loop counters are never
/// assigned and costs are added up, so every program ends soon.
/// </summary>
internal sealed record Surroundings(List<Slot> Slots, IReadOnlyList<Callable> Callables, Meter Meter)
{
    public int Repetitions { get; init; } = 1;

    public int Depth { get; init; }

    public bool InLoop { get; init; }

    /// <summary>False in a closure, which could otherwise call itself.</summary>
    public bool InvokesClosures { get; init; } = true;

    public Sort? Result { get; init; }

    public Surroundings Inner(params Slot[] added) => this with { Slots = [.. Slots, .. added], Depth = Depth + 1 };

    public bool TrySpend(int cost)
    {
        if (Meter.Spent + cost * Repetitions > Meter.Budget)
            return false;
        Meter.Spent += cost * Repetitions;
        return true;
    }
}

internal sealed class Meter(int budget)
{
    public int Budget { get; } = budget;

    public int Spent { get; set; }
}
