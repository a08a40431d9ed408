namespace Ferite.Runtime;

/// <summary>
/// An error in a running script. Scripts can catch it; one that reaches the host says where it was raised.
/// If a .NET exception caused it, that is the <see cref="Exception.InnerException"/>.
/// </summary>
public class FeriteException : Exception
{
    /// <summary>Makes an error for a host's code to throw at a script.</summary>
    /// <param name="message">What the script sees as <c>err.str</c>.</param>
    /// <param name="number">What the script sees as <c>err.num</c>.</param>
    /// <param name="innerException">The cause, if there is one.</param>
    public FeriteException(string message, long number = 0, Exception? innerException = null)
        : base(message, innerException) => Number = number;

    /// <summary>The script's <c>err.num</c>.</summary>
    public long Number { get; }

    /// <summary>The script in which the error was raised, or null if none was running.</summary>
    public string? FileName => Origin?.Source.Name;

    /// <summary>The line at which the error was raised, counting from 1, or 0.</summary>
    public int Line => Origin?.Line ?? 0;

    /// <summary>The column at which the error was raised, counting from 1, or 0.</summary>
    public int Column => Origin is { } origin ? origin.Source.ColumnOf(origin.Offset) : 0;

    /// <summary>The object given to <c>raise</c>, usable as <c>dynamic</c>; null if the error came from elsewhere.</summary>
    public object? Error => Raised;

    internal Instance? Raised { get; init; }

    /// <summary>Whether a function was found, and the arguments fit none of its overloads.</summary>
    internal bool IsMismatch { get; init; }

    /// <summary>Whether a .NET object was asked for a member that it does not have.</summary>
    internal bool IsMissingMember { get; init; }

    internal ScriptTrace? Trace { get; set; }

    private TracePoint? Origin => Trace is { Points: [var first, ..] } ? first : null;

    /// <summary>The message with its place in the script, the script's call stack, and any inner exception.</summary>
    /// <returns>Several lines of text.</returns>
    public override string ToString() => InnerException is null ? Report() : $"{Report()}\n ---> {InnerException}";

    internal string Report()
    {
        string? kind = Raised is { Class.Native: null } ? Raised.Class.FullName : InnerException?.GetType().Name;
        string message = kind is null ? Message : $"{kind}: {Message}";
        return Trace?.Report(message) ?? "error: " + message;
    }
}
