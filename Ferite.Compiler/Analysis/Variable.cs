namespace Ferite.Compiler.Analysis;

internal enum Storage : byte
{
    /// <summary>The value itself is in the variable's slot, or in a CLR local once compiled.</summary>
    Direct,

    /// <summary>The slot holds a <see cref="Cell"/>.</summary>
    Cell,

    /// <summary>The slot holds whatever <see cref="Reference"/> the caller passed.</summary>
    Reference,
}

/// <summary>A local variable or parameter.</summary>
internal sealed class Variable(string name, DeclaredType type, int slot)
{
    public string Name { get; } = name;

    public DeclaredType Type { get; } = type;

    public int Slot { get; } = slot;

    public VariableTraits Traits { get; set; }

    public bool IsParameter { get; init; }

    /// <summary>Whether the variable is declared at the top level, where the host can read it after the run.</summary>
    public bool IsTopLevel { get; init; }

    /// <summary>For a closure's view of an outer variable, that variable.</summary>
    public Variable? Captured { get; init; }

    /// <summary>
    /// Analysis moves captured variables into cells. Which function a call reaches is only known as it runs, so
    /// the interpreter moves a variable when it is first passed by reference.
    /// </summary>
    public Storage Storage { get; set; }

    /// <summary>The kinds of every value stored directly so far.</summary>
    public Kinds Seen { get; set; }

    /// <summary>Whether the code assigns to the variable or into it.</summary>
    public bool IsWritten { get; set; }

    public int Mentions { get; set; }

    /// <summary>Whether returning this variable's array leaves it with no holder.</summary>
    public bool DiesOnReturn => Storage == Storage.Direct && !IsParameter && !IsTopLevel;

    public Cell NewCell(Value value) => new(Name, Type, value) { Traits = Traits };

    /// <summary>Makes a final variable take its value from an assignment rather than from its declaration.</summary>
    public void AwaitAssignment()
    {
        Traits = (Traits & ~VariableTraits.Sealed) | VariableTraits.Final;
        MoveToCell();
    }

    public void MoveToCell()
    {
        if (Storage == Storage.Direct)
            Storage = Storage.Cell;
    }
}
