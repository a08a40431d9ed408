using Ferite.Hosting;
using Ferite.Runtime;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Cli.Interactive.Completion;

/// <summary>Reads the session's values without running any of its code.</summary>
internal sealed class ScopeReader(ScriptScope scope, FeriteOptions options)
{
    // Called rather than executed for each name, because executing a script waits for the program's threads.
    private readonly object _lookUp = scope.Engine.Execute("""closure (string name) { return eval("return " + name + ";"); }""", scope);

    public ObjectOperations Operations => scope.Engine.Operations;

    /// <summary>The names that the session declared.</summary>
    public IEnumerable<string> Names => scope.GetVariableNames();

    public bool TryGetDeclared(string name, out object? value) => scope.TryGetVariable(name, out value);

    /// <summary>What a module or .NET supplies under a name, which is dotted if it is in a .NET namespace. Null if nothing.</summary>
    public object? Supplied(string name) => Read(() => Operations.Invoke(_lookUp, name), CancellationToken.None);

    /// <summary>A variable may be watched by script code, which the cancelled token stops before its first statement.</summary>
    public object? Member(object owner, string name) => Read(() => Operations.GetMember(owner, name), new CancellationToken(canceled: true));

    private object? Read(Func<object?> read, CancellationToken token)
    {
        options.CancellationToken = token;
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is FeriteException or SyntaxErrorException or MissingMemberException)
        {
            return null;
        }
    }
}
