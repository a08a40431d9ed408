using IronPython.Hosting;
using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Benchmarks.Engines;

internal sealed class IronPythonEngine() : DlrEngine(Python.CreateEngine())
{
    protected override string Rule => "price * quantity > 100 and country == 'NL'";

    protected override string Functions => """
        def add(a, b):
            return a + b
        def loop(count):
            total = 0.0
            for _ in range(count):
                total = hostAdd(total, 0.5)
            return total
        """;

    /// <summary>Compiles at once, since a function would otherwise be interpreted for its first 32 calls.</summary>
    public override Func<long> Load(BenchmarkProgram program)
    {
        ScriptEngine compiling = Python.CreateEngine(new Dictionary<string, object> { ["NoAdaptiveCompilation"] = true });
        CompiledCode code = compiling.CreateScriptSourceFromString(program.Source(".py"), SourceCodeKind.File).Compile();
        code.Execute();
        return code.DefaultScope.GetVariable<Func<long>>("run");
    }
}
