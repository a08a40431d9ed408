using System.Text;
using Ferite.Hosting;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Tests.Support;

/// <summary>An engine whose output is kept.</summary>
internal sealed class TestEngine : IDisposable
{
    private readonly MemoryStream _output = new();
    private readonly MemoryStream _errors = new();

    public TestEngine(FeriteOptions options = null)
    {
        Engine = FeriteHost.CreateEngine(options);
        Engine.Runtime.IO.SetOutput(_output, new UTF8Encoding(false));
        Engine.Runtime.IO.SetErrorOutput(_errors, new UTF8Encoding(false));
    }

    public ScriptEngine Engine { get; }

    public string Errors => Encoding.UTF8.GetString(_errors.ToArray());

    /// <summary>What a script prints, with the console module preloaded.</summary>
    public static string Run(string script, FeriteOptions options = null)
    {
        options ??= new FeriteOptions();
        options.Preload.Add("console");
        using var engine = new TestEngine(options);
        engine.Source(script).Execute();
        engine.Engine.Runtime.Shutdown();
        return engine.TakeOutput();
    }

    public ScriptSource Source(string script) => Engine.CreateScriptSourceFromString(script, "test.fe", SourceCodeKind.Statements);

    public byte[] TakeOutputBytes()
    {
        byte[] bytes = _output.ToArray();
        _output.SetLength(0);
        return bytes;
    }

    public string TakeOutput() => Encoding.UTF8.GetString(TakeOutputBytes());

    public void Dispose()
    {
        _output.Dispose();
        _errors.Dispose();
    }
}
