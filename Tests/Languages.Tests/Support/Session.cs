using System.Text;
using Ferite.Languages.Fype;
using Ferite.Languages.Scribble;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Languages.Tests.Support;

/// <summary>An engine with one scope, whose streams are strings.</summary>
internal sealed class Session
{
    private readonly StringBuilder _output = new();
    private readonly StringBuilder _errors = new();

    public Session(ScriptEngine engine)
    {
        Engine = engine;
        Scope = engine.CreateScope();
        engine.Runtime.IO.SetOutput(Stream.Null, new StringWriter(_output));
        engine.Runtime.IO.SetErrorOutput(Stream.Null, new StringWriter(_errors));
    }

    public ScriptEngine Engine { get; }

    public ScriptScope Scope { get; }

    public string Output => _output.ToString();

    public string Errors => _errors.ToString();

    public object Result { get; private set; }

    public static Session Fype(EngineOptions options = null) => new(FypeHost.CreateEngine(options));

    public static Session Scribble(EngineOptions options = null) => new(ScribbleHost.CreateEngine(options));

    public Session Run(string code, string path = "test")
    {
        Result = Engine.CreateScriptSourceFromString(code, path, SourceCodeKind.Statements).Execute(Scope);
        return this;
    }

    /// <summary>"line:column message" of a script that must be refused before any of it runs.</summary>
    public string CompileError(string code, string path = "test")
    {
        var error = Assert.Throws<SyntaxErrorException>(() => Engine.CreateScriptSourceFromString(code, path, SourceCodeKind.Statements).Compile());
        return $"{error.Line}:{error.Column} {error.Message}";
    }

    public string RuntimeError(string code) => Assert.Throws<ScriptException>(() => Run(code)).Message;
}
