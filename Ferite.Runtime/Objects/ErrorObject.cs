namespace Ferite.Runtime.Objects;

/// <summary>What <c>raise</c> throws and <c>err</c> holds.</summary>
[FeriteClass("Error")]
internal class ErrorObject : NativeObject
{
    /// <summary>The message.</summary>
    [FeriteVariable]
    public string Str { get; set; } = "";

    /// <summary>The error's number.</summary>
    [FeriteVariable]
    public long Num { get; set; }

    /// <summary>The 0.99 name of <c>str</c>.</summary>
    [FeriteVariable(IsAlias = true)]
    public string Errstr { get => Str; set => Str = value; }

    /// <summary>The 0.99 name of <c>num</c>.</summary>
    [FeriteVariable(IsAlias = true)]
    public long Errno { get => Num; set => Num = value; }

    /// <summary>The calls that were in progress when the error was raised, innermost first.</summary>
    [FeriteVariable]
    public ArrayValue Backtrace => Trace?.ToArray() ?? ArrayValue.Empty;

    /// <summary>The .NET exception behind the error, or null.</summary>
    [FeriteVariable("exception", IsAlias = true)]
    public Value ExceptionValue => Value.Of(Cause);

    public ScriptTrace? Trace { get; set; }

    public Exception? Cause { get; set; }

    public static Instance Create(Frame frame, string message, long number) =>
        frame.Program.Modules.ClassOf(typeof(ErrorObject)).Allocate(frame, new ErrorObject { Str = message, Num = number });

    /// <summary>Makes an error with a message and, optionally, a number.</summary>
    [FeriteFunction]
    public void Constructor(string message, long number = 0)
    {
        Str = message;
        Num = number;
    }

    /// <summary>The same as the attribute <c>backtrace</c>.</summary>
    [FeriteFunction("backtrace")]
    public ArrayValue GetBacktrace() => Backtrace;

    public override NativeObject CopyPeer() => (NativeObject)MemberwiseClone();
}
