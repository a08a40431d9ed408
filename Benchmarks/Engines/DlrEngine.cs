using Microsoft.Scripting;
using Microsoft.Scripting.Hosting;

namespace Ferite.Benchmarks.Engines;

/// <summary>ferite and IronPython are hosted through the same API, so they run the same host code.</summary>
internal abstract class DlrEngine(ScriptEngine engine) : IEngine
{
    protected abstract string Rule { get; }

    /// <summary>Defines <c>add(a, b)</c> and <c>loop(count)</c>, which calls <c>hostAdd</c>.</summary>
    protected abstract string Functions { get; }

    protected ScriptEngine Engine { get; } = engine;

    public double Evaluate(string expression) => Engine.Execute<double>(expression);

    public abstract Func<long> Load(BenchmarkProgram program);

    public Func<bool> RuleFromText()
    {
        ScriptScope scope = Order(40);
        return () => (bool)(object)Engine.Execute(Rule, scope);
    }

    public Func<double, bool> CompiledRule()
    {
        CompiledCode rule = Engine.CreateScriptSourceFromString(Rule, SourceCodeKind.Expression).Compile();
        return price => (bool)(object)rule.Execute(Order(price));
    }

    public Func<double, double, double> ScriptAddition() => Run(Functions).GetVariable<Func<double, double, double>>("add");

    public Func<double> LoopOverHostAddition(int count)
    {
        Func<int, double> loop = Run(Functions).GetVariable<Func<int, double>>("loop");
        return () => loop(count);
    }

    public void Dispose() => Engine.Runtime.Shutdown();

    protected ScriptScope Run(string script)
    {
        ScriptScope scope = Engine.CreateScope();
        scope.SetVariable("hostAdd", new Func<double, double, double>((a, b) => a + b));
        Engine.Execute(script, scope);
        return scope;
    }

    private ScriptScope Order(double price)
    {
        ScriptScope scope = Engine.CreateScope();
        scope.SetVariable("price", price);
        scope.SetVariable("quantity", 3);
        scope.SetVariable("country", "NL");
        return scope;
    }
}
