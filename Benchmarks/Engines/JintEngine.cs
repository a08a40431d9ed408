using Jint;
using Jint.Native;
using Jint.Runtime.Interop;

namespace Ferite.Benchmarks.Engines;

internal sealed class JintEngine : IEngine
{
    private const string Rule = "price * quantity > 100 && country === 'NL'";

    private readonly Engine _engine = new(options => options.Strict());

    public double Evaluate(string expression) => _engine.Evaluate(expression).AsNumber();

    public Func<long> Load(BenchmarkProgram program)
    {
        JsValue run = _engine.Execute(Engine.PrepareScript(program.Source(".js"), strict: true)).GetValue("run");
        return () => (long)_engine.Call(run).AsNumber();
    }

    public Func<bool> RuleFromText()
    {
        SetOrder(40);
        return () => _engine.Evaluate(Rule).AsBoolean();
    }

    /// <summary>Jint has no scopes. Restoring a snapshot of the globals is cheaper than a new engine.</summary>
    public Func<double, bool> CompiledRule()
    {
        var rule = Engine.PrepareScript(Rule, strict: true);
        GlobalSnapshot clean = _engine.Advanced.CaptureGlobalSnapshot();
        return price =>
        {
            _engine.Advanced.RestoreGlobalSnapshot(clean);
            SetOrder(price);
            return _engine.Evaluate(rule).AsBoolean();
        };
    }

    public Func<double, double, double> ScriptAddition()
    {
        JsValue add = _engine.Evaluate("(a, b) => a + b");
        return (a, b) => add.Call(a, b).AsNumber();
    }

    public Func<double> LoopOverHostAddition(int count)
    {
        _engine.SetValue("hostAdd", new ClrFunction(_engine, "hostAdd", (_, arguments) => arguments[0].AsNumber() + arguments[1].AsNumber()));
        JsValue loop = _engine.Evaluate("count => { let total = 0; for (let i = 0; i < count; i++) total = hostAdd(total, 0.5); return total; }");
        return () => loop.Call(count).AsNumber();
    }

    public void Dispose() => _engine.Dispose();

    private void SetOrder(double price) => _engine.SetValue("price", price).SetValue("quantity", 3).SetValue("country", "NL");
}
