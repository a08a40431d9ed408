using Microsoft.Scripting.Hosting;

namespace Ferite.Cli;

/// <summary>The process's standard output and error.</summary>
internal sealed class Terminal : IDisposable
{
    private readonly StandardStream _output = new(StandardStream.OutputDescriptor, null);
    private readonly StandardStream _error;

    public Terminal()
    {
        _error = new StandardStream(StandardStream.ErrorDescriptor, _output);
        Output = new Utf8Writer(_output);
        Error = new Utf8Writer(_error);
    }

    public TextWriter Output { get; }

    public TextWriter Error { get; }

    public void Attach(ScriptIO io)
    {
        io.SetOutput(_output, Output);
        io.SetErrorOutput(_error, Error);
    }

    public void TryFlush() => _output.TryFlush();

    public void Dispose()
    {
        _output.Dispose();
        _error.Dispose();
    }

    /// <summary>Says so if output was lost, as on a full disk. A reader that has gone away is no failure.</summary>
    public bool ReportFailure()
    {
        if (_output.Failure is not { } cause)
            return false;
        Error.Write($"ferite: cannot write to standard output: {cause}\n");
        return true;
    }
}
