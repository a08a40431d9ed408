namespace Ferite.Runtime.Execution;

/// <summary>What ferite keeps for each thread. It is emptied when the thread leaves script code.</summary>
internal sealed class ScriptThread
{
    [ThreadStatic]
    private static ScriptThread? _current;

    private ScriptThread() => LastEntry = Root = new Frame(this, null);

    public static ScriptThread Current => _current ??= new ScriptThread();

    public Frame Root { get; }

    /// <summary>The frame at which the host last called in, or the root.</summary>
    public Frame LastEntry { get; set; }

    /// <summary>The value of <c>err</c>.</summary>
    public Instance? Error { get; set; }

    /// <summary>The error that <see cref="Value.Raised"/> stands for.</summary>
    public Instance? Raised { get; set; }

    /// <summary>The groups of the last successful <c>=~</c>; index 1 is <c>r1</c>.</summary>
    public string[]? Captures { get; set; }

    /// <summary>What compiled code is handing to the interpreter.</summary>
    public object? Handover { get; set; }

    public FeriteException RaisedAsException()
    {
        Instance error = Raised!;
        var details = (ErrorObject)error.Native!;
        return new FeriteException(details.Str, details.Num, details.Cause) { Raised = error };
    }

    public void Clear()
    {
        Root.ReleaseReferences();
        Error = Raised = null;
        Captures = null;
    }
}
