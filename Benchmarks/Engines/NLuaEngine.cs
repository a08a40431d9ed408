using System.Globalization;
using NLua;

namespace Ferite.Benchmarks.Engines;

internal sealed class NLuaEngine : IEngine
{
    private readonly NLua.Lua _lua = new();

    public long NativeBytes => (long)(Evaluate("collectgarbage('count')") * 1024);

    public double Evaluate(string expression) => Number(_lua.DoString("return " + expression));

    public Func<long> Load(BenchmarkProgram program)
    {
        LuaFunction run = Function(program.Source(".lua") + "\nreturn run");
        return () => (long)Number(run.Call());
    }

    public Func<bool> RuleFromText()
    {
        _lua.DoString(LuaScripts.Order);
        return () => (bool)_lua.DoString(LuaScripts.Rule)[0];
    }

    public Func<double, bool> CompiledRule()
    {
        LuaFunction rule = Function(LuaScripts.RuleInScope), newTable = Function("return function() return {} end");
        return price =>
        {
            using var scope = (LuaTable)newTable.Call()[0];
            scope["price"] = price;
            scope["quantity"] = 3;
            scope["country"] = "NL";
            return (bool)rule.Call(scope)[0];
        };
    }

    public Func<double, double, double> ScriptAddition()
    {
        LuaFunction add = Function(LuaScripts.Addition);
        return (a, b) => (double)add.Call(a, b)[0];
    }

    public Func<double> LoopOverHostAddition(int count)
    {
        Func<double, double, double> add = (a, b) => a + b;
        _lua.RegisterFunction("hostAdd", add.Target, add.Method);
        LuaFunction loop = Function(LuaScripts.Loop);
        return () => Number(loop.Call(count));
    }

    public void Dispose() => _lua.Dispose();

    private static double Number(object[] results) => Convert.ToDouble(results[0], CultureInfo.InvariantCulture);

    private LuaFunction Function(string chunk) => (LuaFunction)_lua.DoString(chunk)[0];
}
