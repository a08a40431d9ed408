namespace Ferite.Runtime.Objects;

/// <summary>Shared code, tied to one program.</summary>
internal sealed class ScriptFunction(FunctionCode code, Container owner, Cell[] globals) : Function
{
    public FunctionCode Code { get; } = code;

    public Container Owner { get; } = owner;

    public ScriptProgram Program { get; } = owner.Program;

    /// <summary>The cells of the global names that the code's script mentions.</summary>
    public Cell[] Globals { get; } = globals;

    /// <summary>Where the owner keeps this function.</summary>
    public int Slot { get; set; } = -1;

    public bool IsAliased { get; set; }

    /// <summary>Whether this is the only top-level function of its name, so that its calls by that name are to itself.</summary>
    public bool OwnsItsName { get; set; }

    public override Signature Signature => Code.Signature;

    public override Access Access => Code.Access;

    public Cell Global(int link) => Globals[link];

    public override Value Invoke(Frame caller, object? self, ReadOnlySpan<Value> arguments)
    {
        if (!Code.IsAtomic)
            return Code.Invoke(caller, this, self, arguments);
        using (new GateLock(caller, this))
            return Code.Invoke(caller, this, self, arguments);
    }
}
